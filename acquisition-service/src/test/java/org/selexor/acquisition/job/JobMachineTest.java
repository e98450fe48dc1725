package org.selexor.acquisition.job;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.selexor.acquisition.index.LiveCatalog;
import org.selexor.acquisition.lease.Reply;
import org.selexor.acquisition.plan.Chooser;
import org.selexor.engine.Planner;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.search.Budget;
import org.selexor.model.Event;
import org.selexor.model.Json;
import org.selexor.model.account.Account;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.plan.Explanation.Reason;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.Group;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RequestSpec.Mode;
import org.selexor.model.request.RuleSpec;
import org.selexor.model.vessel.NodeHistory;
import org.selexor.model.vessel.NodeState;
import org.selexor.model.vessel.Observation;
import org.selexor.model.vessel.Observation.Fact;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.vessel.VesselState;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobId;
import org.selexor.model.work.JobResult;

/** Runs whole jobs, with the real engine, against a Clearinghouse that is a few sets. */
class JobMachineTest {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

    private static final JobId ID = new JobId("alice", "r", 1);
    private static final SealedCredential ALICE = new SealedCredential("alice", "sealed", NOW);

    private final LiveCatalog catalog = new LiveCatalog(() -> NOW, Catalog.EMPTY);
    private final Set<VesselHandle> held = new HashSet<>();
    private final Set<VesselHandle> refusing = new HashSet<>();
    private final Set<VesselHandle> unknown = new HashSet<>();
    private final Deque<Reply> accidents = new ArrayDeque<>();
    private final List<Event> events = new ArrayList<>();
    private List<String> vesselNames = List.of("v4");
    private int credits = 100;
    private int outage;

    /** A node's city is the first letter of its name. */
    private void fleet(String... nodes) {
        catalog.apply(Stream.of(nodes)
                .collect(toMap(
                        node -> node,
                        node -> Optional.of(new NodeState(
                                node,
                                1,
                                node,
                                "127.0.0.1",
                                1224,
                                "US",
                                node.substring(0, 1),
                                null,
                                null,
                                "home",
                                NodeHistory.since(NOW),
                                Map.of(),
                                Map.of(),
                                vesselNames.stream()
                                        .map(name -> new NodeState.ListedVessel(
                                                node + name,
                                                new VesselHandle(node, name),
                                                name,
                                                List.of(),
                                                VesselState.FREE,
                                                null,
                                                null,
                                                null,
                                                null))
                                        .toList())))));
    }

    private static VesselHandle handle(String node) {
        return new VesselHandle(node, "v4");
    }

    private static JobRun job(int count, int cities, Mode mode) {
        RequestSpec request = request(count, cities, mode);
        return JobRun.start(new Job.Acquire(ID, ALICE, Job.Purpose.FIRST, request, Group.emptyFor(request), List.of()));
    }

    private static RequestSpec request(int count, int cities, Mode mode) {
        var rule = new RuleSpec(
                "location_different", Map.of("location_type", "city", "location_count", String.valueOf(cities)), false);
        return new RequestSpec(List.of(new GroupSpec("0", count, List.of(rule), false)), mode, false, null);
    }

    /** The first {@code unfit} of the held vessels are to be replaced. */
    private JobRun repair(int count, int cities, int unfit, String... nodes) {
        var planner = new Planner(Rules.builtIn(), catalog.snapshot(), new RuleCalls());
        List<VesselHandle> handles =
                Stream.of(nodes).map(JobMachineTest::handle).toList();
        held.addAll(handles);
        var group = new Group(
                "0",
                count,
                handles.stream()
                        .map(handle -> planner.describe(handle).orElseThrow().heldUntil(NOW))
                        .toList());
        return JobRun.start(new Job.Acquire(
                ID,
                ALICE,
                Job.Purpose.REPAIR,
                request(count, cities, Mode.ALL_OR_NOTHING),
                List.of(group),
                handles.subList(0, unfit)));
    }

