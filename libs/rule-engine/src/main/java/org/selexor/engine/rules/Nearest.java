package org.selexor.engine.rules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Fact;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Registration;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

/** The rules {@code nearest} and {@code farthest}. */
final class Nearest implements RulePlugin {
    @Override
    public void install(RuleRegistry rules) {
        register(rules, "nearest", -1, "The group's farthest vessel is as near to a point or a city as possible.")
                .title("Nearest to a place")
                .phrase(
                        "(nearest to|closest to|most close to|close to|near to|next to|near|nearest|closest|nearby|around|as close as possible to|as near as possible to) {city:point}")
                .phrase("as (close to|near to|near) {city:point} as (possible|you can)")
                .phrase("(nearest|closest) ... (to|from|near) {city:point}");
        register(rules, "farthest", 1, "The group's nearest vessel is as far from a point or a city as possible.")
                .title("Farthest from a place")
                .phrase(
                        "(farthest|furthest|far|as far as possible|as far away as possible|most distant) [away] from {city:point}")
                .phrase("as far [away] from {city:point} as (possible|you can)")
                .phrase("(farthest|furthest|most distant) ... [away] from {city:point}");
    }

    private static Registration register(RuleRegistry rules, String name, int sign, String description) {
        return rules.register(name, Level.GROUP, (count, invert, aim) -> aim, given -> aim(Centre.read(given), sign))
                .describe(description, Centre.parameters())
                .refuseInvert()
                .needs(parameters -> List.of(Fact.POSITION));
    }

    private static Constraint aim(GeoPoint centre, int sign) {
        return new Constraint.BestScore(
                vessel -> {
                    GeoPoint point = vessel.node().point();
                    return point == null ? Double.NaN : sign * centre.squaredChordTo(point);
                },
                vessel -> String.format(
                        Locale.ROOT,
                        "%,.1f km",
                        centre.distanceTo(requireNonNull(vessel.node().point())).kilometres()));
    }
}
