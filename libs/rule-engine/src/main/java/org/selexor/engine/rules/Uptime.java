package org.selexor.engine.rules;

import java.util.List;
import org.selexor.api.rule.Candidates;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.rule.Fact;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Loosening;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

final class Uptime implements RulePlugin {
    private static final String OR_MORE = "(or better|or more|or higher|or above|+)";

    @Override
    public void install(RuleRegistry rules) {
        rules.register("uptime", Level.VESSEL, Uptime::filter, parameters -> parameters.number("min_percent", 0, 100))
                .title("Uptime")
                .describe(
                        "The vessel's node answered this share of recent probes.",
                        Parameter.required("min_percent", Parameter.Type.NUMBER, "From 0 to 100."))
                .phrase("with {min_percent..} (%|percent) uptime")
                .phrase("with uptime [of] {min_percent..} (%|percent)")
                .phrase("with uptime [of] {min_percent} (%|percent) " + OR_MORE)
                .phrase("with {min_percent} (%|percent) uptime " + OR_MORE)
                .loosenWith((parameters, count, invert) ->
                        invert ? List.of() : List.of(Loosening.down(parameters, "min_percent")))
                .needs(parameters -> List.of(Fact.UPTIME));
    }

    private static Candidates filter(Candidates candidates, CatalogView catalog, boolean invert, double percent) {
        return candidates.whereNode(
                node -> node.uptimePercent() != null && (node.uptimePercent() >= percent) != invert);
    }
}
