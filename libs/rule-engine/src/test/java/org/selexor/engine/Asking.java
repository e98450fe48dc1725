package org.selexor.engine;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.request.RequestEvaluator;
import org.selexor.engine.search.Budget;
import org.selexor.engine.sentence.LocalNow;
import org.selexor.engine.sentence.Sentences;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.Group;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;
import org.selexor.model.vessel.VesselDetails;

/** Short ways to ask the engine. */
public final class Asking {
    private static final Rules BUILT_IN = Rules.builtIn();

    private Asking() {}

    public static RuleSpec rule(String name, Object... namesAndValues) {
        var parameters = new LinkedHashMap<String, String>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            if (namesAndValues[i + 1] != null) {
                parameters.put((String) namesAndValues[i], namesAndValues[i + 1].toString());
            }
        }
        return new RuleSpec(name, parameters, false);
    }

    public static RuleSpec not(RuleSpec rule) {
        return new RuleSpec(rule.rule(), rule.parameters(), true);
    }

    public static GroupSpec group(String name, int count, RuleSpec... rules) {
        return new GroupSpec(name, count, List.of(rules), false);
    }

    public static RequestSpec request(GroupSpec... groups) {
        return new RequestSpec(List.of(groups), RequestSpec.Mode.ALL_OR_NOTHING, false, null);
    }

    public static RequestSpec request(int count, RuleSpec... rules) {
        return request(group("0", count, rules));
    }

    /** A budget that counts how often it is looked at, so that no test depends on the speed of the machine. */
    public static Budget steps(long steps) {
        return new Budget(Duration.ofNanos(steps), new AtomicLong()::incrementAndGet);
    }

    public static Planner planner(Rules rules, List<Machine> fleet) {
        return new Planner(rules, Machine.catalog(fleet), new RuleCalls());
    }

    public static Plan plan(List<Machine> fleet, RequestSpec request) {
        return planner(Rules.builtIn(), fleet).plan(request, new SplittableRandom(1), steps(1_000_000));
    }

    public static List<VesselDetails> vessels(Plan plan) {
        return Group.vesselsOf(plan.groups());
    }

    public static RequestSpec parse(String sentence, Catalog catalog) {
        return new RequestEvaluator(BUILT_IN, catalog, new RuleCalls())
                .parse(sentence, new LocalNow(Instant.EPOCH, null), warning -> {});
    }

    public static String print(RequestSpec request) {
        return print(request, Machine.catalog(List.of()));
    }

    static String print(RequestSpec request, Catalog catalog) {
        return new Sentences(BUILT_IN, catalog).print(request, "vessel");
    }
}
