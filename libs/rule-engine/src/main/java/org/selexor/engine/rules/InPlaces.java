package org.selexor.engine.rules;

import java.util.List;
import org.selexor.api.rule.BadParameterException;
import org.selexor.api.rule.Candidates;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.rule.Fact;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Parameters;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;
import org.selexor.gazetteer.Place;

final class InPlaces implements RulePlugin {
    @Override
    public void install(RuleRegistry rules) {
        rules.register("location_any", Level.VESSEL, InPlaces::filter, InPlaces::read)
                .title("In any of some places")
                .describe(
                        "The vessel is in one of these places.",
                        Parameter.required(
                                "places",
                                Parameter.Type.LIST,
                                "Countries, continents, EU, states such as US-CA, or cities as \"Paris, FR\"."))
                .phrase("in {places:places}")
                .needs(parameters -> List.of(Fact.COUNTRY));
    }

    private static List<Place> read(Parameters parameters) {
        return parameters.list("places").stream()
                .map(text -> Place.parse(text)
                        .orElseThrow(() -> new BadParameterException(
                                "places",
                                "\"" + text + "\" is not a place. A city needs its country, as in \"Paris, FR\".")))
                .toList();
    }

    /** When inverted, a vessel passes only if it is known to be outside every place. */
    private static Candidates filter(Candidates candidates, CatalogView catalog, boolean invert, List<Place> places) {
        return candidates.where(vessel -> invert
                ? places.stream().noneMatch(place -> place.contains(vessel).orElse(true))
                : places.stream().anyMatch(place -> place.contains(vessel).orElse(false)));
    }
}
