package org.selexor.request.life;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.model.Event;
import org.selexor.model.Json;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Explanation.Reason;
import org.selexor.model.request.CheckedRequest;
import org.selexor.model.request.Group;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.HistoryEntry;
import org.selexor.model.request.HistoryEntry.Kind;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RequestSpec.Mode;
import org.selexor.model.request.Status;
import org.selexor.model.request.Wait;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Command;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobId;
import org.selexor.model.work.JobResult;
import org.selexor.model.work.Unfit;

class LifecycleTest {
    private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");
    private static final Duration LEASE = Duration.ofHours(4);
    private static final Duration DAY = Duration.ofDays(1);
    private static final Explanation BUSY = Explanation.of(Reason.BUSY, "Taken.");
    private static final Explanation CANCELLED = Explanation.of(Reason.CANCELLED, "Cancelled.");
    private static final Explanation REFUSED = Explanation.of(Reason.LOGIN_REFUSED, "Refused.");

    private final Lifecycle lifecycle = new Lifecycle(new Policy(Duration.ofMinutes(1), Duration.ofSeconds(10), 3));
    private Instant now = START;
    private SealedCredential alice = new SealedCredential("alice", "sealed", START);
    private Duration heartbeat;
    private Life life;

    private void submit(Mode mode, Duration waitFor, Duration keepFor) {
        var request = new RequestSpec(
                List.of(new GroupSpec("0", 2, List.of(), false)),
                mode,
                false,
                null,
                waitFor,
                keepFor,
                Map.of(),
                heartbeat);
        life = lifecycle
                .accept(new Command.Submit("r", alice, now, new CheckedRequest(request, "2 vessels")), now)
                .life();
    }

    private void fulfil(Duration keepFor) {
        submit(Mode.ALL_OR_NOTHING, null, keepFor);
        acquired(null, "a", "b");
    }

    private static VesselHandle handle(String node) {
        return new VesselHandle(node, "v4");
    }

    private static List<Group> holding(Instant until, String... nodes) {
        return List.of(new Group(
                "0",
                2,
                Stream.of(nodes)
                        .map(node -> new VesselDetails(
                                node,
                                handle(node),
                                node,
                                "v4",
                                node,
                                null,
                                1224,
                                null,
                                null,
                                null,
                                null,
                                "home",
                                null,
                                Map.of(),
                                null,
                                null,
                                null,
                                null,
                                until))
                        .toList()));
    }

    private static List<Group> holding(String... nodes) {
        return holding(START.plus(LEASE), nodes);
    }

    private Job job() {
        return life.running() == null ? null : life.running().job();
    }

    private Status status() {
        return life.shown().status();
    }

    /** Delivers a message twice, through the stored form, and gives the jobs that it issued. */
    private List<Event> deliver(Event message) {
        Change first = apply(message);
        life = Json.read(Json.write(first.life()), Life.class);
        assertThat(apply(message)).as("the second delivery").isEqualTo(new Change(first.life(), List.of()));
        return first.events().stream().filter(Job.class::isInstance).toList();
    }

    private Change apply(Event message) {
        return message instanceof Command command
                ? lifecycle.on(life, command, now)
                : lifecycle.on(life, (JobResult) message, now);
    }

    private void acquired(Explanation shortfall, String... nodes) {
        deliver(new JobResult.Acquired(
                job().id(), ((Job.Acquire) job()).purpose(), holding(nodes), shortfall, List.of(), null));
    }

    private void checked(List<Group> groups, Unfit... unfit) {
        var check = (Job.Check) job();
        Instant renewableTo = check.renew() ? now.plus(Duration.ofDays(7)).minusSeconds(60) : null;
        deliver(new JobResult.Checked(check.id(), groups, List.of(unfit), null, false, renewableTo, List.of()));
    }

