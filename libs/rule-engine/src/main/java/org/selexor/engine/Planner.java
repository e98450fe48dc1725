package org.selexor.engine;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.RuleFailure;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.request.Inquiry;
import org.selexor.engine.request.RequestReader;
import org.selexor.engine.search.Budget;
import org.selexor.engine.sentence.Sentences;
import org.selexor.model.http.BadInput;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;

/**
 * Plans one request against one catalog snapshot. It does no I/O and reads no clock of its own. Its methods can take
 * the whole budget, and run plug-in code, so keep them off event loops.
 */
public final class Planner {
    private final Catalog catalog;
    private final Inquiry inquiry;

    public Planner(Rules rules, Catalog catalog, RuleCalls calls) {
        this.catalog = catalog;
        this.inquiry = new Inquiry(rules, catalog, calls);
    }

    /** Reads and checks a request. Throws {@link BadInput}. */
    public RequestSpec read(byte[] json) {
        return inquiry.check(RequestReader.read(json, text -> Sentences.parse(text, catalog)));
    }

    /** Uses {@code random} unless the request has a seed. Throws {@link BadInput} or {@link RuleFailure}. */
    public Plan plan(RequestSpec request, RandomGenerator random, Budget budget) {
        return extend(request, Group.emptyFor(request), random, budget);
    }

    /** Plans around vessels that the groups have already. One that has left the catalog is not kept. */
    public Plan extend(RequestSpec request, List<Group> held, RandomGenerator random, Budget budget) {
        List<List<Integer>> slots = held.stream()
                .map(group -> group.vessels().stream()
                        .flatMap(vessel ->
                                catalog.slotOf(vessel.handle()).stream().boxed())
                        .toList())
                .toList();
        Long seed = request.seed();
        return new Search(
                        inquiry,
                        inquiry.check(request),
                        slots,
                        seed == null ? random : new SplittableRandom(seed),
                        budget)
                .plan();
    }
}
