package org.selexor.engine.rules;

import org.selexor.api.rule.Candidates;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

final class Uptime implements RulePlugin {
    @Override
    public void install(RuleRegistry rules) {
        rules.register("uptime", Level.VESSEL, Uptime::filter, parameters -> parameters.number("min_percent", 0, 100))
                .describe(
                        "The vessel's node answered this share of recent probes.",
                        Parameter.required("min_percent", Parameter.Type.NUMBER, "From 0 to 100."));
    }

    private static Candidates filter(Candidates candidates, CatalogView catalog, boolean invert, double percent) {
        return candidates.whereNode(
                node -> node.uptimePercent() != null && (node.uptimePercent() >= percent) != invert);
    }
}
