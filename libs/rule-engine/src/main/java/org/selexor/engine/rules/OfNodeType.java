package org.selexor.engine.rules;

import java.util.List;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.rule.Candidates;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.rule.Fact;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

final class OfNodeType implements RulePlugin {
    @Override
    public void install(RuleRegistry rules) {
        rules.register(
                        "node_type",
                        Level.VESSEL,
                        OfNodeType::filter,
                        parameters -> parameters.choice("node_type", NodeType.labels()))
                .title("Type of node")
                .describe(
                        "The vessel's node is of this type.",
                        Parameter.oneOf("node_type", NodeType.labels(), "The kind of network it is on."))
                .phrase("of type {node_type}")
                .phrase("{node_type}")
                .needs(parameters -> List.of(Fact.NODE_TYPE));
    }

    private static Candidates filter(Candidates candidates, CatalogView catalog, boolean invert, String type) {
        return candidates.withKey(Attribute.NODE_TYPE, type, !invert);
    }
}
