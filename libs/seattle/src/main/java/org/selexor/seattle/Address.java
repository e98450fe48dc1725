package org.selexor.seattle;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code host:port} pair. The host of an advertised node may be a name that DNS does not know. */
public record Address(String host, int port) {
    private static final Pattern FORM = Pattern.compile("([\\w.$-]{1,253}):(\\d{1,5})");
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");

    public static Optional<Address> parse(String text) {
        Matcher match = FORM.matcher(text);
        if (!match.matches()) {
            return Optional.empty();
        }
        int port = Integer.parseInt(match.group(2));
        return port < 1 || port > 65_535 ? Optional.empty() : Optional.of(new Address(match.group(1), port));
    }

    /** Whether the host is a dotted IPv4 address. Leading zeros are refused: some resolvers read them as octal. */
    public boolean isIpv4() {
        return IPV4.matcher(host).matches();
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
