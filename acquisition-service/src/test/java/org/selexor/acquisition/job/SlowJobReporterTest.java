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

class SlowJobReporterTest {
    private static final JobId FIRST = new JobId("alice", "r", 1);
    private static final Step CALL = new Step.CheckCredits();

    private static JobLease jobLease(long begunNanos) {
        var job = new Job.Release(FIRST, new SealedCredential("alice", "sealed", Instant.EPOCH), List.of());
        return new JobLease("token", JobRun.start(job), false, Instant.EPOCH, null, begunNanos);
    }

    private static SlowJobReporter.SlowJob slow(JobId id, boolean attended) {
        return new SlowJobReporter.SlowJob(id, Instant.EPOCH, "", attended);
    }

    @Test
    void aJobThatNobodyWorksOnWaitsForTheCatalogWhileThatLoads() {
        assertThat(SlowJobReporter.waitOf(slow(FIRST, false), null, false))
                .map(Wait::cause)
                .contains(Wait.Cause.CATALOG);
        assertThat(SlowJobReporter.waitOf(slow(FIRST, true), null, false)).isEmpty();
        assertThat(SlowJobReporter.waitOf(slow(FIRST, false), null, true)).isEmpty();
    }

    @Test
    void aWaitForTheClearinghouseCountsFromTheFirstCallAndNamesTheFailure() {
        JobLease jobLease = jobLease(System.nanoTime());
        jobLease.wait.taking(CALL);
        Instant first = jobLease.wait.current().orElseThrow().since();
        jobLease.wait.callFailed(CALL, "No answer in 30 s");
        jobLease.wait.taking(new Step.Choose(null));
        jobLease.wait.taking(CALL);

        assertThat(SlowJobReporter.waitOf(slow(FIRST, true), jobLease, true))
                .contains(new Wait(
                        Wait.Cause.CLEARINGHOUSE,
                        first,
                        "Waiting for the Clearinghouse to answer. A call has failed: No answer in 30 s."));
        assertThat(SlowJobReporter.waitOf(slow(new JobId("alice", "s", 1), true), jobLease, true))
                .contains(new Wait(
                        Wait.Cause.EARLIER_JOB,
                        Instant.EPOCH,
                        "Waiting for an earlier job of yours, which waits for the Clearinghouse."));
    }

    @Test
    void aShiftIsNotSureToLastOnceAnotherReplicaCouldHaveTakenOver() {
        JobLease jobLease = jobLease(System.nanoTime() - Duration.ofSeconds(9).toNanos());
        assertThat(jobLease.surelyLasts()).isFalse();

        jobLease.extended(System.nanoTime() + Duration.ofHours(1).toNanos());
        assertThat(jobLease.surelyLasts()).isTrue();
    }
}
