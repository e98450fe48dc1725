package org.selexor.engine.rules;

import java.util.List;
import org.selexor.api.rule.Candidates;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.rule.Fact;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

final class HasPort implements RulePlugin {
    @Override
    public void install(RuleRegistry rules) {
        rules.register("port", Level.VESSEL, HasPort::filter, parameters -> parameters.wholeNumber("port", 1, 65_535))
                .title("Has a port")
                .describe(
                        "The vessel may use this port, for both TCP and UDP.",
                        Parameter.required("port", Parameter.Type.INTEGER, "The port number."))
                .phrase("with port [=] {port} [open]")
                .needs(parameters -> List.of(Fact.PORTS));
    }

    private static Candidates filter(Candidates candidates, CatalogView catalog, boolean invert, int port) {
        return candidates.withPort(port, !invert);
    }
}
