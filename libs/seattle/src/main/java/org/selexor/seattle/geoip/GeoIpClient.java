package org.selexor.seattle.geoip;

import io.vertx.core.Future;
import java.util.Optional;
import org.selexor.seattle.ReadLimits;
import org.selexor.seattle.xmlrpc.MethodCall;
import org.selexor.seattle.xmlrpc.Nil;
import org.selexor.seattle.xmlrpc.Struct;
import org.selexor.seattle.xmlrpc.XmlRpcClient;

/** Asks Seattle's GeoIP server. */
public final class GeoIpClient {
    private final XmlRpcClient rpc;
    private final ReadLimits limits;

    public GeoIpClient(XmlRpcClient rpc, ReadLimits limits) {
        this.rpc = rpc;
        this.limits = limits;
    }

    /** Empty for an address with no record, and for a private one. */
    public Future<Optional<GeoIpRecord>> locate(String ipv4) {
        return rpc.call(MethodCall.of("record_by_addr", ipv4), limits)
                .map(result -> Optional.of(result)
                        .filter(value -> value != Nil.NIL)
                        .map(Struct::of)
                        // A private address gets an ordinary result that only looks like a fault.
                        .filter(found -> !found.members().containsKey("faultCode"))
                        .map(found -> new GeoIpRecord(
                                found.find("country_code", String.class).orElse(null),
                                found.find("city", String.class).orElse(null),
                                found.find("latitude", Double.class).orElse(null),
                                found.find("longitude", Double.class).orElse(null))));
    }
}
