package org.selexor.engine.explain;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/** The position of a rule in a request. */
record RuleAt(int group, int index) {

    static List<RuleAt> allOf(RequestSpec request) {
        return IntStream.range(0, request.groups().size())
                .boxed()
                .flatMap(g -> IntStream.range(0, request.groups().get(g).rules().size())
                        .mapToObj(r -> new RuleAt(g, r)))
                .toList();
    }

    /** The request with only the rules that pass. */
    static RequestSpec keeping(RequestSpec request, Predicate<RuleAt> keep) {
        return request.withGroups(IntStream.range(0, request.groups().size())
                .mapToObj(g -> {
                    GroupSpec group = request.groups().get(g);
                    return group.withRules(IntStream.range(0, group.rules().size())
                            .filter(r -> keep.test(new RuleAt(g, r)))
                            .mapToObj(group.rules()::get)
                            .toList());
                })
                .toList());
    }

    RuleSpec in(RequestSpec request) {
        return request.groups().get(group).rules().get(index);
    }

    RequestSpec replacedIn(RequestSpec request, RuleSpec rule) {
        return request.withGroup(group, request.groups().get(group).withRule(index, rule));
    }

    String path() {
        return "groups[" + group + "].rules[" + index + "]";
    }
}
