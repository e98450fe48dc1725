package org.selexor.acquisition.job;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.selexor.acquisition.index.VesselFeed;
import org.selexor.acquisition.lease.Lender;
import org.selexor.acquisition.queue.Scheduler;
import org.selexor.messaging.Inbox;
import org.selexor.messaging.Sequentially;
import org.selexor.model.work.Job;
import org.selexor.outbox.InFlightWork;

/**
 * Runs each user's jobs in order, and different users' side by side. A call takes seconds, so a job is stored and
 * acknowledged first, and then worked on from the journal.
 */
@ApplicationScoped
class UserJobQueues {
    private static final Duration PAUSE = Duration.ofSeconds(2);
    private static final int PAUSES_AT_SHUTDOWN = 15;

    private final Inbox inbox;
    private final Journal journal;
    private final JobLeases jobLeases;
    private final Lender lender;
    private final VesselFeed feed;
    private final Scheduler scheduler;

    /** The users whose jobs are being run, and whether more has arrived since the journal was last read. */
    private final Map<String, Boolean> running = new ConcurrentHashMap<>();

    private final InFlightWork activeQueues = new InFlightWork();
    private volatile boolean stopping;

    UserJobQueues(
            Inbox inbox, Journal journal, JobLeases jobLeases, Lender lender, VesselFeed feed, Scheduler scheduler) {
        this.inbox = inbox;
        this.journal = journal;
        this.jobLeases = jobLeases;
        this.lender = lender;
        this.feed = feed;
        this.scheduler = scheduler;
    }

    @Incoming("jobs")
    Uni<Void> on(ConsumerRecords<String, String> records) {
        return inbox.handle("store job", records, Job.class, this::store);
    }

    private Uni<Void> store(List<Job> jobs) {
        List<Job> work =
                jobs.stream().filter(job -> !(job instanceof Job.Abort)).toList();
        List<Job> aborts = jobs.stream().filter(Job.Abort.class::isInstance).toList();
        return journal.add(work, lender::settlesAtOnce)
                .call(() -> Sequentially.each(aborts, abort -> journal.abort(abort.id())))
                .invoke(() -> jobs.forEach(job -> {
                    if (job instanceof Job.Acquire acquire && acquire.queuedAt() != null) {
                        scheduler.onArrival();
                    } else {
                        wake(job.id().user());
                    }
                }));
    }

    void onTurn(@Observes Scheduler.Turn turn) {
        wake(turn.user());
    }

    /** Waits for running jobs. One that does not end in time is resumed from the journal, as after a crash. */
    void drain(@Observes ShutdownEvent shutdown) throws InterruptedException {
        stopping = true;
        for (int pause = 0; pause < PAUSES_AT_SHUTDOWN && !activeQueues.awaitEnd(PAUSE); pause++) {
            // The scheduler has stopped by now.
            jobLeases.extendOwn().subscribe().with(extended -> {}, failure -> {});
        }
    }

    /** Extends this replica's job leases, and picks up jobs left by a dead replica or a failure. */
    @Scheduled(
            every = "2s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> sweep() {
        return jobLeases
                .extendOwn()
                .chain(jobLeases::usersWithNobodyAtWork)
                .invoke(users -> users.forEach(this::wake))
                .replaceWithVoid();
    }

    private void wake(String user) {
        if (running.put(user, true) == null) {
            activeQueues.begin();
            runNext(user);
        }
    }

    private void runNext(String user) {
        running.put(user, false);
        feed.isLoaded()
                .chain(loaded -> loaded && !stopping
                        ? jobLeases.begin(user)
                        : Uni.createFrom().item(Optional.<JobLease>empty()))
                .call(jobLease -> jobLease.map(this::work).orElseGet(Uni.createFrom()::voidItem))
                .subscribe()
                .with(
                        jobLease -> {
                            if (jobLease.isPresent() || !running.remove(user, false)) {
                                runNext(user);
                            } else {
                                activeQueues.end();
                            }
                        },
                        failure -> {
                            running.remove(user);
                            activeQueues.end();
                            Log.errorf(failure, "A job of %s was interrupted, and will be resumed", user);
                        });
    }

    private Uni<Void> work(JobLease jobLease) {
        return jobLeases.during(jobLease, () -> lender.serve(jobLease)).invoke(() -> {
            if (!(jobLease.job() instanceof Job.Check)) {
                scheduler.onChange();
            }
        });
    }
}
