package org.selexor.engine.rules;

import java.util.List;
import org.selexor.api.rule.Candidates;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.rule.Fact;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Loosening;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Range;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

final class AddressChanges implements RulePlugin {
    @Override
    public void install(RuleRegistry rules) {
        rules.register(
                        "num_ip_change",
                        Level.VESSEL,
                        AddressChanges::filter,
                        parameters -> parameters.countRange("min_change", "max_change"))
                .title("Stable address")
                .describe(
                        "The vessel's node has changed its address this many times.",
                        Parameter.optional("min_change", Parameter.Type.INTEGER, "The fewest changes."),
                        Parameter.optional("max_change", Parameter.Type.INTEGER, "The most changes."))
                .phrase("with {min_change..max_change} (address changes|address change|ip changes|ip change)")
                .phrase("with no (address changes|address change|ip changes|ip change)", "max_change", "0")
                .loosenWith((parameters, count, invert) ->
                        invert ? List.of() : Loosening.range(parameters, "min_change", "max_change", Integer.MAX_VALUE))
                .needs(parameters -> List.of(Fact.ADDRESS_CHANGES));
    }

    private static Candidates filter(Candidates candidates, CatalogView catalog, boolean invert, Range changes) {
        return candidates.whereNode(
                node -> node.addressChanges() != null && changes.contains(node.addressChanges()) != invert);
    }
}
