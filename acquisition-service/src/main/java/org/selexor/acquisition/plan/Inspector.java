package org.selexor.acquisition.plan;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.selexor.engine.Planner;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.search.Budget;
import org.selexor.model.plan.Outcome;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Unfit;

/** Checks held vessels against the current catalog. A vessel that the catalog lacks is assumed to be fit. */
public final class Inspector {
    /** An unfit vessel keeps its old details, so that the next inspection sees the same change. */
    public record Findings(List<Group> groups, List<Unfit> unfit) {}

    private final Catalog catalog;
    private final Planner planner;
    private final RandomGenerator random;

    public Inspector(Rules rules, Catalog catalog, RuleCalls calls, RandomGenerator random) {
        this.catalog = catalog;
        this.planner = new Planner(rules, catalog, calls);
        this.random = random;
    }

    public Findings inspect(RequestSpec request, List<Group> held, Set<VesselHandle> inactive, Budget budget) {
        var unfit = new LinkedHashMap<VesselHandle, String>();
        for (VesselHandle handle : Group.handlesOf(held)) {
            if (inactive.contains(handle)) {
                unfit.put(handle, "The Clearinghouse has marked the node as inactive.");
            } else if (catalog.slotOf(handle).stream().anyMatch(catalog.vessels(Availability.OFFLINE)::has)) {
                unfit.put(handle, "The node has stopped answering.");
            }
        }
        planner.misfits(request, held)
                .forEach(handle -> unfit.putIfAbsent(handle, "The node no longer meets the rules of its group."));

        // Rules on groups held when it was whole, and only a change to a vessel can have broken them.
        List<VesselHandle> changed = Group.vesselsOf(held).stream()
                .filter(vessel -> !traits(vessel).equals(traits(current(vessel))))
                .map(VesselDetails::handle)
                .toList();
        boolean whole = unfit.isEmpty() && Group.vesselsOf(held).size() == request.vesselCount();
        if (whole
                && !changed.isEmpty()
                && planner.extend(request, held, random, budget).outcome() != Outcome.FOUND) {
            changed.forEach(handle -> unfit.put(handle, "The node has moved or changed, which breaks a rule."));
        }
        return new Findings(
                whole
                        ? Group.updating(
                                held,
                                vessel -> Optional.of(unfit.containsKey(vessel.handle()) ? vessel : current(vessel)))
                        : held,
                unfit.entrySet().stream()
                        .map(each -> new Unfit(each.getKey(), each.getValue()))
                        .toList());
    }

    private VesselDetails current(VesselDetails held) {
        return planner.describe(held.handle())
                .map(now -> now.heldUntil(requireNonNull(held.expiresAt())))
                .orElse(held);
    }

    private static List<@Nullable Object> traits(VesselDetails vessel) {
        return Arrays.asList(
                vessel.country(),
                vessel.city(),
                vessel.latitude(),
                vessel.longitude(),
                vessel.nodeType(),
                vessel.attributes());
    }
}
