package org.selexor.request.life;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Explanation.Reason;
import org.selexor.model.request.HistoryEntry;
import org.selexor.model.request.RequestSpec.Mode;
import org.selexor.model.request.Status;
import org.selexor.model.request.Wait;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobResult;

/** Requests in the queue, and bookings that have not started. */
class WaitingTest extends LifeRig {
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
            deliver(new JobResult.Acquired(
                    job().id(),
                    Job.Purpose.FIRST,
                    holding(),
                    BUSY,
                    List.of(),
                    null,
                    new JobResult.Prospect(false, null)));
            if (mode == Mode.PARTIAL) {
                assertThat(((Job.Acquire) job()).request().mode()).isEqualTo(Mode.PARTIAL);
                acquired(BUSY, "a");
            }
            assertThat(status()).isEqualTo(mode == Mode.PARTIAL ? Status.PARTIAL : Status.FAILED);
        }
    }

    private void book() {
        startAt = START.plus(DAY);
        submit(Mode.ALL_OR_NOTHING, null, LEASE);
        deliver(new JobResult.Booked(job().id(), tick(), holding("a", "b"), null));
    }

    @Test
    void aBookingWaitsHoldingNothingUntilItsJobStartsIt() {
        book();
        at(startAt.minusSeconds(1));

        assertThat(status()).isEqualTo(Status.WAITING);
        assertThat(life.shown().groups()).isEqualTo(holding());
        assertThat(life.shown().expectedAt()).isEqualTo(startAt);
        assertThat(life.shown().waitingOn().message())
                .isEqualTo("Booked a, b from Wed 2030-01-02 01:00 CET until Wed 2030-01-02 05:00 CET.");

        deliver(new JobResult.Acquired(
                job().id(),
                Job.Purpose.FIRST,
                holding(startAt.plus(LEASE), "a", "b"),
                null,
                List.of(),
                startAt.plus(LEASE)));
        assertThat(status()).isEqualTo(Status.FULFILLED);
        assertThat(life.shown().booked()).isNull();
        assertThat(life.shown().keepUntil()).isEqualTo(startAt.plus(LEASE));
    }

    @Test
    void theLatestNewsOfABookingHoldsAndEachIsInItsHistory() {
        book();
        var trouble = new JobResult.Booked(
                job().id(), tick(), holding("a", "b"), Explanation.of(Reason.VESSEL_LOST, "b is drained."));

        deliver(trouble);
        assertThat(status()).isEqualTo(Status.WAITING);
        assertThat(life.shown().explanation()).isEqualTo(trouble.trouble());
        deliver(new JobResult.Booked(job().id(), tick(), holding("a", "c"), null));
        deliver(trouble);

        assertThat(life.shown().booked()).isEqualTo(holding("a", "c"));
        assertThat(life.shown().explanation()).isNull();
        assertThat(life.history())
                .extracting(HistoryEntry::message)
                .endsWith("b is drained.", "The booking has moved from b to c.");
    }

    @Test
    void aBookingThatStartsAsItIsCancelledIsReleased() {
        book();

        assertThat(cancel()).singleElement().isInstanceOf(Job.Abort.class);
        acquired(null, "a", "b");
        released("a", "b");

        assertThat(status()).isEqualTo(Status.CANCELLED);
    }
}
