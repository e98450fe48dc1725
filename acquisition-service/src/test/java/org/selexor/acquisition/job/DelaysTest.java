package org.selexor.acquisition.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.request.Wait;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobId;

class DelaysTest {
    private static final JobId FIRST = new JobId("alice", "r", 1);
    private static final Step CALL = new Step.CheckCredits();

    private static Shift shift(long begunNanos) {
        var job = new Job.Release(FIRST, new SealedCredential("alice", "sealed", Instant.EPOCH), List.of());
        return new Shift("token", JobRun.start(job), false, Instant.EPOCH, null, begunNanos);
    }

    private static Delays.SlowJob slow(JobId id, boolean attended) {
        return new Delays.SlowJob(id, Instant.EPOCH, "", attended);
    }

    @Test
    void aJobThatNobodyWorksOnWaitsForTheCatalogWhileThatLoads() {
        assertThat(Delays.waitOf(slow(FIRST, false), null, false))
                .map(Wait::cause)
                .contains(Wait.Cause.CATALOG);
        assertThat(Delays.waitOf(slow(FIRST, true), null, false)).isEmpty();
        assertThat(Delays.waitOf(slow(FIRST, false), null, true)).isEmpty();
    }

    @Test
    void aWaitForTheClearinghouseCountsFromTheFirstCallAndNamesTheFailure() {
        Shift shift = shift(System.nanoTime());
        shift.wait.taking(CALL);
        Instant first = shift.wait.current().orElseThrow().since();
        shift.wait.callFailed(CALL, "No answer in 30 s");
        shift.wait.taking(new Step.Choose(null));
        shift.wait.taking(CALL);

        assertThat(Delays.waitOf(slow(FIRST, true), shift, true))
                .contains(new Wait(
                        Wait.Cause.CLEARINGHOUSE,
                        first,
                        "Waiting for the Clearinghouse to answer. A call has failed: No answer in 30 s."));
        assertThat(Delays.waitOf(slow(new JobId("alice", "s", 1), true), shift, true))
                .contains(new Wait(
                        Wait.Cause.EARLIER_JOB,
                        Instant.EPOCH,
                        "Waiting for an earlier job of yours, which waits for the Clearinghouse."));
    }

    @Test
    void aShiftIsNotSureToLastOnceAnotherReplicaCouldHaveTakenOver() {
        Shift shift = shift(System.nanoTime() - Duration.ofSeconds(9).toNanos());
        assertThat(shift.surelyLasts()).isFalse();

        shift.extended(System.nanoTime() + Duration.ofHours(1).toNanos());
        assertThat(shift.surelyLasts()).isTrue();
    }
}
