package org.selexor.engine.rules;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.place.CountryCode;
import org.selexor.api.rule.Candidates;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Parameters;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;
import org.selexor.api.text.Names;

final class LocationSpecific implements RulePlugin {
    private static final Attribute STATE = new Attribute("state");

    /** {@code state} is that of "Atlanta, GA", where a fleet file's reader has moved it to an attribute. */
    private record Location(Attribute attribute, String key, Optional<String> state) {}

    @Override
    public void install(RuleRegistry rules) {
        rules.register("location_specific", Level.VESSEL, LocationSpecific::filter, LocationSpecific::read)
                .describe(
                        "The vessel is in this country or city.",
                        Parameter.required("country", Parameter.Type.COUNTRY, "A code or an English name."),
                        Parameter.optional("city", Parameter.Type.CITY, "Any city if left out or \"?\"."))
                .warnWith(LocationSpecific::warnings);
    }

    private static Location read(Parameters parameters) {
        CountryCode country = parameters.country("country");
        boolean anyCity = !parameters.has("city") || parameters.text("city").equals("?");
        if (anyCity) {
            return new Location(Attribute.COUNTRY, country.code(), Optional.empty());
        }
        String city = parameters.text("city");
        int comma = city.indexOf(',');
        return comma < 0 || parameters.catalog().hasKey(Attribute.CITY, Attribute.cityKey(country, city))
                ? new Location(Attribute.CITY, Attribute.cityKey(country, city), Optional.empty())
                : new Location(
                        Attribute.CITY,
                        Attribute.cityKey(country, city.substring(0, comma)),
                        Optional.of(STATE.plainKey(city.substring(comma + 1))));
    }

    private static Candidates filter(Candidates candidates, CatalogView catalog, boolean invert, Location location) {
        if (location.state.isEmpty()) {
            return candidates.withKey(location.attribute, location.key, !invert);
        }
        return candidates.where(vessel -> {
            String city = Attribute.CITY.keyOf(vessel);
            String state = STATE.keyOf(vessel);
            return city != null
                    && (city.equals(location.key) && (state == null || state.equals(location.state.get()))) != invert;
        });
    }

    private static List<String> warnings(Parameters parameters) {
        Location location = read(parameters);
        CatalogView catalog = parameters.catalog();
        if (location.attribute.equals(Attribute.COUNTRY) || catalog.hasKey(Attribute.CITY, location.key)) {
            return List.of();
        }
        CountryCode country = parameters.country("country");
        Set<String> cities = catalog.vessels().withKey(Attribute.COUNTRY, country.code(), true).stream()
                .map(vessel -> vessel.node().city())
                .filter(Objects::nonNull)
                .collect(toSet());
        return List.of("No " + catalog.noun() + " is in " + parameters.text("city") + ", " + country.englishName() + "."
                + Names.didYouMean(parameters.text("city"), cities));
    }
}
