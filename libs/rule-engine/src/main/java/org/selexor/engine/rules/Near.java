package org.selexor.engine.rules;

import java.util.List;
import org.selexor.api.place.Distance;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.rule.Candidates;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.rule.Fact;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Loosening;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

final class Near implements RulePlugin {
    private static final String FROM = " (from|of|away from) {city:point}";

    private record Circle(Distance radius, GeoPoint centre) {}

    @Override
    public void install(RuleRegistry rules) {
        rules.register(
                        "near",
                        Level.VESSEL,
                        Near::filter,
                        given -> new Circle(given.distance("radius"), Centre.read(given)))
                .title("Near a place")
                .describe(
                        "The vessel is within this distance of a point or a city.",
                        Centre.parameters(
                                Parameter.required("radius", Parameter.Type.DISTANCE, "The greatest distance.")))
                .phrase("within {radius} [radius] (of|from|around) {city:point}")
                .phrase("{radius} (radius of|radius around|radius from|around) {city:point}")
                .phrase("[within] radius of {radius} (of|from|around) {city:point}")
                .phrase("{..radius}" + FROM)
                .invertedPhrase("{radius..}" + FROM)
                .invertedPhrase("(no closer than|no nearer than|not closer than) {radius} to {city:point}")
                .phrase("{radius:ring}" + FROM)
                .loosenWith((parameters, count, invert) -> List.of(
                        invert
                                ? Loosening.down(parameters, "radius")
                                : Loosening.up(parameters, "radius", Loosening.ANY_DISTANCE)))
                .needs(parameters -> List.of(Fact.POSITION));
    }

    private static Candidates filter(Candidates candidates, CatalogView catalog, boolean invert, Circle circle) {
        return candidates.near(circle.centre, circle.radius, !invert);
    }
}