    private JobResult.Acquired finish(JobRun start, long seed) {
        var chooser = new Chooser(Rules.builtIn(), catalog.snapshot(), new RuleCalls(), new SplittableRandom(seed));
        JobRun run = JobMachine.resume(start).run();
        for (int steps = 0; !(run.step() instanceof Step.Done); steps++) {
            assertThat(steps).as("steps taken").isLessThan(500);
            var endless = new Budget(Duration.ofDays(1), () -> 0);
            Transition next = run.step() instanceof Step.Choose || run.step() instanceof Step.Look
                    ? JobMachine.onPlan(run, JobMachine.plan(run, Set.of(), catalog.refusingNodes(), chooser, endless))
                    : JobMachine.onReply(run, answer(run), NOW);
            events.addAll(next.events());
            next.observations().forEach(catalog::learn);
            run = Json.read(Json.write(next.run()), JobRun.class);
        }
        return (JobResult.Acquired) events.get(events.size() - 1);
    }

    private Reply answer(JobRun run) {
        if (outage > 0) {
            outage--;
            return new Reply.Failed("no connection", false);
        }
        if (run.step() instanceof Step.Release release) {
            release.handles().forEach(held::remove);
            return new Reply.Done();
        }
        if (!(run.step() instanceof Step.Acquire acquire)) {
            return new Reply.AccountHoldings(
                    new Account("alice", credits, credits - held.size(), 63100, false, false),
                    held.stream().collect(toMap(handle -> handle, handle -> new Reply.Lease(NOW, true))));
        }
        List<VesselHandle> asked = run.missingFrom(acquire.plan());
        assertThat(held.size() + asked.size()).as("credits in use").isLessThanOrEqualTo(credits);
        Optional<VesselHandle> bad = asked.stream().filter(unknown::contains).findFirst();
        if (bad.isPresent()) {
            return new Reply.UnknownHandle(bad.get());
        }
        Map<VesselHandle, Instant> granted = asked.stream()
                .filter(handle -> !refusing.contains(handle) && held.add(handle))
                .collect(toMap(handle -> handle, handle -> NOW));
        return accidents.isEmpty() ? new Reply.Granted(granted) : accidents.remove();
    }

