package org.selexor.model.request;

import java.util.ArrayList;
import java.util.List;

public record GroupSpec(String name, int count, List<RuleSpec> rules, boolean spread) {
    public GroupSpec withCount(int newCount) {
        return new GroupSpec(name, newCount, rules, spread);
    }

    public GroupSpec withRule(int index, RuleSpec rule) {
        var changed = new ArrayList<>(rules);
        changed.set(index, rule);
        return withRules(List.copyOf(changed));
    }

    public GroupSpec withRules(List<RuleSpec> newRules) {
        return new GroupSpec(name, count, newRules, spread);
    }
}
