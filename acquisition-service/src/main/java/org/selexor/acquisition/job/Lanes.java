package org.selexor.acquisition.job;

import io.quarkus.logging.Log;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.selexor.acquisition.index.VesselFeed;
import org.selexor.messaging.Envelope;
import org.selexor.model.work.Job;

/**
 * Runs each user's jobs in order, and different users' side by side. A call takes seconds, so a job is stored and
 * acknowledged first, and then worked on from the journal.
 */
@ApplicationScoped
class Lanes {
    private final Journal journal;
    private final JobDriver driver;
    private final VesselFeed feed;
    /** The users whose jobs are being run, and whether more has arrived since the journal was last read. */
    private final Map<String, Boolean> running = new ConcurrentHashMap<>();

    Lanes(Journal journal, JobDriver driver, VesselFeed feed) {
        this.journal = journal;
        this.driver = driver;
        this.feed = feed;
    }

    @Incoming("jobs")
    Uni<Void> on(String json) {
        Job job = Envelope.open(json, Job.class);
        return job instanceof Job.Abort
                ? journal.abort(job.id())
                : journal.add(job).invoke(() -> wake(job.id().user()));
    }

    /** Picks up what a restart or a failure left. */
    @Scheduled(
            every = "2s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> sweep() {
        return journal.usersWithOpenJobs()
                .invoke(users -> users.forEach(this::wake))
                .replaceWithVoid();
    }

    private void wake(String user) {
        if (running.put(user, true) == null) {
            runNext(user);
        }
    }

    private void runNext(String user) {
        running.put(user, false);
        feed.isLoaded()
                .chain(loaded ->
                        loaded ? journal.oldestOpen(user) : Uni.createFrom().item(Optional.<JobRun>empty()))
                .call(job -> job.map(driver::drive).orElseGet(Uni.createFrom()::voidItem))
                .subscribe()
                .with(
                        job -> {
                            if (job.isPresent() || !running.remove(user, false)) {
                                runNext(user);
                            }
                        },
                        failure -> {
                            running.remove(user);
                            Log.errorf(failure, "A job of %s was interrupted, and will be resumed", user);
                        });
    }
}
