package org.selexor.engine.rules;

import java.util.Map;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.rule.BadParameterException;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Parameters;
import org.selexor.api.rule.Registration;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;
import org.selexor.api.rule.Scale;

/** The rules {@code most} and {@code least}. */
final class Extreme implements RulePlugin {
    private static final String AMOUNT = " [amount of|number of|possible|total] {attribute:amounts} [possible]";
    private static final String BY = " ... (by|in terms of|ranked by|sorted by) {attribute:amounts}";

    @Override
    public void install(RuleRegistry rules) {
        register(rules, "most", 1, "The lowest value in the group is as high as possible.")
                .title("Highest value")
                .phrase("with the (most|highest|largest|biggest|greatest|top|max|maximum|maximise|maximize)" + AMOUNT)
                .phrase("as (much|many) {attribute:amounts} as possible")
                .phrase("(highest|largest|biggest|fastest|most reliable)" + BY)
                .phrase("top" + BY.replace("amounts", "merits"))
                .phrase("(best|best by|most) {attribute:merits}")
                .phrase("(newest|latest|most recent|most recently|highest) {attribute:versions}")
                .phrase("(newest|latest|most recent)", "attribute", "date")
                .phrase("(most reliable|most stable)", "attribute", "uptime")
                .phrase("busiest", "attribute", "load")
                .phrase("(northernmost|furthest north|farthest north)", "attribute", "latitude")
                .phrase("(easternmost|furthest east|farthest east)", "attribute", "longitude")
                .phrase("(most expensive|priciest)", "attribute", "price")
                .phrase(
                        "fastest (network|nic|nics|link|links|uplink|uplinks|connection|port|ports|bandwidth)",
                        "attribute",
                        "nic speed")
                .phrase("fastest (cpu|cpus|clock|processor|processors)", "attribute", "clock");
        register(rules, "least", -1, "The highest value in the group is as low as possible.")
                .title("Lowest value")
                .phrase("with the (least|fewest|lowest|smallest|min|minimum|minimise|minimize)" + AMOUNT)
                .phrase("as (little|few) {attribute:amounts} as possible")
                .phrase("(lowest|smallest|bottom|slowest)" + BY)
                .phrase("worst [by] {attribute:merits}")
                .phrase("(least busy|idlest|quietest)", "attribute", "load")
                .phrase("(southernmost|furthest south|farthest south)", "attribute", "latitude")
                .phrase("(westernmost|furthest west|farthest west)", "attribute", "longitude")
                .phrase("(oldest|earliest|lowest) {attribute:versions}")
                .phrase("(oldest|earliest)", "attribute", "date")
                .phrase(
                        "(cheapest|the cheaper the better|cheaper the better|least expensive|best price|as cheap as possible)",
                        "attribute",
                        "price")
                .phrase("best (latency|ping|rtt)", "attribute", "latency");
    }

    private static Registration register(RuleRegistry rules, String name, int sign, String description) {
        return rules.register(name, Level.GROUP, (count, invert, aim) -> aim, parameters -> read(parameters, sign))
                .describe(
                        description,
                        Parameter.required(
                                "attribute", Parameter.Type.ATTRIBUTE, "A number, quantity, version or date."))
                .refuseInvert();
    }

    private static Constraint read(Parameters parameters, int sign) {
        Attribute attribute = parameters.attribute("attribute");
        var scale = new Scale(parameters.catalog(), attribute);
        Map<String, Integer> ranks = scale.ranks();
        if (ranks.isEmpty() && parameters.catalog().keysOf(attribute).findAny().isPresent()) {
            throw new BadParameterException(
                    "attribute", attribute.name() + " holds no numbers, versions or dates, so it has no order.");
        }
        return new Constraint.BestScore(
                vessel -> {
                    Integer rank = ranks.get(attribute.keyOf(vessel));
                    return rank == null ? Double.NaN : sign * rank;
                },
                vessel -> scale.withUnit(vessel.node()
                        .attributes()
                        .getOrDefault(attribute.name(), String.valueOf(attribute.keyOf(vessel)))));
    }
}
