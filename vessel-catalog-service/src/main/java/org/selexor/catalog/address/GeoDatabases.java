package org.selexor.catalog.address;

import com.fasterxml.jackson.databind.JsonNode;
import com.maxmind.db.Reader;
import io.smallrye.common.net.Inet;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.api.text.Numbers;
import org.selexor.catalog.node.Location;
import org.selexor.model.Json;

/** Looks addresses up in {@code .mmdb} files, in the flat layout or MaxMind's nested one. A lookup blocks on disk. */
final class GeoDatabases {
    record Found(Location location, Optional<String> asn) {}

    /** DB-IP writes "Seattle (Northeast Seattle)", which must not count as a city of its own. */
    private static final Pattern DISTRICT = Pattern.compile(" \\(.*\\)$");

    private final List<Reader> readers = new ArrayList<>();

    GeoDatabases(List<Path> files) {
        for (Path file : files) {
            try {
                readers.add(new Reader(file.toFile()));
            } catch (IOException e) {
                throw new IllegalArgumentException("Cannot read " + file + " as an .mmdb file: " + e.getMessage(), e);
            }
        }
    }

    boolean isEmpty() {
        return readers.isEmpty();
    }

    /** The location comes from the first file that has one for the address, and likewise the ASN. */
    Found lookUp(String host) throws IOException {
        InetAddress address = Inet.parseInetAddressOrFail(host);
        Location location = Location.UNKNOWN;
        Optional<String> asn = Optional.empty();
        for (Reader reader : readers) {
            // A file of IPv4 addresses answers for an IPv6 one too, with the wrong place.
            Map<?, ?> record =
                    address instanceof Inet6Address && reader.getMetadata().ipVersion() == 4
                            ? null
                            : reader.get(address, Map.class);
            if (record != null) {
                JsonNode json = Json.MAPPER.valueToTree(record);
                location = location.equals(Location.UNKNOWN) ? location(json) : location;
                asn = asn.or(() -> first(json, "/autonomous_system_number", "/traits/autonomous_system_number")
                        .map(JsonNode::asText));
            }
        }
        return new Found(location, asn);
    }

    private static Location location(JsonNode record) {
        return Location.checked(
                first(record, "/country_code", "/country/iso_code")
                        .map(JsonNode::asText)
                        .orElse(null),
                first(record, "/city", "/city/names/en")
                        .map(city -> DISTRICT.matcher(city.asText()).replaceFirst(""))
                        .orElse(null),
                degrees(first(record, "/latitude", "/location/latitude")),
                degrees(first(record, "/longitude", "/location/longitude")));
    }

    /** Converts through text, so that the float 47.6 does not become 47.599998474121094. */
    private static @Nullable Double degrees(Optional<JsonNode> value) {
        return value.flatMap(number -> Numbers.parse(number.asText())).orElse(null);
    }

    private static Optional<JsonNode> first(JsonNode record, String... paths) {
        return Stream.of(paths).map(record::at).filter(JsonNode::isValueNode).findFirst();
    }
}
