package org.selexor.model.request;

import java.util.List;

public record GroupSpec(String name, int count, List<RuleSpec> rules, boolean spread) {
    public GroupSpec withCount(int newCount) {
        return new GroupSpec(name, newCount, rules, spread);
    }

    public GroupSpec withRules(List<RuleSpec> newRules) {
        return new GroupSpec(name, count, newRules, spread);
    }
}
