package org.selexor.engine.rules;

import static java.util.stream.Collectors.toCollection;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.place.CountryCode;
import org.selexor.api.rule.Candidates;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.rule.Fact;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Loosening;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Parameters;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;
import org.selexor.api.text.Names;
import org.selexor.gazetteer.Place;

final class LocationSpecific implements RulePlugin {
    /** {@code town} is present if a state tells the city from its namesakes, as in "Portland, ME". */
    private record Location(Attribute attribute, String key, Optional<Place.Town> town) {}

    @Override
    public void install(RuleRegistry rules) {
        rules.register("location_specific", Level.VESSEL, LocationSpecific::filter, LocationSpecific::read)
                .title("In a country or city")
                .describe(
                        "The vessel is in this country or city.",
                        Parameter.required("country", Parameter.Type.COUNTRY, "A code or an English name."),
                        Parameter.optional("city", Parameter.Type.CITY, "Any city if left out or \"?\"."))
                .warnWith(LocationSpecific::warnings)
                .phrase("in {country:place}")
                .loosenWith(LocationSpecific::spellings)
                .needs(parameters -> Fact.behind(read(parameters).attribute));
    }

    private static Location read(Parameters parameters) {
        CountryCode country = parameters.country("country");
        boolean anyCity = !parameters.has("city") || parameters.text("city").equals("?");
        if (anyCity) {
            return new Location(Attribute.COUNTRY, country.code(), Optional.empty());
        }
        String city = parameters.text("city");
        String key = Attribute.cityKey(country, city);
        if (city.indexOf(',') < 0 || parameters.catalog().hasKey(Attribute.CITY, key)) {
            return new Location(Attribute.CITY, key, Optional.empty());
        }
        Place.Town town = Place.Town.in(country, city);
        // Other countries' states are not known, so there the city alone counts.
        return town.state() == null
                ? new Location(
                        Attribute.CITY,
                        Attribute.cityKey(country, city.substring(0, city.indexOf(','))),
                        Optional.empty())
                : new Location(Attribute.CITY, town.key(), Optional.of(town));
    }

    private static Candidates filter(Candidates candidates, CatalogView catalog, boolean invert, Location location) {
        return location.town
                .map(town -> candidates.where(vessel -> town.contains(vessel).equals(Optional.of(!invert))))
                .orElseGet(() -> candidates.withKey(location.attribute, location.key, !invert));
    }

    private static List<String> warnings(Parameters parameters) {
        return isKnown(parameters)
                ? List.of()
                : List.of("No " + parameters.catalog().noun() + " is in " + parameters.text("city") + ", "
                        + parameters.country("country").englishName() + "."
                        + Names.didYouMean(parameters.text("city"), cities(parameters)));
    }

    /** If the catalog does not have the city, offers the one that was probably meant. */
    private static List<Loosening> spellings(Parameters parameters, int count, boolean invert) {
        if (invert || isKnown(parameters)) {
            return List.of();
        }
        String city = parameters.text("city");
        Set<String> names = cities(parameters);
        Optional<String> meant = Names.closest(city, names)
                .or(() -> names.stream()
                        .filter(name -> Names.fold(name).startsWith(Names.fold(city)))
                        .findFirst());
        return List.of(new Loosening("city", meant.stream().toList(), Loosening.Order.SPELLINGS));
    }

    private static boolean isKnown(Parameters parameters) {
        Location location = read(parameters);
        return location.attribute.equals(Attribute.COUNTRY)
                || parameters.catalog().hasKey(Attribute.CITY, location.key);
    }

    private static Set<String> cities(Parameters parameters) {
        return parameters
                .catalog()
                .vessels()
                .withKey(Attribute.COUNTRY, parameters.country("country").code(), true)
                .stream()
                .map(vessel -> vessel.node().city())
                .filter(Objects::nonNull)
                .collect(toCollection(TreeSet::new));
    }
}
