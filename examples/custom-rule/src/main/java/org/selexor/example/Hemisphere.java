package org.selexor.example;

import java.util.List;
import org.selexor.api.rule.Candidates;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.rule.Fact;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

/** A vessel-level rule: the vessel is north, or south, of the equator. */
public final class Hemisphere implements RulePlugin {
    private static final List<String> SIDES = List.of("north", "south");

    @Override
    public void install(RuleRegistry rules) {
        rules.register("hemisphere", Level.VESSEL, Hemisphere::filter, given -> given.choice("side", SIDES))
                .describe("The vessel is on this side of the equator.", Parameter.oneOf("side", SIDES, "Which side."))
                .phrase("in the northern hemisphere", "side", "north")
                .phrase("in the southern hemisphere", "side", "south")
                .needs(given -> List.of(Fact.POSITION));
    }

    private static Candidates filter(Candidates candidates, CatalogView catalog, boolean invert, String side) {
        boolean north = side.equals("north") != invert;
        return candidates.wherePoint(point -> (point.latitude() >= 0) == north);
    }
}
