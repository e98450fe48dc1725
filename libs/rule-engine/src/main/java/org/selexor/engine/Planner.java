package org.selexor.engine;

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
import org.selexor.engine.request.Inquiry;
import org.selexor.engine.request.RequestReader;
import org.selexor.engine.search.Budget;
import org.selexor.engine.search.Demand;
import org.selexor.engine.sentence.Sentences;
import org.selexor.model.http.BadInput;
import org.selexor.model.plan.Outcome;
import org.selexor.model.plan.Plan;
import org.selexor.model.plan.Preview;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;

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
        return planNear(inquiry.check(request), request.preferredByGroup(), random, budget)
                .withWarnings(inquiry.warnings(request));
    }

    /** The same, with the counts and the candidates that a map shows beside it. */
    public Preview preview(RequestSpec request, RandomGenerator random, Budget budget) {
        Plan plan = plan(request, random, budget);
        VesselSet candidates = inquiry.demands(request, catalog.vessels(Availability.FREE), List.of()).stream()
                .map(Demand::candidates)
                .reduce(VesselSet::or)
                .orElseThrow();
        return new Preview(plan, Funnels.of(inquiry, request), Spots.of(candidates), null);
    }

    /**
     * Plans with as many of each group's {@code wished} vessels as are free and allow a whole answer. Here and below,
     * the request has been checked before, and a group may since have been cut to a count of 0.
     */
    public Plan planNear(RequestSpec request, List<List<VesselHandle>> wished, RandomGenerator random, Budget budget) {
        RandomGenerator chance = chance(request, random);
        if (!wished.stream().allMatch(List::isEmpty)) {
            List<List<Integer>> kept = new Favourites(inquiry, request, chance, budget.share(0.3))
                    .most(wished.stream().map(this::slots).toList());
            if (!kept.stream().allMatch(List::isEmpty)) {
                Plan near = new Search(inquiry, request, kept, chance, budget.share(0.5)).plan();
                if (near.outcome() == Outcome.FOUND) {
                    // The best spread around fixed vessels says nothing of the best there is.
                    return near.withGroups(near.groups().stream()
                            .map(group -> new Group(
                                    group.name(),
                                    group.count(),
                                    group.vessels(),
                                    group.minDistanceKm(),
                                    group.optimal() == null ? null : false))
                            .toList());
                }
            }
        }
        return new Search(inquiry, request, List.of(), chance, budget).plan();
    }

    /** Plans around vessels that the groups have already. One that has left the catalog is not kept. */
    public Plan extend(RequestSpec request, List<Group> held, RandomGenerator random, Budget budget) {
        List<List<Integer>> slots = held.stream()
                .map(group -> slots(Group.handlesOf(List.of(group))))
                .toList();
        return new Search(inquiry, request, slots, chance(request, random), budget).plan();
    }

    /** The held vessels that a rule of their group rejects on their own, as the catalog has them now. */
    public List<VesselHandle> misfits(RequestSpec request, List<Group> held) {
        List<Demand> demands = inquiry.demands(request, catalog.vessels(), List.of());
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