    private void released(String... nodes) {
        assertThat(((Job.Release) job()).handles())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(nodes).map(LifecycleTest::handle).toList());
        deliver(new JobResult.Released(job().id(), null));
    }

    private void at(Instant time) {
        now = time;
        life = lifecycle.onTime(life, now).life();
    }

    private Instant tick() {
        now = now.plusMillis(1);
        return now;
    }

    private List<Event> cancel() {
        return deliver(new Command.Cancel("r", alice, tick()));
    }

    private void logIn() {
        alice = new SealedCredential("alice", "new", tick());
        deliver(new Command.Login(alice));
    }

    @Test
    void goesFromAcceptedToReleasedAndForgetsTheCredential() {
        submit(Mode.PARTIAL, null, null);
        deliver(new JobResult.Progress(job().id(), 1, holding()));
        assertThat(status()).isEqualTo(Status.WORKING);
        acquired(null, "a", "b");
        assertThat(status()).isEqualTo(Status.FULFILLED);

        deliver(new Command.Release("r", alice, tick(), List.of(), List.of(handle("a"), handle("other"))));
        cancel();
        released("a");
        assertThat(life.shown().groups()).isEqualTo(holding("b"));
        released("b");

        assertThat(status()).isEqualTo(Status.RELEASED);
        assertThat(life.shown().version()).isEqualTo(5);
        assertThat(Json.write(life)).doesNotContain("sealed");
        assertThat(life.history())
                .extracting(HistoryEntry::kind)
                .containsExactly(
                        Kind.ACCEPTED, Kind.ACQUIRED, Kind.RELEASING, Kind.RELEASED, Kind.RELEASED, Kind.ENDED);
    }

    @Test
    void aShortfallIsPartialWithSomeVesselsAndFailedWithNone() {
        submit(Mode.PARTIAL, null, DAY);
        acquired(BUSY, "a");
        assertThat(status()).isEqualTo(Status.PARTIAL);
        assertThat(job()).as("what it never had is not repaired").isNull();

        submit(Mode.PARTIAL, null, null);
        acquired(BUSY);
        assertThat(status()).isEqualTo(Status.FAILED);
        assertThat(life.shown().explanation()).isEqualTo(BUSY);
        assertThat(life.history().get(1).message()).isEqualTo("It ended as failed. Taken.");
    }

    @Test
    void cancellingWhileAcquiringReleasesWhatTheJobGets() {
        submit(Mode.PARTIAL, null, null);

        assertThat(cancel()).containsExactly(new Job.Abort(job().id(), alice));
        acquired(BUSY, "a");
        released("a");

        assertThat(status()).isEqualTo(Status.CANCELLED);
    }

    @Test
    void lateProgressChangesNothing() {
        submit(Mode.PARTIAL, null, null);
        JobId id = job().id();
        deliver(new JobResult.Progress(id, 2, holding("a")));
        assertThat(apply(new JobResult.Progress(id, 1, holding())).events()).isEmpty();
        acquired(null, "a", "b");
        assertThat(apply(new JobResult.Progress(id, 3, holding("a"))).events()).isEmpty();
    }

    @Test
    void vesselsThatAJobCouldNotGiveBackAreReleasedAtTheNextLogin() {
        submit(Mode.ALL_OR_NOTHING, null, null);
        deliver(new JobResult.Acquired(
                job().id(), Job.Purpose.FIRST, holding("a"), REFUSED, List.of(handle("maybe")), null));
        assertThat(status()).isEqualTo(Status.DEGRADED);

        logIn();

        assertThat(job().credential()).isEqualTo(alice);
        released("a", "maybe");
        assertThat(status()).isEqualTo(Status.FAILED);
    }

    @Test
    void aCancelledRequestWhoseReleaseIsRefusedDoesNotStayWorking() {
        submit(Mode.PARTIAL, null, null);
        cancel();
        acquired(BUSY, "a");
        deliver(new JobResult.Released(job().id(), REFUSED));
        assertThat(status()).isEqualTo(Status.DEGRADED);

        logIn();
        released("a");

        assertThat(status()).isEqualTo(Status.CANCELLED);
        assertThat(life.shown().explanation()).isNull();
    }

    @Test
    void anotherUsersCommandIsIgnored() {
        fulfil(null);

        assertThat(deliver(new Command.Cancel("r", new SealedCredential("bob", "sealed", now), tick())))
                .isEmpty();
    }

    @Test
    void expiresOnceTheClearinghouseSaysSo() {
        fulfil(null);
        at(START.plus(LEASE).plusSeconds(1));
        assertThat(((Job.Check) job()).renew()).isFalse();
        assertThat(status()).isEqualTo(Status.FULFILLED);

        checked(holding());

        assertThat(status()).isEqualTo(Status.EXPIRED);
        assertThat(life.shown().explanation()).isNull();
    }

    @Test
    void aKeptRequestIsRenewedHalfwayAndReleasedAtTheEnd() {
        fulfil(DAY);
        at(START.plus(LEASE.dividedBy(2)).minusSeconds(1));
        assertThat(((Job.Check) job()).renew()).isFalse();
        checked(holding("a", "b"));
        at(life.dueAt());
        assertThat(((Job.Check) job()).renew()).isTrue();
        checked(holding(now.plus(Duration.ofDays(7)), "a", "b"));

        at(START.plus(DAY));
        released("a", "b");

        assertThat(status()).isEqualTo(Status.RELEASED);
    }

    @Test
    void aRenewalThatChangedNothingIsNotCalledOneAndIsTriedAgain() {
        fulfil(DAY);
        at(START.plus(Duration.ofHours(2)));

        checked(holding("a", "b"));

        assertThat(life.history()).extracting(HistoryEntry::kind).endsWith(Kind.RENEWAL_FAILED);
        assertThat(life.shown().explanation().reason()).isEqualTo(Reason.NOT_RENEWED);
        at(life.dueAt());
        assertThat(((Job.Check) job()).renew()).isTrue();
        checked(holding(now.plus(Duration.ofDays(7)), "a", "b"));
        assertThat(status()).isEqualTo(Status.FULFILLED);
    }

    @Test
    void aRefusalOfAnOlderSealOfTheSameKeyLocksNothingOut() {
        fulfil(null);
        cancel();
        Job refused = job();
        deliver(new Command.Login(new SealedCredential("alice", "sealed anew", alice.checkedAt())));

        deliver(new JobResult.Released(refused.id(), REFUSED));

        assertThat(job().credential().sealedKey()).isEqualTo("sealed anew");
        assertThat(life.lockedOutAt()).isNull();
    }

    @Test
    void aRegeneratedKeyStopsRenewalUntilALoginWithALaterOne() {
        fulfil(DAY);
        SealedCredential old = alice;
        at(START.plus(Duration.ofHours(2)));
        deliver(new JobResult.Checked(job().id(), null, List.of(), REFUSED, false, null, List.of()));
        deliver(new Command.Login(old));
        assertThat(status()).isEqualTo(Status.DEGRADED);
        assertThat(life.shown().explanation().message()).contains("Log in with the current key");
        assertThat(job()).isNull();

        logIn();
        deliver(new Command.Login(old));

        assertThat(((Job.Check) job()).renew()).isTrue();
        assertThat(life.credential()).isEqualTo(alice);
        assertThat(status()).isEqualTo(Status.FULFILLED);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withNoLoginItEndsOnceItsTimeIsOverAndNothingCanBeHeld(boolean renewSent) {
        fulfil(DAY);
        at(START.plus(Duration.ofHours(2)));
        deliver(new JobResult.Checked(job().id(), null, List.of(), REFUSED, renewSent, null, List.of()));

        while (life.dueAt() != null) {
            assertThat(life.dueAt()).isAfter(now);
            at(life.dueAt());
        }

        assertThat(status()).isEqualTo(Status.RELEASED);
        assertThat(now)
                .isEqualTo(renewSent ? START.plus(Duration.ofHours(2)).plus(Duration.ofDays(7)) : START.plus(DAY));
        assertThat(life.credential()).isNull();
    }

    @Test
    void repairsBackOffAndStopUntilTheUserRenews() {
        fulfil(DAY);
        at(life.dueAt());
        checked(holding("a"));
        var pauses = new ArrayList<Duration>();
        for (int attempt = 0; attempt < 2; attempt++) {
            acquired(BUSY, "a");
            pauses.add(Duration.between(now, life.dueAt()));
            at(life.dueAt());
        }
        acquired(BUSY, "a");
        at(now.plus(Duration.ofHours(1)));
        checked(holding("a"));

        assertThat(pauses).containsExactly(Duration.ofSeconds(10), Duration.ofSeconds(20));
        assertThat(job()).isNull();
        assertThat(status()).isEqualTo(Status.DEGRADED);

        deliver(new Command.Renew("r", alice, tick()));
        checked(holding(now.plus(DAY), "a"));
        acquired(null, "a", "c");
        assertThat(status()).isEqualTo(Status.FULFILLED);
        assertThat(life.shown().explanation()).isNull();
    }

    @Test
    void aNodeThatComesBackNeedsNoReplacement() {
        fulfil(DAY);
        at(life.dueAt());
        checked(holding("a", "b"), new Unfit(handle("b"), "Dead."));
        assertThat(((Job.Acquire) job()).unfit()).containsExactly(handle("b"));
        acquired(BUSY, "a", "b");
        assertThat(status()).isEqualTo(Status.DEGRADED);

        at(now.plusSeconds(60));
        checked(holding("a", "b"));

        assertThat(status()).isEqualTo(Status.FULFILLED);
        assertThat(job()).isNull();
    }

    @Test
    void whatTheUserReleasesIsNeitherCountedNorReplaced() {
        fulfil(DAY);
        at(life.dueAt());
        checked(holding("a"));

        assertThat(deliver(new Command.Release("r", alice, tick(), List.of(), List.of(handle("a")))))
                .singleElement()
                .isInstanceOf(Job.Abort.class);
        acquired(Explanation.of(Reason.CANCELLED, "Cancelled."), "a");
        released("a");

        assertThat(((Job.Acquire) job()).request().vesselCount()).isOne();
        assertThat(Group.vesselsOf(((Job.Acquire) job()).held())).isEmpty();
    }

    @Test
    void aRequestThatIsNotKeptSaysWhatItLost() {
        fulfil(null);
        at(life.dueAt());

        checked(holding("a"));

        assertThat(status()).isEqualTo(Status.DEGRADED);
        assertThat(life.shown().explanation().message()).startsWith("The Clearinghouse no longer lists b as yours.");
        assertThat(job()).isNull();
    }

    @Test
    void aWaitingRequestHoldsNothingUntilItsLastAttempt() {
        submit(Mode.PARTIAL, DAY, null);
        assertThat(((Job.Acquire) job()).request().mode()).isEqualTo(Mode.ALL_OR_NOTHING);
        acquired(BUSY);
        assertThat(status()).isEqualTo(Status.WAITING);
        assertThat(((Job.Acquire) job()).queuedAt()).isEqualTo(START);
        assertThat(((Job.Acquire) job()).request().mode()).isEqualTo(Mode.ALL_OR_NOTHING);

        at(life.dueAt());

        assertThat(now).isEqualTo(START.plus(DAY));
        assertThat(life.running().aborted()).isTrue();
        acquired(CANCELLED);
        assertThat(((Job.Acquire) job()).queuedAt()).isNull();
        assertThat(((Job.Acquire) job()).request().mode()).isEqualTo(Mode.PARTIAL);
        acquired(BUSY, "a");
        assertThat(status()).isEqualTo(Status.PARTIAL);
    }

    @Test
    void aWaitingRequestThatIsCancelledLeavesTheQueue() {
        submit(Mode.ALL_OR_NOTHING, DAY, null);
        acquired(BUSY);

        assertThat(cancel()).singleElement().isInstanceOf(Job.Abort.class);
        at(life.dueAt());
        assertThat(life.shown().waitingOn().cause()).isEqualTo(Wait.Cause.ACQUISITION_SERVICE);
        acquired(CANCELLED);
        assertThat(status()).isEqualTo(Status.CANCELLED);
    }

    @Test
    void aWaitingRequestShowsItsForecastForAsLongAsItWaits() {
        submit(Mode.ALL_OR_NOTHING, DAY, null);
        acquired(BUSY);
        var wait = new Wait(Wait.Cause.VESSELS, START, "Waiting for 2 vessels, held by ci.");

        deliver(new JobResult.Delayed(job().id(), tick(), wait, START.plus(LEASE)));
        at(START.plusSeconds(600));

        assertThat(life.shown().waitingOn()).isEqualTo(wait);
        assertThat(life.shown().expectedAt()).isEqualTo(START.plus(LEASE));
        acquired(null, "a", "b");
        assertThat(life.shown().expectedAt()).isNull();
    }

    @Test
    void aRequestThatKeepsMissingItsTurnPausesLongerAndKeepsItsAge() {
        submit(Mode.ALL_OR_NOTHING, DAY, null);
        acquired(BUSY);
        acquired(BUSY);

        for (int seconds : List.of(1, 2, 4, 8, 16, 16)) {
            assertThat(((Job.Acquire) job()).queuedAt()).isEqualTo(START);
            acquired(BUSY);
            assertThat(job()).isNull();
            assertThat(life.dueAt()).isEqualTo(now.plusSeconds(seconds));
            at(life.dueAt());
        }
    }

    @Test
    void theDeadlineDoesNotStopOneThatIsGettingItsVessels() {
        submit(Mode.ALL_OR_NOTHING, DAY, null);
        acquired(BUSY);
        deliver(new JobResult.Progress(job().id(), 2, holding("a")));

        at(START.plus(DAY));

        assertThat(life.running().aborted()).isFalse();
    }

    @Test
    void aHopelessRequestDoesNotWaitButTakesWhatItCanIfPartial() {
        for (Mode mode : Mode.values()) {
            submit(mode, DAY, null);
            deliver(new JobResult.Acquired(job().id(), Job.Purpose.FIRST, holding(), BUSY, List.of(), null, true));
            if (mode == Mode.PARTIAL) {
                assertThat(((Job.Acquire) job()).request().mode()).isEqualTo(Mode.PARTIAL);
                acquired(BUSY, "a");
            }
            assertThat(status()).isEqualTo(mode == Mode.PARTIAL ? Status.PARTIAL : Status.FAILED);
        }
    }

    @Test
    void theHistoryIsBoundedAndKeepsBothEnds() {
        fulfil(null);
        for (int i = 0; i < 2 * Draft.MAX_HISTORY; i++) {
            deliver(new Command.Renew("r", alice, tick()));
            checked(holding(now.plus(Duration.ofDays(7)), "a", "b"));
        }
        cancel();

        assertThat(life.history())
                .hasSize(Draft.MAX_HISTORY)
                .extracting(HistoryEntry::kind)
                .startsWith(Kind.ACCEPTED)
                .endsWith(Kind.RELEASING);
    }

    @Test
    void saysWhatItsJobWaitsForUntilThatEnds() {
        submit(Mode.ALL_OR_NOTHING, null, null);
        assertThat(life.shown().waitingOn()).isNull();

        at(life.dueAt());
        assertThat(life.shown().waitingOn())
                .extracting(Wait::cause, Wait::since)
                .containsExactly(Wait.Cause.ACQUISITION_SERVICE, START);

        var earlier = new JobResult.Delayed(job().id(), tick(), new Wait(Wait.Cause.CATALOG, START, "Catalog."), null);
        var later = new JobResult.Delayed(
                job().id(), tick(), new Wait(Wait.Cause.CLEARINGHOUSE, now, "Clearinghouse."), null);
        Stream.of(earlier, later, earlier).forEach(this::deliver);
        assertThat(life.shown().waitingOn()).isEqualTo(later.waitingOn());

        at(life.dueAt());
        assertThat(life.shown().waitingOn())
                .as("once the reports have stopped")
                .extracting(Wait::cause, Wait::since)
                .containsExactly(Wait.Cause.ACQUISITION_SERVICE, later.at());

        acquired(null, "a", "b");
        assertThat(life.shown().waitingOn()).isNull();
    }

    @Test
    void aSlowRoutineCheckShowsOnlyOnceAReleaseIsQueuedBehindIt() {
        fulfil(null);
        at(life.dueAt());
        var wait = new Wait(Wait.Cause.CLEARINGHOUSE, now, "Clearinghouse.");
        deliver(new JobResult.Delayed(job().id(), tick(), wait, null));
        assertThat(life.shown().waitingOn()).isNull();

        cancel();
        assertThat(life.shown().waitingOn()).isEqualTo(wait);
    }

    @Test
    void oneUsersRequestsAreCheckedTogetherOnceAPeriod() {
        var due = new TreeSet<Instant>();
        for (int second = 0; second < 60; second++) {
            now = START.plusSeconds(second);
            fulfil(null);
            assertThat(life.dueAt()).isBetween(now.plusSeconds(30), now.plusSeconds(90));
            due.add(life.dueAt());
        }
        assertThat(due).isSubsetOf(due.first(), due.first().plusSeconds(60));

        at(life.dueAt());
        assertThat(((Job.Check) job()).dueAt()).isEqualTo(now);
        now = now.plusSeconds(3);
        checked(holding("a", "b"));
        assertThat(life.dueAt()).isEqualTo(now.plusSeconds(57));
    }

    private void fulfilWithHeartbeats() {
        heartbeat = Duration.ofMinutes(2);
        fulfil(null);
    }

    @Test
    void aMissedHeartbeatReleasesEverything() {
        fulfilWithHeartbeats();

        life = lifecycle.onOverdueHeartbeat(life, tick()).life();
        released("a", "b");

        assertThat(status()).isEqualTo(Status.RELEASED);
        assertThat(life.shown().explanation().message()).contains("No heartbeat came for 2 minutes");
    }

    @Test
    void anOperatorsEndReleasesEverythingAndShowsTheReason() {
        fulfil(DAY);

        deliver(new Command.End("r", "alice", tick(), "admin", "The rack moves."));
        released("a", "b");

        assertThat(status()).isEqualTo(Status.RELEASED);
        assertThat(life.shown().explanation().message()).contains("admin", "The rack moves.");
    }

    @Test
    void aRunningCommandKeepsItsMachinesAfterAnEndUntilItHasStopped() {
        fulfilWithHeartbeats();

        assertThat(deliver(new Command.End("r", "alice", tick(), "admin", "The rack moves.")))
                .isEmpty();
        assertThat(life.notice().message()).contains("The rack moves.");
        assertThat(life.shown().groups()).isEqualTo(holding("a", "b"));

        cancel();
        released("a", "b");
        assertThat(status()).isEqualTo(Status.RELEASED);
    }

    @Test
    void anEndThatNamesAnotherUserDoesNothing() {
        fulfil(DAY);

        assertThat(deliver(new Command.End("r", "bob", tick(), "admin", "No."))).isEmpty();
        assertThat(status()).isEqualTo(Status.FULFILLED);
    }

    @Test
    void anExtensionIsCarriedToTheLenderAndNeverShortens() {
        fulfil(DAY);
        Instant later = START.plus(DAY.multipliedBy(2));

        deliver(new Command.Extend("r", alice, tick(), later));
        assertThat(((Job.Check) job()).keepUntil()).isEqualTo(later);
        deliver(new Command.Extend("r", alice, tick(), START.plus(DAY)));

        assertThat(life.shown().keepUntil()).isEqualTo(later);
    }

    @Test
    void aRecheckDuringACheckLeadsToAnother() {
        fulfil(DAY);
        deliver(new Command.Recheck("r", "alice", tick()));
        JobId first = job().id();

        deliver(new Command.Recheck("r", "alice", tick()));
        checked(holding("a", "b"));

        assertThat(((Job.Check) job()).id()).isNotEqualTo(first);
    }
}
