package org.selexor.engine;

import java.util.List;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.GeoPoint;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.engine.explain.Explainer;
import org.selexor.engine.request.RequestEvaluator;
import org.selexor.engine.search.Answer;
import org.selexor.engine.search.Budget;
import org.selexor.engine.search.Demand;
import org.selexor.engine.search.PartialSearch;
import org.selexor.engine.search.Solver;
import org.selexor.model.plan.Outcome;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;

/** One request being planned against one catalog snapshot. */
final class Search {
    private final RequestEvaluator evaluator;
    private final Catalog catalog;
    private final RequestSpec request;
    private final List<List<Integer>> held;
    private final Solver solver;
    private final Budget budget;

    Search(
            RequestEvaluator evaluator,
            RequestSpec request,
            List<List<Integer>> held,
            RandomGenerator random,
            Budget budget) {
        this.evaluator = evaluator;
        this.catalog = evaluator.catalog();
        this.request = request;
        this.held = held.stream().allMatch(List::isEmpty) ? List.of() : held;
        this.solver = new Solver(request.shareNodes(), random);
        this.budget = budget;
    }

    Plan plan() {
        boolean partial = request.mode() == RequestSpec.Mode.PARTIAL;
        Answer answer = solver.solve(demands(request), budget.share(partial ? 0.5 : 1));
        if (answer.isYes()) {
            return new Plan(
                    Outcome.FOUND,
                    groups(request, answer, budget),
                    null,
                    millis(),
                    request,
                    evaluator.sentences().print(request, catalog.noun()),
                    List.of(),
                    null);
        }
        List<Group> groups = Group.emptyFor(request);
        if (partial) {
            PartialSearch.Result best = new PartialSearch(request, this::demands, solver, budget.share(0.6)).best();
            groups = best.answer().isYes() ? groups(best.request(), best.answer(), budget.share(0.5)) : groups;
        }
        Outcome outcome = answer.isNo() ? withTakenVessels() : Outcome.UNDECIDED;
        double millis = millis();
        var explainer = new Explainer(evaluator, request, solver, outcome);
        return new Plan(
                outcome,
                groups,
                held.isEmpty() ? explainer.explain(answer.isNo(), budget) : explainer.countOnly(),
                millis,
                request,
                evaluator.sentences().print(request, catalog.noun()),
                List.of(),
                null);
    }

    private List<Demand> demands(RequestSpec variation) {
        return evaluator.demands(variation, catalog.vessels(Availability.FREE), held);
    }

    private Outcome withTakenVessels() {
        VesselSet taken = catalog.vessels(Availability.TAKEN);
        List<Demand> demands =
                evaluator.demands(request, catalog.vessels(Availability.FREE).or(taken), held);
        if (demands.stream().noneMatch(demand -> demand.candidates().intersects(taken))) {
            return Outcome.IMPOSSIBLE;
        }
        Answer answer = solver.solve(demands, budget);
        return answer.isYes() ? Outcome.BUSY : answer.isNo() ? Outcome.IMPOSSIBLE : Outcome.UNDECIDED;
    }

    private List<Group> groups(RequestSpec sized, Answer found, Budget time) {
        List<Group> groups =
                new AimOptimizer(evaluator, sized).pursue(request, found, solver, () -> demands(sized), time);
        // An optimum with some vessels held fixed is not proved to be the overall optimum.
        return held.isEmpty() ? groups : groups.stream().map(Group::unproved).toList();
    }

    static VesselDetails details(Vessel vessel) {
        Node node = vessel.node();
        CountryCode country = node.country();
        GeoPoint point = node.point();
        return new VesselDetails(
                vessel.id(),
                new VesselHandle(node.id(), vessel.name()),
                node.id(),
                vessel.name(),
                node.label(),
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
                null,
                null,
                null,
                null);
    }

    private double millis() {
        return Math.round(budget.elapsedNanos() / 1e3) / 1e3;
    }
}
