package org.selexor.engine.rules;

import java.util.stream.Stream;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

public final class BuiltInRules implements RulePlugin {
    @Override
    public void install(RuleRegistry rules) {
        // Where two rules' phrases fit the same words equally well, the earlier rule is taken.
        Stream.of(
                        new LocationSpecific(),
                        new OfNodeType(),
                        new HasPort(),
                        new AddressChanges(),
                        new LocationDifferent(),
                        new SeparationRadius(),
                        new DistanceToGroup(),
                        new Near(),
                        new Uptime(),
                        new HasAttribute(),
                        new InPlaces(),
                        new Distinct(),
                        new MaxPer(),
                        new CountPer(),
                        new SameAsGroup(),
                        new Even(),
                        new Extreme(),
                        new Nearest(),
                        new Prefer())
                .forEach(rule -> rule.install(rules));
    }
}
