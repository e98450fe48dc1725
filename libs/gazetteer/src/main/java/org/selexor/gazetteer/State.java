package org.selexor.gazetteer;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.selexor.api.fleet.Node;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.text.Names;

/** A state of the US, or a province or territory of Canada. */
public record State(CountryCode country, String code, String name) {
    private static final List<State> ALL =
            Stream.concat(listed("US", """
                    AL Alabama, AK Alaska, AZ Arizona, AR Arkansas, CA California, CO Colorado, CT Connecticut, DE Delaware,
                    DC District of Columbia, FL Florida, GA Georgia, HI Hawaii, ID Idaho, IL Illinois, IN Indiana, IA Iowa,
                    KS Kansas, KY Kentucky, LA Louisiana, ME Maine, MD Maryland, MA Massachusetts, MI Michigan, MN Minnesota,
                    MS Mississippi, MO Missouri, MT Montana, NE Nebraska, NV Nevada, NH New Hampshire, NJ New Jersey,
                    NM New Mexico, NY New York, NC North Carolina, ND North Dakota, OH Ohio, OK Oklahoma, OR Oregon,
                    PA Pennsylvania, RI Rhode Island, SC South Carolina, SD South Dakota, TN Tennessee, TX Texas, UT Utah,
                    VT Vermont, VA Virginia, WA Washington, WV West Virginia, WI Wisconsin, WY Wyoming"""), listed("CA", """
                    AB Alberta, BC British Columbia, MB Manitoba, NB New Brunswick, NL Newfoundland and Labrador,
                    NS Nova Scotia, NT Northwest Territories, NU Nunavut, ON Ontario, PE Prince Edward Island, QC Quebec,
                    SK Saskatchewan, YT Yukon""")).toList();

    /** One map serves both countries, since they have no code or name in common. */
    private static final Map<String, State> BY_SPELLING = new HashMap<>();

    static {
        for (State state : ALL) {
            Stream.of(state.code, state.name, state.isoCode())
                    .forEach(name -> BY_SPELLING.put(Names.fold(name), state));
        }
    }

    /** The columns in which a fleet may give a node's state. */
    private static final List<String> COLUMNS = List.of(
            "state", "province", "state_province", "state/province", "state_code", "subdivision", "admin1", "region");

    /** A city of the same name that is further from a node than this is another city. */
    private static final double SAME_CITY_KM = 60;

    private static Stream<State> listed(String country, String states) {
        return Stream.of(states.split(",\\s", -1))
                .map(state ->
                        new State(CountryCode.parse(country).orElseThrow(), state.substring(0, 2), state.substring(3)));
    }

    public static List<State> all() {
        return ALL;
    }

    /** Reads a name, a postal code such as {@code CO}, or an ISO code such as {@code US-CO}. */
    public static Optional<State> parse(String text) {
        return Optional.ofNullable(BY_SPELLING.get(Names.fold(text)));
    }

    public static Optional<State> parse(CountryCode country, String text) {
        return parse(text).filter(state -> state.country.equals(country));
    }

    public static boolean existIn(CountryCode country) {
        return country.code().equals("US") || country.code().equals("CA");
    }

    /**
     * The node's state: from one of its columns, or else from its city, if the node's position or the city's name
     * leaves no doubt.
     */
    public static Optional<State> of(Node node) {
        CountryCode country = node.country();
        if (country != null && !existIn(country)) {
            return Optional.empty();
        }
        for (String column : COLUMNS) {
            String value = node.attributes().get(column);
            Optional<State> stated =
                    value == null ? Optional.empty() : country == null ? parse(value) : parse(country, value);
            if (stated.isPresent()) {
                return stated;
            }
        }
        GeoPoint point = node.point();
        List<State> states = Gazetteer.named(requireNonNullElse(node.city(), "")).stream()
                .filter(city -> city.country().equals(country)
                        && (point == null || point.distanceTo(city.point()).kilometres() < SAME_CITY_KM))
                .sorted(Comparator.comparingDouble(city -> point == null ? 0 : point.squaredChordTo(city.point())))
                .map(City::state)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return states.stream().findFirst().filter(nearest -> point != null || states.size() == 1);
    }

    /** Such as {@code US-CO}. */
    public String isoCode() {
        return country.code() + "-" + code;
    }
}
