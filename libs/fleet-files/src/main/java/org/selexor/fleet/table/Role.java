package org.selexor.fleet.table;

import static java.util.stream.Collectors.toSet;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.selexor.api.text.Names;
import org.selexor.model.http.BadInput;

/**
 * What a column can mean. Each role lists its usual column names, normalised, in tiers of falling priority. A file with
 * two names from one tier is ambiguous.
 */
public enum Role {
    ID("id", "nodeid probeid prbid serverid machineid hostid", "node"),
    NAME(
            "name",
            "machinename devicename nodename servername boardname displayname",
            "label nickname",
            "machine device",
            "tagsname",
            "instanceid url",
            "server board probe instance system"),
    HOST("host hostname", "dns fqdn", "ip ipaddress addressv4 iphost"),
    COUNTRY(
            "cc countrycode countryiso iso2 isocode alpha2 countrycode2 iso3 alpha3 countrycode3",
            "country countryname"),
    CITY("city cityname town"),
    LATITUDE("geometrylatitude", "latitude lat"),
    LONGITUDE("geometrylongitude", "longitude lon lng long"),
    POSITION(""),
    STATUS("status state active enabled online"),
    ASN("asn asnumber", "asnv4", "asnv6"),
    NODE_TYPE("nodetype"),
    PORTS("ports"),
    UPTIME("uptimepercent uptimepct"),
    IP_CHANGES("ipchanges numipchange addresschanges");

    public static final String GEOMETRY_LATITUDE = "geometry.latitude";
    public static final String GEOMETRY_LONGITUDE = "geometry.longitude";

    private final String tiers;

    Role(String... tiers) {
        this.tiers = String.join("|", tiers);
    }

    public List<List<String>> tiers() {
        return Stream.of(tiers.split("\\|"))
                .map(tier -> List.of(tier.split(" ")))
                .toList();
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Whether a column of a later tier supplies the value where an earlier one has none. If not, the later columns
     * become attributes.
     */
    public boolean fallsBack() {
        return this != ID && this != HOST && this != NAME;
    }

    private static final Set<String> USUAL_NAMES = Stream.of(values())
            .flatMap(role -> role.tiers().stream())
            .flatMap(List::stream)
            .collect(toSet());

    public static boolean isUsualName(String column) {
        String name = Names.fold(column);
        return !name.isEmpty() && USUAL_NAMES.contains(name);
    }

    public static Map<Role, String> parse(Map<String, String> given) {
        var chosen = new EnumMap<Role, String>(Role.class);
        given.forEach((name, column) -> chosen.put(
                Stream.of(values())
                        .filter(role -> role.label().equalsIgnoreCase(name)
                                || role.tiers().stream().anyMatch(tier -> tier.contains(Names.fold(name))))
                        .findFirst()
                        .orElseThrow(() -> new BadInput(
                                "--column " + name,
                                "a column cannot mean that."
                                        + Names.hint(
                                                name,
                                                Stream.of(values())
                                                        .map(Role::label)
                                                        .toList()))),
                column));
        return chosen;
    }
}
