package org.selexor.acquisition.ledger;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.acquisition.booking.Booking;
import org.selexor.acquisition.job.JobLease;
import org.selexor.acquisition.plan.DryRuns;
import org.selexor.engine.registry.RuleFailure;
import org.selexor.model.http.BadInput;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobResult;

/**
 * Serves the job of a request with {@code startAt}: once to book, and once more if it is cancelled before it starts.
 */
@Singleton
class BookingJobs {
    private final BookingTable table;
    private final BookingScheduler keeper;
    private final DryRuns dryRuns;
    private final LeaseTerms terms;

    BookingJobs(BookingTable table, BookingScheduler keeper, DryRuns dryRuns, LedgerConfig config) {
        this.table = table;
        this.keeper = keeper;
        this.dryRuns = dryRuns;
        this.terms = LeaseTerms.of(config);
    }

    /** False if the ledger has changed meanwhile. */
    Uni<Boolean> attempt(JobLease jobLease, Job.Acquire job, RequestLedgerState standing) {
        RequestSpec request = job.request();
        Instant start = requireNonNull(request.startAt());
        Instant end = start.plus(terms.lengthOf(request));
        return table.load().chain(read -> {
            if (standing.isAborted()) {
                return table.end(read, jobLease, refused(job, LedgerLender.CANCELLED, null));
            } else if (!end.isAfter(read.now())) {
                return table.end(
                        read,
                        jobLease,
                        refused(
                                job,
                                Explanation.of(
                                        Explanation.Reason.IMPOSSIBLE, "Its time was over before it could be booked."),
                                null));
            }
            return dryRuns.booking(
                            request,
                            standing.creditsOverTime(read.now()),
                            standing.refusal(
                                    request.vesselCount(),
                                    Collections.max(List.of(start, read.now())),
                                    end,
                                    read.now()))
                    .chain(plan -> Group.vesselsOf(plan.groups()).isEmpty()
                            ? table.end(
                                    read, jobLease, refused(job, requireNonNull(plan.explanation()), plan.expectedAt()))
                            : table.book(read, jobLease, booking(job, plan)).invoke(keeper::wake))
                    .onFailure(failure -> failure instanceof RuleFailure || failure instanceof BadInput)
                    .recoverWithUni(failure -> table.end(
                            read,
                            jobLease,
                            refused(
                                    job,
                                    Explanation.of(
                                            Explanation.Reason.RULE_FAILED, String.valueOf(failure.getMessage())),
                                    null)));
        });
    }

    private Booking booking(Job.Acquire job, Plan plan) {
        return new Booking(
                job.id(),
                job.request(),
                terms.marginOf(job.request()),
                Group.keeping(plan.groups(), vessel -> true),
                plan.explanation(),
                null);
    }

    private static JobResult refused(Job.Acquire job, Explanation why, @Nullable Instant earliest) {
        return new JobResult.Acquired(
                job.id(), job.purpose(), job.held(), why, List.of(), null, new JobResult.Prospect(false, earliest));
    }
}
