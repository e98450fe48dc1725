package org.selexor.engine.rules;

import org.selexor.api.fleet.Attribute;
import org.selexor.api.place.CountryCode;
import org.selexor.api.rule.Candidates;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Parameters;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

final class LocationSpecific implements RulePlugin {
    private record Location(Attribute attribute, String key) {}

    @Override
    public void install(RuleRegistry rules) {
        rules.register("location_specific", Level.VESSEL, LocationSpecific::filter, LocationSpecific::read)
                .describe(
                        "The vessel is in this country or city.",
                        Parameter.required("country", Parameter.Type.COUNTRY, "A code or an English name."),
                        Parameter.optional("city", Parameter.Type.CITY, "Any city if left out or \"?\"."));
    }

    private static Location read(Parameters parameters) {
        CountryCode country = parameters.country("country");
        boolean anyCity = !parameters.has("city") || parameters.text("city").equals("?");
        return anyCity
                ? new Location(Attribute.COUNTRY, country.code())
                : new Location(Attribute.CITY, Attribute.cityKey(country, parameters.text("city")));
    }

    private static Candidates filter(Candidates candidates, CatalogView catalog, boolean invert, Location location) {
        return candidates.withKey(location.attribute, location.key, !invert);
    }
}
