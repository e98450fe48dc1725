package org.selexor.request.life;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.selexor.model.Json;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.request.HistoryEntry;
import org.selexor.model.request.HistoryEntry.Kind;
import org.selexor.model.request.RequestSpec.Mode;
import org.selexor.model.request.Status;
import org.selexor.model.request.Wait;
import org.selexor.model.work.Command;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobId;
import org.selexor.model.work.JobResult;

class LifecycleTest extends LifeRig {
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
    void theHistoryIsBoundedAndKeepsBothEnds() {
        fulfil(null);
        for (int i = 0; i < 2 * RequestDraft.MAX_HISTORY; i++) {
            deliver(new Command.Renew("r", alice, tick()));
            checked(holding(now.plus(Duration.ofDays(7)), "a", "b"));
        }
        cancel();

        assertThat(life.history())
                .hasSize(RequestDraft.MAX_HISTORY)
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

    @Test
    void oneThatLosesAVesselWhileItEndsDoesNotPassForWhole() {
        fulfil(Duration.ofSeconds(100));
        at(START.plusSeconds(99));
        assertThat(job()).isInstanceOf(Job.Check.class);
        at(START.plusSeconds(100));

        checked(holding("b"));

        assertThat(status()).isEqualTo(Status.DEGRADED);
        released("b");
        assertThat(status()).isEqualTo(Status.RELEASED);
    }
}
