package org.selexor.model.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

public record GroupSpec(String name, int count, List<RuleSpec> rules, boolean spread) {
    /** The count "all", in a request that has been parsed but not yet resolved against the catalog. */
    public static final int ALL = -1;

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

    /** A copy in which each "all" is replaced by the number that the other group has there. */
    GroupSpec withNumbersOf(GroupSpec other) {
        var numbered = new ArrayList<>(rules);
        for (int r = 0; r < Math.min(rules.size(), other.rules.size()); r++) {
            for (Map.Entry<String, String> theirs :
                    other.rules.get(r).parameters().entrySet()) {
                if (RuleSpec.ALL.equals(rules.get(r).parameters().get(theirs.getKey()))
                        && theirs.getValue().matches("\\d+")) {
                    numbered.set(r, numbered.get(r).with(theirs.getKey(), theirs.getValue()));
                }
            }
        }
        return new GroupSpec(name, count == ALL ? other.count : count, numbered, spread);
    }
}
