package org.selexor.engine.rules;

import java.util.stream.Stream;
import org.selexor.api.rule.RulePlugin;
import org.selexor.api.rule.RuleRegistry;

public final class BuiltInRules implements RulePlugin {
    @Override
    public void install(RuleRegistry rules) {
        Stream.of(
                        new LocationSpecific(),
                        new OfNodeType(),
                        new HasPort(),
                        new AddressChanges(),
                        new LocationDifferent(),
                        new SeparationRadius(),
                        new Near(),
                        new HasAttribute(),
                        new Uptime(),
                        new Distinct(),
                        new MaxPer(),
                        new DistanceToGroup())
                .forEach(rule -> rule.install(rules));
    }
}
