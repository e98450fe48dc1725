package org.selexor.fleet.role;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.selexor.api.place.CountryCode;
import org.selexor.api.text.Names;
import org.selexor.gazetteer.State;

/** The states and provinces that people write after a city in place of its country. */
final class Regions {
    private static final String AUSTRALIAN = """
            ACT Australian Capital Territory, NSW New South Wales, NT Northern Territory, QLD Queensland, SA South Australia,
            TAS Tasmania, VIC Victoria, WA Western Australia""";

    private static final Map<String, Set<CountryCode>> BY_FOLDED = new HashMap<>();

    static {
        State.all().forEach(state -> add(state.country(), state.code(), state.name()));
        for (String region : AUSTRALIAN.split(",\\s+", -1)) {
            add(CountryCode.parse("AU").orElseThrow(), region.split(" ", 2));
        }
    }

    private Regions() {}

    private static void add(CountryCode country, String... spellings) {
        for (String spelling : spellings) {
            BY_FOLDED
                    .computeIfAbsent(Names.fold(spelling), first -> new HashSet<>())
                    .add(country);
        }
    }

    /** The countries that have a region of that name or code. */
    static Set<CountryCode> countriesWith(String region) {
        return BY_FOLDED.getOrDefault(Names.fold(region), Set.of());
    }
}
