package org.selexor.engine.request;

import java.util.ArrayList;
import java.util.List;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.BoundRule;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/** A request whose rules have been looked up and checked against one catalog snapshot. */
public record BoundRequest(RequestSpec spec, List<BoundGroup> groups) {

    /** Throws {@link BadInput} for the first thing that is wrong. */
    public static BoundRequest bind(RequestSpec spec, Rules rules, Catalog catalog, RuleCalls calls) {
        Limits.check(spec);
        var groups = new ArrayList<BoundGroup>();
        for (GroupSpec group : spec.groups()) {
            var bound = new ArrayList<BoundRule>();
            for (RuleSpec rule : group.rules()) {
                bound.add(
                        rules.bind(rule, "groups[" + groups.size() + "].rules[" + bound.size() + "]", catalog, calls));
            }
            groups.add(new BoundGroup(group, bound));
        }
        return new BoundRequest(spec, groups);
    }
}
