package org.selexor.catalog.address;

import io.smallrye.common.net.CidrAddress;
import io.smallrye.common.net.Inet;
import java.net.InetAddress;
import java.util.List;
import java.util.stream.Stream;

/** Anyone can advertise any address, so the catalog probes public ones only, unless a range has been allowed. */
public final class AddressGuard {
    private static final List<CidrAddress> NOT_PUBLIC = Stream.of(
                    "0.0.0.0/8",
                    "10.0.0.0/8",
                    "100.64.0.0/10",
                    "127.0.0.0/8",
                    "169.254.0.0/16",
                    "172.16.0.0/12",
                    "192.0.0.0/24",
                    "192.168.0.0/16",
                    "198.18.0.0/15",
                    "224.0.0.0/3")
            .map(Inet::parseCidrAddress)
            .toList();

    private final List<CidrAddress> allowed;

    public AddressGuard(List<CidrAddress> allowed) {
        this.allowed = allowed;
    }

    /** False for anything but a dotted IPv4 address. Nothing is resolved. */
    public boolean permits(String host) {
        return Inet.isInet4Address(host) && (within(allowed, host) || !within(NOT_PUBLIC, host));
    }

    static boolean within(List<CidrAddress> ranges, String host) {
        InetAddress address = Inet.parseInetAddressOrFail(host);
        return ranges.stream().anyMatch(range -> range.matches(address));
    }
}
