package org.selexor.engine.rules;

import java.util.Objects;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.Distance;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.rule.BadParameterException;
import org.selexor.api.rule.Candidates;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.MissingParameterException;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Parameters;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;
import org.selexor.api.text.Names;
import org.selexor.gazetteer.City;
import org.selexor.gazetteer.Gazetteer;

final class Near implements RulePlugin {
    private record Circle(GeoPoint centre, Distance radius) {}

    @Override
    public void install(RuleRegistry rules) {
        rules.register("near", Level.VESSEL, Near::filter, Near::read)
                .describe(
                        "The vessel is within this distance of a point or a city.",
                        Parameter.required("radius", Parameter.Type.DISTANCE, "The greatest distance."),
                        Parameter.optional("latitude", Parameter.Type.NUMBER, "In degrees, with longitude."),
                        Parameter.optional("longitude", Parameter.Type.NUMBER, "In degrees, with latitude."),
                        Parameter.optional("country", Parameter.Type.COUNTRY, "With city, in place of coordinates."),
                        Parameter.optional("city", Parameter.Type.CITY, "With country, in place of coordinates."));
    }

    private static Circle read(Parameters parameters) {
        Distance radius = parameters.distance("radius");
        boolean byName = parameters.has("city") || parameters.has("country");
        if (byName == (parameters.has("latitude") || parameters.has("longitude"))) {
            String usage = "give either latitude and longitude, or city and country.";
            throw byName ? new BadParameterException("city", usage) : new MissingParameterException("latitude", usage);
        }
        return new Circle(
                byName
                        ? city(parameters)
                        : new GeoPoint(
                                parameters.number("latitude", -90, 90), parameters.number("longitude", -180, 180)),
                radius);
    }

    /** The gazetteer comes first, so that the centre stays put when the catalog changes. */
    private static GeoPoint city(Parameters parameters) {
        CountryCode country = parameters.country("country");
        String name = parameters.text("city");
        return Gazetteer.find(country, name)
                .map(City::point)
                .or(() ->
                        parameters
                                .catalog()
                                .vessels()
                                .withKey(Attribute.CITY, Attribute.cityKey(country, name), true)
                                .stream()
                                .map(vessel -> vessel.node().point())
                                .filter(Objects::nonNull)
                                .findFirst())
                .orElseThrow(() -> new BadParameterException(
                        "city",
                        "\"" + name + "\" is not a known city in " + country.englishName() + "."
                                + Names.didYouMean(name, Gazetteer.namesIn(country))));
    }

    private static Candidates filter(Candidates candidates, CatalogView catalog, boolean invert, Circle circle) {
        return candidates.near(circle.centre, circle.radius, !invert);
    }
}
