package org.selexor.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.engine.explain.Funnels;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.RuleFailure;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.request.AllCountResolver;
import org.selexor.engine.request.RequestEvaluator;
import org.selexor.engine.request.RequestReader;
import org.selexor.engine.search.Budget;
import org.selexor.engine.search.Demand;
import org.selexor.engine.sentence.LocalNow;
import org.selexor.model.http.BadInput;
import org.selexor.model.plan.Outcome;
import org.selexor.model.plan.Plan;
import org.selexor.model.plan.Preview;
import org.selexor.model.request.CheckedRequest;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;

/**
 * Plans one request against one catalog snapshot. It does no I/O and reads no clock of its own. Its methods can take
 * the whole budget, and run plug-in code, so keep them off event loops.
 */
public final class Planner {
    private static final int MAX_LISTED = 20_000;

    private final Catalog catalog;
    private final RequestEvaluator evaluator;
    private final List<String> readingWarnings = new ArrayList<>();

    public Planner(Rules rules, Catalog catalog, RuleCalls calls) {
        this.catalog = catalog;
        this.evaluator = new RequestEvaluator(rules, catalog, calls);
    }

    /** Reads and checks a request, and turns each "all" in it into a number. Throws {@link BadInput}. */
    public RequestSpec read(byte[] json, Instant now, Budget budget) {
        return resolve(said(json, now), budget);
    }

    /** Like {@link #read}, with the sentence and the warnings, for a request that is to be stored. */
    public CheckedRequest check(byte[] json, Instant now, Budget budget) {
        RequestSpec said = said(json, now);
        RequestSpec request = resolve(said, budget);
        return new CheckedRequest(request, print(request), warnings(request), said.equals(request) ? null : said);
    }

    private RequestSpec said(byte[] json, Instant now) {
        return RequestReader.read(
                json, (text, zone) -> evaluator.parse(text, new LocalNow(now, zone), readingWarnings::add));
    }

    private RequestSpec resolve(RequestSpec said, Budget budget) {
        return evaluator.check(new AllCountResolver(evaluator, readingWarnings::add).resolve(said, budget.share(0.4)));
    }

    /** The request as a sentence. */
    public String print(RequestSpec request) {
        return evaluator.sentences().print(request, catalog.noun());
    }

    /** Warnings of what was assumed in reading the request, and of parameters that are probably not meant. */
    private List<String> warnings(RequestSpec request) {
        var warnings = new LinkedHashSet<>(readingWarnings);
        warnings.addAll(evaluator.warnings(request));
        return List.copyOf(warnings);
    }

    /** Uses {@code random} unless the request has a seed. Throws {@link BadInput} or {@link RuleFailure}. */
    public Plan plan(RequestSpec request, RandomGenerator random, Budget budget) {
        return planNear(evaluator.check(request), request.preferredByGroup(), random, budget)
                .withWarnings(warnings(request));
    }

    /** Like {@link #plan}, with the funnels and the candidates that a map shows beside the plan. */
    public Preview preview(RequestSpec request, RandomGenerator random, Budget budget) {
        Plan plan = plan(request, random, budget);
        VesselSet candidates = evaluator.demands(request, catalog.vessels(Availability.FREE), List.of()).stream()
                .map(Demand::candidates)
                .reduce(VesselSet::or)
                .orElseThrow();
        List<String> ids = catalog.isFromFile() || catalog.located().size() == 0
                ? candidates.stream()
                        .limit(MAX_LISTED)
                        .map(vessel -> new VesselHandle(vessel.node().id(), vessel.name()).id())
                        .toList()
                : null;
        return new Preview(plan, Funnels.of(evaluator, request), MapPoints.of(candidates), ids, null);
    }

    /**
     * Plans with as many of each group's {@code wished} vessels as are free and allow a whole answer. Here and below,
     * the request has been checked before, and a group may since have been cut to a count of 0.
     */
    public Plan planNear(RequestSpec request, List<List<VesselHandle>> wished, RandomGenerator random, Budget budget) {
        RandomGenerator chance = chance(request, random);
        if (!wished.stream().allMatch(List::isEmpty)) {
            List<List<Integer>> kept = new PreferredVessels(evaluator, request, chance, budget.share(0.3))
                    .most(wished.stream().map(this::slots).toList());
            if (!kept.stream().allMatch(List::isEmpty)) {
                Plan near = new Search(evaluator, request, kept, chance, budget.share(0.5)).plan();
                if (near.outcome() == Outcome.FOUND) {
                    return near;
                }
            }
        }
        return new Search(evaluator, request, List.of(), chance, budget).plan();
    }

    /** Plans around vessels that the groups have already. One that has left the catalog is not kept. */
    public Plan extend(RequestSpec request, List<Group> held, RandomGenerator random, Budget budget) {
        List<List<Integer>> slots = held.stream()
                .map(group -> slots(Group.handlesOf(List.of(group))))
                .toList();
        return new Search(evaluator, request, slots, chance(request, random), budget).plan();
    }

    /** The held vessels that are no longer candidates for their group, judged one by one on the current catalog. */
    public List<VesselHandle> misfits(RequestSpec request, List<Group> held) {
        List<Demand> demands = evaluator.demands(request, catalog.vessels(), List.of());
        return IntStream.range(0, held.size())
                .boxed()
                .flatMap(g -> held.get(g).vessels().stream()
                        .map(VesselDetails::handle)
                        .filter(handle -> catalog.slotOf(handle).stream()
                                .anyMatch(slot -> !demands.get(g).candidates().has(slot))))
                .toList();
    }

    public Optional<VesselDetails> describe(VesselHandle handle) {
        return catalog.slotOf(handle).stream()
                .mapToObj(catalog::vessel)
                .map(Search::details)
                .findFirst();
    }

    private List<Integer> slots(List<VesselHandle> handles) {
        return handles.stream()
                .flatMap(handle -> catalog.slotOf(handle).stream().boxed())
                .toList();
    }

    private static RandomGenerator chance(RequestSpec request, RandomGenerator random) {
        Long seed = request.seed();
        return seed == null ? random : new SplittableRandom(seed);
    }
}
