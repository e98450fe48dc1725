package org.selexor.acquisition.plan;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.selexor.engine.Planner;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.search.Budget;
import org.selexor.model.plan.Outcome;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselHandle;

/** Chooses the vessels of a job, which may hold some already. */
public final class Chooser {
    private final Rules rules;
    private final Catalog catalog;
    private final RuleCalls calls;
    private final RandomGenerator random;

    public Chooser(Rules rules, Catalog catalog, RuleCalls calls, RandomGenerator random) {
        this.rules = rules;
        this.catalog = catalog;
        this.calls = calls;
        this.random = random;
    }

    /** A chooser that treats these vessels as free. */
    public Chooser supposingFree(Collection<VesselHandle> handles) {
        return new Chooser(rules, catalog.with(marked(handles, Availability.FREE)), calls, random);
    }

    /** A chooser that treats offline vessels as free. */
    public Chooser supposingAllOnline() {
        return supposingFree(handles(Availability.OFFLINE).toList());
    }

    /**
     * Keeps the held vessels if it can. They may be a dead end, such as the only two vessels of a city that needs
     * three; then the plan leaves out as few as it can find.
     *
     * @param doubtfulNodes are used only if the request cannot do without them, or prefers the very vessel
     */
    public Plan choose(
            RequestSpec request,
            List<Group> held,
            Set<VesselHandle> avoid,
            Predicate<String> doubtfulNodes,
            Budget budget) {
        Plan plan = choose(request, held, avoid, budget);
        var wanted = new HashSet<>(Group.handlesOf(held));
        request.preferredByGroup().forEach(wanted::addAll);
        Predicate<VesselHandle> doubtful = handle -> doubtfulNodes.test(handle.node()) && !wanted.contains(handle);
        if (plan.outcome() != Outcome.FOUND
                || Group.handlesOf(plan.groups()).stream().noneMatch(doubtful)) {
            return plan;
        }
        var shunned = new HashSet<>(avoid);
        handles(Availability.FREE).filter(doubtful).forEach(shunned::add);
        Plan elsewhere = choose(request, held, shunned, budget);
        return elsewhere.outcome() == Outcome.FOUND && kept(elsewhere, held) >= kept(plan, held) ? elsewhere : plan;
    }

    private static long kept(Plan plan, List<Group> held) {
        Set<VesselHandle> planned = Set.copyOf(Group.handlesOf(plan.groups()));
        return Group.handlesOf(held).stream().filter(planned::contains).count();
    }

    private Plan choose(RequestSpec request, List<Group> held, Set<VesselHandle> avoid, Budget budget) {
        Catalog offered = catalog.with(marked(avoid, Availability.TAKEN));
        List<VesselHandle> own = Group.handlesOf(held);
        var planner = new Planner(rules, offered, calls);
        if (own.isEmpty()) {
            return planner.planNear(request, request.preferredByGroup(), random, budget);
        }
        Plan extended = planner.extend(request, held, random, budget.share(0.5));
        if (extended.outcome() == Outcome.FOUND) {
            return extended;
        }
        Plan afresh = new Planner(rules, offered.with(marked(own, Availability.FREE)), calls)
                .planNear(
                        request,
                        held.stream()
                                .map(group -> Group.handlesOf(List.of(group)))
                                .toList(),
                        random,
                        budget);
        return afresh.outcome() != Outcome.FOUND && size(extended) > 0 && size(extended) >= size(afresh)
                ? afresh.withGroups(extended.groups())
                : afresh;
    }

    /** The largest subset of the held vessels that satisfies the rules by itself. */
    public Plan chooseAmong(RequestSpec request, List<Group> held, Budget budget) {
        Map<VesselHandle, Availability> onlyHeld =
                marked(handles(Availability.FREE).toList(), Availability.TAKEN);
        onlyHeld.putAll(marked(Group.handlesOf(held), Availability.FREE));
        return new Planner(rules, catalog.with(onlyHeld), calls).plan(request, random, budget);
    }

    private Stream<VesselHandle> handles(Availability availability) {
        return catalog.vessels(availability).stream()
                .map(vessel -> new VesselHandle(vessel.node().id(), vessel.name()));
    }

    private static Map<VesselHandle, Availability> marked(Collection<VesselHandle> handles, Availability availability) {
        var marks = new HashMap<VesselHandle, Availability>();
        handles.forEach(handle -> marks.put(handle, availability));
        return marks;
    }

    private static int size(Plan plan) {
        return Group.vesselsOf(plan.groups()).size();
    }
}
