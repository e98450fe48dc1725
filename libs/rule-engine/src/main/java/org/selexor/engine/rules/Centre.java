package org.selexor.engine.rules;

import java.util.Objects;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.rule.BadParameterException;
import org.selexor.api.rule.MissingParameterException;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Parameters;
import org.selexor.api.text.Names;
import org.selexor.gazetteer.City;
import org.selexor.gazetteer.Gazetteer;
import org.selexor.gazetteer.Place;

/** The point that a rule measures from: a city, or a latitude and a longitude. */
final class Centre {
    private Centre() {}

    static Parameter[] parameters(Parameter... before) {
        return Stream.concat(
                        Stream.of(before),
                        Stream.of(
                                Parameter.optional("latitude", Parameter.Type.NUMBER, "In degrees, with longitude."),
                                Parameter.optional("longitude", Parameter.Type.NUMBER, "In degrees, with latitude."),
                                Parameter.optional(
                                        "country", Parameter.Type.COUNTRY, "With city, in place of coordinates."),
                                Parameter.optional(
                                        "city", Parameter.Type.CITY, "With country, in place of coordinates.")))
                .toArray(Parameter[]::new);
    }

    static GeoPoint read(Parameters parameters) {
        boolean byName = parameters.has("city") || parameters.has("country");
        if (byName == (parameters.has("latitude") || parameters.has("longitude"))) {
            String usage = "give either latitude and longitude, or city and country.";
            throw byName ? new BadParameterException("city", usage) : new MissingParameterException("latitude", usage);
        }
        return byName
                ? city(parameters)
                : new GeoPoint(parameters.number("latitude", -90, 90), parameters.number("longitude", -180, 180));
    }

    /**
     * The city's position. The gazetteer is tried before the fleet, so that the centre stays put when the catalog
     * changes.
     */
    private static GeoPoint city(Parameters parameters) {
        CountryCode country = parameters.country("country");
        String name = parameters.text("city");
        Place.Town town = Place.Town.in(country, name);
        return Gazetteer.find(country, name)
                .or(town::city)
                .map(City::point)
                .or(() -> parameters.catalog().vessels().withKey(Attribute.CITY, town.key(), true).stream()
                        .filter(vessel -> town.contains(vessel).orElse(false))
                        .map(vessel -> vessel.node().point())
                        .filter(Objects::nonNull)
                        .findFirst())
                .orElseThrow(() -> new BadParameterException(
                        "city",
                        "\"" + name + "\" is not a known city in " + country.englishName() + "."
                                + Names.didYouMean(name, Gazetteer.namesIn(country))));
    }
}
