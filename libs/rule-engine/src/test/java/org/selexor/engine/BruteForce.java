package org.selexor.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.selexor.engine.Checker.Pick;
import org.selexor.engine.catalog.Availability;
import org.selexor.model.request.RequestSpec;

/** Tries every way to hand vessels to groups. */
final class BruteForce {
    private BruteForce() {}

    /** Calls {@code action} with each valid assignment, short ones too. */
    static void forEachValid(
            List<Machine> fleet, RequestSpec request, Set<Availability> usable, Consumer<List<List<Pick>>> action) {
        List<Pick> pool = fleet.stream()
                .flatMap(machine -> machine.slots().stream()
                        .filter(slot -> usable.contains(slot.availability()))
                        .map(slot -> new Pick(machine, slot)))
                .toList();
        assign(
                pool,
                request,
                request.groups().stream()
                        .<List<Pick>>map(group -> new ArrayList<>())
                        .toList(),
                action);
    }

    /** The most vessels of a valid assignment that passes {@code wanted}, or -1. */
    static int most(
            List<Machine> fleet, RequestSpec request, Set<Availability> usable, Predicate<List<List<Pick>>> wanted) {
        var most = new AtomicInteger(-1);
        forEachValid(fleet, request, usable, groups -> {
            if (wanted.test(groups)) {
                most.accumulateAndGet(groups.stream().mapToInt(List::size).sum(), Math::max);
            }
        });
        return most.get();
    }

    private static void assign(
            List<Pick> pool, RequestSpec request, List<List<Pick>> groups, Consumer<List<List<Pick>>> action) {
        if (pool.isEmpty()) {
            if (Checker.holds(request, groups)) {
                action.accept(groups);
            }
            return;
        }
        List<Pick> rest = pool.subList(1, pool.size());
        assign(rest, request, groups, action);
        for (int g = 0; g < groups.size(); g++) {
            List<Pick> group = groups.get(g);
            if (group.size() < request.groups().get(g).count()) {
                group.add(pool.get(0));
                assign(rest, request, groups, action);
                group.remove(group.size() - 1);
            }
        }
    }
}
