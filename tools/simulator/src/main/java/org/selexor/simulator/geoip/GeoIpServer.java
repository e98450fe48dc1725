package org.selexor.simulator.geoip;

import io.vertx.core.Future;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.selexor.seattle.Address;
import org.selexor.seattle.clearinghouse.Faults;
import org.selexor.seattle.xmlrpc.Fault;
import org.selexor.seattle.xmlrpc.MethodCall;
import org.selexor.seattle.xmlrpc.Nil;
import org.selexor.simulator.testbed.Place;
import org.selexor.simulator.testbed.Testbed;

/** Answers {@code record_by_addr}. */
public final class GeoIpServer {
    private static final Pattern PRIVATE = Pattern.compile("(10|172\\.(1[6-9]|2\\d|3[01])|192\\.168)\\..*");

    private final Testbed testbed;

    public GeoIpServer(Testbed testbed) {
        this.testbed = testbed;
    }

    public Future<Object> call(MethodCall call) {
        if (!call.method().equals("record_by_addr") || call.arguments().size() != 1) {
            throw new Fault(
                    Faults.EXCEPTION,
                    "<type 'exceptions.Exception'>:method \"" + call.method() + "\" is not supported");
        }
        String host = call.arguments().get(0).toString();
        if (!new Address(host, 1).isIpv4()) {
            throw new Fault(
                    Faults.EXCEPTION,
                    "<type 'exceptions.ValueError'>:invalid literal for int() with base 10: '" + host + "'");
        }
        if (PRIVATE.matcher(host).matches()) {
            return Future.succeededFuture(Map.of("faultCode", -32_602, "faultString", "Not a public IP address"));
        }
        return Future.succeededFuture(
                testbed.placeOf(host).map(GeoIpServer::record).orElse(Nil.NIL));
    }

    private static Object orNil(@Nullable Object value) {
        return value == null ? Nil.NIL : value;
    }

    private static Object record(Place place) {
        var country = Optional.ofNullable(place.country()).map(code -> new Locale("", code));
        var record = new HashMap<String, Object>();
        for (String unknown : List.of("continent", "region_code", "postal_code", "time_zone", "metro_code")) {
            record.put(unknown, Nil.NIL);
        }
        record.put("country_code", orNil(place.country()));
        record.put(
                "country_code3",
                orNil(country.filter(known -> !known.getCountry().equals("XK"))
                        .map(Locale::getISO3Country)
                        .orElse(null)));
        record.put(
                "country_name",
                orNil(country.map(known -> known.getDisplayCountry(Locale.ENGLISH))
                        .orElse(null)));
        record.put("city", orNil(place.city()));
        record.put("latitude", orNil(place.latitude()));
        record.put("longitude", orNil(place.longitude()));
        record.put("area_code", 0);
        record.put("dma_code", 0);
        return record;
    }
}
