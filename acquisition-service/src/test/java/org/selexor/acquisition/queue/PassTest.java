package org.selexor.acquisition.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.fleet.Vessel;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.NodeEntry;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.schedule.Hold;
import org.selexor.engine.schedule.Schedule;
import org.selexor.engine.schedule.ScheduleRequest;
import org.selexor.engine.search.Budget;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.request.Group;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobId;

/** Passes over the queue for one machine. */
class PassTest {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");
    private static final Duration HOUR = Duration.ofHours(1);

    private Duration budget = HOUR;

    private static QueueEntry place(String id, int count, RuleSpec... rules) {
        var request = new RequestSpec(
                List.of(new GroupSpec("0", count, List.of(rules), false)),
                RequestSpec.Mode.ALL_OR_NOTHING,
                false,
                null);
        var job = new Job.Acquire(
                new JobId("ana", id, 2),
                new SealedCredential("ana", "", NOW),
                Job.Purpose.RETRY,
                request,
                Group.emptyFor(request),
                List.of(),
                NOW,
                null);
        return new QueueEntry(job, false, null, null);
    }

    /** The machine is free if {@code heldFor} is zero. */
    private List<QueueEntry> pass(Duration heldFor, boolean pool, QueueEntry... queue) {
        var node = new Node("a", null, null, null, null, null, NodeType.UNKNOWN, null, null, Map.of(), "a", Map.of());
        Catalog catalog = Catalog.ofFile(List.of(new NodeEntry(
                List.of(new Vessel(node, "a", "v1", null)),
                List.of(heldFor.isZero() ? Availability.FREE : Availability.TAKEN))));
        var schedule = new Schedule(
                Rules.builtIn(),
                catalog,
                new RuleCalls(),
                new SplittableRandom(1),
                NOW,
                List.of(new Hold(new VesselHandle("a", "v1"), NOW, NOW.plus(heldFor), "held by ci")),
                Pass.promisedIn(List.of(queue)));
        return new Pass(schedule, job -> new ScheduleRequest(job.request(), HOUR), pool, NOW)
                .over(List.of(queue), new Budget(budget, () -> 0), place -> {});
    }

    @Test
    void oneThatHasBeenCalledKeepsItsMachineFromTheNextPass() {
        List<QueueEntry> first = pass(Duration.ZERO, true, place("older", 1), place("younger", 1));

        assertThat(first).extracting(QueueEntry::called).containsExactly(true, false);
        assertThat(first.get(1).slot().start()).isEqualTo(NOW.plus(HOUR));
        assertThat(pass(Duration.ZERO, true, first.get(0), first.get(1))).isEmpty();
    }

    @Test
    void aSlotIsAlwaysKeptButToldAgainOnlyWhenItHasMovedFar() {
        QueueEntry told = pass(HOUR, true, place("r", 1)).get(0);

        QueueEntry slightly = pass(Duration.ofMinutes(57), true, told).get(0);
        assertThat(slightly.slot().start()).isEqualTo(NOW.plus(Duration.ofMinutes(57)));
        assertThat(slightly.told())
                .isEqualTo(new QueueEntry.LastReport(
                        "Waiting for 1 machine, held by ci until 01:00 UTC.", NOW.plus(HOUR), NOW));

        assertThat(pass(Duration.ofMinutes(50), true, slightly).get(0).told().start())
                .isEqualTo(NOW.plus(Duration.ofMinutes(50)));
    }

    @Test
    void anUndecidedOneIsLeftToItsJob() {
        budget = Duration.ZERO;

        assertThat(pass(Duration.ZERO, true, place("hard", 1))).singleElement().matches(QueueEntry::called);
    }

    @Test
    void oneThatCanOnlyFailIsCalledAndHoldsNothingBack() {
        QueueEntry ruleIsGone = place("gone", 1, new RuleSpec("deregistered", Map.of(), false));

        assertThat(pass(HOUR, true, ruleIsGone, place("many", 2)))
                .hasSize(2)
                .allMatch(place -> place.called() && place.slot() == null);
        assertThat(pass(HOUR, false, place("many", 2)).get(0).told().message())
                .isEqualTo("Waiting for machines to appear.");
    }
}
