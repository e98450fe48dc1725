package org.selexor.engine;

import java.util.List;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.GeoPoint;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.engine.request.BoundRequest;
import org.selexor.engine.search.Answer;
import org.selexor.engine.search.Budget;
import org.selexor.engine.search.Demand;
import org.selexor.engine.search.PartialSearch;
import org.selexor.engine.search.Solver;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Funnel;
import org.selexor.model.plan.Outcome;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.Group;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;

/** One request being planned against one catalog snapshot. */
final class Search {
    private final BoundRequest request;
    private final Catalog catalog;
    private final List<List<Integer>> held;
    private final Solver solver;
    private final Budget budget;

    Search(BoundRequest request, Catalog catalog, List<List<Integer>> held, RandomGenerator random, Budget budget) {
        this.request = request;
        this.catalog = catalog;
        this.held = held;
        this.solver = new Solver(request.spec().shareNodes(), random);
        this.budget = budget;
    }

    Plan plan() {
        List<VesselSet> free = candidates(catalog.vessels(Availability.FREE));
        int[] counts =
                request.spec().groups().stream().mapToInt(GroupSpec::count).toArray();
        boolean partial = request.spec().mode() == RequestSpec.Mode.PARTIAL;
        Answer answer = solver.solve(demands(free, counts), budget.share(partial ? 0.5 : 1));
        if (answer.isYes()) {
            return new Plan(Outcome.FOUND, groups(answer), null, millis());
        }
        Answer best = partial
                ? new PartialSearch((fewer, share) -> solver.solve(demands(free, fewer), share), counts, held)
                        .best(budget.share(0.7))
                : answer;
        Outcome outcome = answer.isNo() ? withTakenVessels(counts) : Outcome.UNDECIDED;
        return new Plan(
                outcome, best.isYes() ? groups(best) : Group.emptyFor(request.spec()), explain(outcome), millis());
    }

    private Outcome withTakenVessels(int[] counts) {
        Answer answer = solver.solve(
                demands(candidates(catalog.vessels().minus(catalog.vessels(Availability.OFFLINE))), counts), budget);
        return answer.isYes() ? Outcome.BUSY : answer.isNo() ? Outcome.IMPOSSIBLE : Outcome.UNDECIDED;
    }

    private Explanation explain(Outcome outcome) {
        List<Funnel> funnels =
                request.groups().stream().map(group -> group.funnel(catalog)).toList();
        return switch (outcome) {
            case BUSY ->
                new Explanation(
                        Explanation.Reason.BUSY, "The vessels that would satisfy the request are taken.", funnels);
            case IMPOSSIBLE ->
                new Explanation(Explanation.Reason.IMPOSSIBLE, "No choice of vessels satisfies the request.", funnels);
            default -> new Explanation(Explanation.Reason.UNDECIDED, "The search ran out of time.", funnels);
        };
    }

    private List<VesselSet> candidates(VesselSet pool) {
        VesselSet withHeld =
                pool.or(catalog.setOf(held.stream().flatMap(List::stream).mapToInt(slot -> slot)));
        return request.groups().stream()
                .map(group -> group.candidates(withHeld))
                .toList();
    }

    private List<Demand> demands(List<VesselSet> candidates, int[] counts) {
        return IntStream.range(0, counts.length)
                .mapToObj(g -> request.groups().get(g).demand(counts[g], candidates.get(g), held.get(g)))
                .toList();
    }

    private List<Group> groups(Answer answer) {
        return IntStream.range(0, held.size())
                .mapToObj(g -> {
                    GroupSpec group = request.spec().groups().get(g);
                    return new Group(
                            group.name(),
                            group.count(),
                            answer.slots().get(g).stream()
                                    .map(slot -> details(catalog.vessel(slot)))
                                    .toList());
                })
                .toList();
    }

    private static VesselDetails details(Vessel vessel) {
        Node node = vessel.node();
        CountryCode country = node.country();
        GeoPoint point = node.point();
        return new VesselDetails(
                vessel.id(),
                new VesselHandle(node.id(), vessel.name()),
                node.id(),
                vessel.name(),
                node.host(),
                node.port(),
                country == null ? null : country.code(),
                node.city(),
                point == null ? null : point.latitude(),
                point == null ? null : point.longitude(),
                node.type().label(),
                vessel.ports(),
                new TreeMap<>(node.attributes()),
                null,
                null);
    }

    private double millis() {
        return Math.round(budget.elapsedNanos() / 1e3) / 1e3;
    }
}