    static LongStream seeds() {
        return LongStream.range(0, 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void backsOutOfADeadEndWithNoCreditToSpare(long seed) {
        fleet("a1", "a2", "a3", "b1", "b2", "b3", "c1", "c2", "c3");
        refusing.add(handle("a3"));
        unknown.add(handle("c1"));
        credits = 3;

        JobResult.Acquired result = finish(job(3, 1, Mode.ALL_OR_NOTHING), seed);

        assertThat(result.shortfall()).isNull();
        assertThat(Group.handlesOf(result.groups()))
                .containsExactlyInAnyOrder(handle("b1"), handle("b2"), handle("b3"))
                .hasSameElementsAs(held);
    }

    @Test
    void allOrNothingGivesBackWhatItTookAndNothingElse() {
        fleet("a1", "b1", "c1");
        held.add(handle("c1"));
        refusing.add(handle("b1"));

        JobResult.Acquired result = finish(job(2, 2, Mode.ALL_OR_NOTHING), 1);

        assertThat(result.shortfall().reason()).isEqualTo(Reason.BUSY);
        assertThat(Group.vesselsOf(result.groups())).isEmpty();
        assertThat(held).containsExactly(handle("c1"));
        assertThat(events)
                .filteredOn(Observation.class::isInstance)
                .containsExactlyInAnyOrder(
                        new Observation(handle("a1"), Fact.ACQUIRED, NOW),
                        new Observation(handle("b1"), Fact.REFUSED, NOW),
                        new Observation(handle("a1"), Fact.RELEASED, NOW));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void partialKeepsOnlyWhatSatisfiesTheRules(long seed) {
        fleet("a1", "a2", "b1");
        refusing.add(handle("b1"));

        JobResult.Acquired result = finish(job(3, 2, Mode.PARTIAL), seed);

        assertThat(result.shortfall().reason()).isEqualTo(Reason.BUSY);
        assertThat(Group.handlesOf(result.groups())).hasSize(1).hasSameElementsAs(held);
    }

    @Test
    void aJobThatIsLockedOutSaysWhatItMayHold() {
        List<VesselHandle> unsettled = List.of(handle("a1"));
        JobRun settling = job(2, 2, Mode.ALL_OR_NOTHING).at(new Step.Release(unsettled, new Step.Choose(null)));

        List<Event> news =
                JobMachine.onReply(settling, new Reply.LoginRefused(), NOW).events();
        assertThat(news).hasSize(2).startsWith(new Observation(handle("a1"), Fact.ACQUIRED, NOW));
        assertThat(news).last().extracting("stranded").isEqualTo(unsettled);
    }

    @Test
    void tooFewCreditsIsSaidBeforeAnythingIsAcquired() {
        fleet("a1", "b1");
        credits = 1;

        assertThat(finish(job(2, 2, Mode.PARTIAL), 1).shortfall().message())
                .startsWith("The request needs 2 credits, and you have 1 of 1 left.");
        assertThat(events).hasSize(1);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aCallWithAnUnknownOutcomeLeaksNothing(long seed) {
        fleet("a1", "b1", "c1", "d1", "e1");
        accidents.add(new Reply.Failed("dropped", true));

        assertThat(Group.handlesOf(finish(job(2, 2, Mode.ALL_OR_NOTHING), seed).groups()))
                .hasSize(2)
                .hasSameElementsAs(held);
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void givesUpOnAClearinghouseThatKeepsFailing(Mode mode) {
        fleet("a1", "b1");
        accidents.addAll(Collections.nCopies(JobMachine.MAX_FAILURES, new Reply.Failed("fault", true)));

        assertThat(finish(job(2, 2, mode), 1).shortfall().reason()).isEqualTo(Reason.CLEARINGHOUSE_FAILED);
        assertThat(held).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void givesUpOnAClearinghouseThatKeepsRefusing(Mode mode) {
        String[] nodes = IntStream.range(0, 200).mapToObj(i -> "a" + i).toArray(String[]::new);
        fleet(nodes);
        Stream.of(nodes).forEach(node -> refusing.add(handle(node)));

        assertThat(finish(job(2, 1, mode), 1).shortfall().reason()).isEqualTo(Reason.REFUSED);
    }

    @Test
    void aJobFoundInTheMiddleOfACallReleasesWhatThatCallAskedFor() {
        fleet("a1", "b1");
        JobRun choosing = job(2, 2, Mode.ALL_OR_NOTHING).at(new Step.Choose(null));
        Plan plan = new Chooser(Rules.builtIn(), catalog.snapshot(), new RuleCalls(), new SplittableRandom(1))
                .choose(
                        choosing.request(),
                        choosing.held(),
                        Set.of(),
                        node -> false,
                        new Budget(Duration.ofDays(1), () -> 0));
        Transition aboutToCall = JobMachine.onPlan(choosing, plan);
        held.addAll(Group.handlesOf(plan.groups()));

        assertThat(aboutToCall.mustBeStored()).isTrue();
        assertThat(Group.handlesOf(finish(aboutToCall.run(), 1).groups()))
                .hasSize(2)
                .hasSameElementsAs(held);
    }

    @Test
    void aResumedJobDoesNotAskForWhatTheUserGotInTheMeantime() {
        fleet("a1", "b1");
        held.add(handle("a1"));
        accidents.add(new Reply.Failed("dropped", true));

        finish(job(2, 2, Mode.ALL_OR_NOTHING).at(new Step.Choose(null)), 1);

        assertThat(held).containsExactly(handle("a1"));
    }

    @Test
    void outwaitsAClearinghouseThatIsAway() {
        fleet("a1", "b1");
        outage = 10 * JobMachine.MAX_FAILURES;

        assertThat(finish(job(2, 2, Mode.ALL_OR_NOTHING), 1).shortfall()).isNull();
    }

    @Test
    void aRetryWithNoAnswerInTheCatalogMakesNoCall() {
        fleet("a1");
        outage = 1;
        RequestSpec request = request(2, 2, Mode.ALL_OR_NOTHING);

        JobResult.Acquired result = finish(
                JobRun.start(
                        new Job.Acquire(ID, ALICE, Job.Purpose.RETRY, request, Group.emptyFor(request), List.of())),
                1);

        assertThat(result.shortfall().reason()).isEqualTo(Reason.IMPOSSIBLE);
        assertThat(outage).isOne();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void twoLostAtOnceAreReplacedByTwoThatDoNotClashAtTheCreditLimit(long seed) {
        fleet("a1", "b1", "c1", "c2", "d1", "d2", "d3", "d4", "a2");
        credits = 3;

        JobResult.Acquired result = finish(repair(3, 3, 2, "a1", "b1", "c1"), seed);

        assertThat(result.shortfall()).isNull();
        assertThat(Group.handlesOf(result.groups())).hasSameElementsAs(held).contains(handle("c1"), handle("a2"));
        assertThat(Group.vesselsOf(result.groups()))
                .extracting(VesselDetails::city)
                .containsExactlyInAnyOrder("a", "c", "d");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRepairGivesUpNoMoreSoundVesselsThanItMust(long seed) {
        fleet("a1", "a2", "b1", "c1", "d1", "e1", "f1", "g1", "h1");

        finish(repair(5, 5, 0, "b1", "a1", "c1", "a2"), seed);

        assertThat(held).hasSize(5).contains(handle("b1"), handle("c1")).containsAnyOf(handle("a1"), handle("a2"));
    }

    @Test
    void aRepairWithNoReplacementReleasesNothing() {
        fleet("a1", "b1", "b2");

        JobResult.Acquired result = finish(repair(2, 2, 1, "a1", "b1"), 1);

        assertThat(result.shortfall()).isNotNull();
        assertThat(Group.handlesOf(result.groups())).hasSize(2).hasSameElementsAs(held);
    }

    @Test
    void vesselsThatOtherJobsHaveChosenAreLeftAlone() {
        fleet("a1", "b1", "c1");
        var chooser = new Chooser(Rules.builtIn(), catalog.snapshot(), new RuleCalls(), new SplittableRandom(1));

        Plan plan = JobMachine.plan(
                job(1, 1, Mode.PARTIAL),
                Set.of(handle("a1"), handle("c1")),
                node -> false,
                chooser,
                new Budget(Duration.ofDays(1), () -> 0));

        assertThat(Group.handlesOf(plan.groups())).containsExactly(handle("b1"));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aNodeThatHasRefusedIsNotAskedAgainWhileOthersWillDo(long seed) {
        vesselNames = List.of("v4", "v6", "v8", "v10");
        fleet("a1", "a2", "a3");
        Stream.of("a1", "a2").forEach(dead -> vesselNames.forEach(name -> refusing.add(new VesselHandle(dead, name))));

        assertThat(finish(job(1, 1, Mode.ALL_OR_NOTHING), seed).shortfall()).isNull();
        assertThat(events)
                .filteredOn(Observation.class::isInstance)
                .extracting(Event::key)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aNodeThatHasRefusedIsStillUsedWhenThereIsNoOther(long seed) {
        vesselNames = List.of("v4", "v6");
        fleet("a1");
        refusing.add(handle("a1"));

        assertThat(finish(job(1, 1, Mode.ALL_OR_NOTHING), seed).shortfall()).isNull();
    }

    @Test
    void vesselsOfACallWithAnUnknownOutcomeAwaitTheirWipeToo() {
        JobRun settling = job(1, 1, Mode.PARTIAL).at(new Step.Release(List.of(handle("a1")), new Step.CheckCredits()));

        assertThat(JobMachine.onReply(settling, new Reply.Done(), NOW).events())
                .containsExactly(new Observation(handle("a1"), Fact.RELEASED, NOW));
    }

    @Test
    void waitsForAWipeOnlyIfThatHelpsAndOnlyForSoLong() {
        fleet("a1", "b1");
        catalog.learn(new Observation(handle("a1"), Fact.RELEASED, NOW));
        var chooser = new Chooser(Rules.builtIn(), catalog.snapshot(), new RuleCalls(), new SplittableRandom(1));
        var endless = new Budget(Duration.ofDays(1), () -> 0);
        JobRun run = job(2, 2, Mode.ALL_OR_NOTHING).at(new Step.Choose(null));
        Plan busy = JobMachine.plan(run, Set.of(), node -> false, chooser, endless);
        Plan onceWiped =
                JobMachine.plan(run, Set.of(), node -> false, chooser.supposingFree(catalog.beingWiped()), endless);

        assertThat(JobMachine.onBusyPlan(run, busy, busy).run().step()).isEqualTo(new Step.Done(busy.explanation()));
        for (int second = 0; second < JobMachine.MAX_WIPE_WAITS; second++) {
            assertThat(JobMachine.mayAwaitWipes(run, busy)).isTrue();
            run = JobMachine.onBusyPlan(run, busy, onceWiped).run();
            assertThat(run.step()).isEqualTo(new Step.AwaitWipe());
        }
        assertThat(JobMachine.mayAwaitWipes(run, busy)).isFalse();
    }
}
