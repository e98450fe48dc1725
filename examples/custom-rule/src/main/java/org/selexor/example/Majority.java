package org.selexor.example;

import org.selexor.api.fleet.Attribute;
import org.selexor.api.place.CountryCode;
import org.selexor.api.rule.Candidates;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.rule.GroupSoFar;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

/** A group-level rule: more than half of the group is in one given country. */
public final class Majority implements RulePlugin {
    @Override
    public void install(RuleRegistry rules) {
        rules.register("majority", Level.GROUP, Majority::filter, given -> given.country("country"))
                .describe("Most are in this country.", Parameter.required("country", Parameter.Type.COUNTRY, "Which."));
    }

    static Candidates filter(Candidates left, GroupSoFar group, CatalogView all, boolean invert, CountryCode home) {
        // One side is capped: those abroad or, when inverted, those at home.
        int cap = (group.count() - (invert ? 0 : 1)) / 2;
        var chosen = group.chosen().stream().map(Attribute.COUNTRY::keyOf);
        boolean room = chosen.filter(key -> home.code().equals(key) == invert).count() < cap;
        return left.whereKey(Attribute.COUNTRY, key -> room || home.code().equals(key) != invert);
    }
}
