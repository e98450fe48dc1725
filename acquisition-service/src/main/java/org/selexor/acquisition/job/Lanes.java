package org.selexor.acquisition.job;

import io.quarkus.logging.Log;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.selexor.acquisition.index.VesselFeed;
import org.selexor.messaging.Envelope;
import org.selexor.messaging.Traces;
import org.selexor.model.work.Job;

/**
 * Runs each user's jobs in order, and different users' side by side. A call takes seconds, so a job is stored and
 * acknowledged first, and then worked on from the journal.
 */
@ApplicationScoped
class Lanes {
    private static final Duration DRAIN = Duration.ofSeconds(30);

    private final Journal journal;
    private final Shifts shifts;
    private final JobDriver driver;
    private final VesselFeed feed;

    /** The users whose jobs are being run, and whether more has arrived since the journal was last read. */
    private final Map<String, Boolean> running = new ConcurrentHashMap<>();

    private final Set<String> ownShifts = ConcurrentHashMap.newKeySet();
    private final java.util.concurrent.Semaphore laneEnded = new java.util.concurrent.Semaphore(0);
    private volatile boolean stopping;

    Lanes(Journal journal, Shifts shifts, JobDriver driver, VesselFeed feed) {
        this.journal = journal;
        this.shifts = shifts;
        this.driver = driver;
        this.feed = feed;
    }

    @Incoming("jobs")
    Uni<Void> on(String json) {
        Envelope.Opened<Job> event = Envelope.openTraced(json, Job.class);
        Job job = event.data();
        return job instanceof Job.Abort
                ? journal.abort(job.id())
                : Traces.span("store job", event.traceparent(), () -> journal.add(job))
                        .invoke(() -> wake(job.id().user()));
    }

    /** Lets the jobs under way end. One that does not in time is taken over from the journal, as after a crash. */
    void drain(@jakarta.enterprise.event.Observes io.quarkus.runtime.ShutdownEvent shutdown)
            throws InterruptedException {
        stopping = true;
        long deadline = System.nanoTime() + DRAIN.toNanos();
        while (!running.isEmpty() && System.nanoTime() < deadline) {
            if (!laneEnded.tryAcquire(2, TimeUnit.SECONDS)) {
                // The scheduler has stopped by now.
                shifts.extend(List.copyOf(ownShifts)).subscribe().with(extended -> {}, failure -> {});
            }
        }
    }

    /** Keeps this replica's shifts going, and picks up what a dead one or a failure left. */
    @Scheduled(
            every = "2s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> sweep() {
        return shifts.extend(List.copyOf(ownShifts))
                .chain(shifts::usersWithNobodyAtWork)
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
                .chain(loaded -> loaded && !stopping
                        ? shifts.begin(user)
                        : Uni.createFrom().item(Optional.<Shift>empty()))
                .call(shift -> shift.map(this::work).orElseGet(Uni.createFrom()::voidItem))
                .subscribe()
                .with(
                        shift -> {
                            if (shift.isPresent() || !running.remove(user, false)) {
                                runNext(user);
                            } else if (stopping) {
                                laneEnded.release();
                            }
                        },
                        failure -> {
                            running.remove(user);
                            Log.errorf(failure, "A job of %s was interrupted, and will be resumed", user);
                        });
    }

    private Uni<Void> work(Shift shift) {
        ownShifts.add(shift.token());
        return Uni.createFrom().deferred(() -> driver.drive(shift)).eventually(() -> ownShifts.remove(shift.token()));
    }
}
