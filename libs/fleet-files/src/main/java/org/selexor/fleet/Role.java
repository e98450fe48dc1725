package org.selexor.fleet;

import static java.util.stream.Collectors.toSet;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.selexor.api.text.Names;
import org.selexor.model.http.BadInput;

/** What a column can mean. Each lists its usual names, folded, in tiers: a file with two in one tier is ambiguous. */
enum Role {
    ID("id", "nodeid probeid prbid serverid machineid hostid", "node"),
    HOST("host hostname", "dns fqdn", "ip ipaddress addressv4"),
    COUNTRY(
            "cc countrycode countryiso iso2 isocode alpha2 countrycode2 iso3 alpha3 countrycode3",
            "country countryname"),
    CITY("city cityname town"),
    LATITUDE("geometrylatitude", "latitude lat"),
    LONGITUDE("geometrylongitude", "longitude lon lng long"),
    ASN("asn asnumber", "asnv4", "asnv6"),
    NODE_TYPE("nodetype"),
    PORTS("ports"),
    UPTIME("uptimepercent uptimepct"),
    IP_CHANGES("ipchanges numipchange addresschanges");

    static final String GEOMETRY_LATITUDE = "geometry.latitude";
    static final String GEOMETRY_LONGITUDE = "geometry.longitude";

    private final String tiers;

    Role(String... tiers) {
        this.tiers = String.join("|", tiers);
    }

    List<List<String>> tiers() {
        return Stream.of(tiers.split("\\|"))
                .map(tier -> List.of(tier.split(" ")))
                .toList();
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a later tier fills in where an earlier one is missing. The others become attributes instead. */
    boolean fallsBack() {
        return this != ID && this != HOST;
    }

    private static final Set<String> USUAL_NAMES = Stream.of(values())
            .flatMap(role -> role.tiers().stream())
            .flatMap(List::stream)
            .collect(toSet());

    static boolean isUsualName(String column) {
        return USUAL_NAMES.contains(Names.fold(column));
    }

    static Map<Role, String> parse(Map<String, String> given) {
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
