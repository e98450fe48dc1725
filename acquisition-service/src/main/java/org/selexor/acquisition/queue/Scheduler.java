package org.selexor.acquisition.queue;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.selexor.acquisition.SerialTask;
import org.selexor.acquisition.Timers;
import org.selexor.acquisition.index.VesselFeed;
import org.selexor.acquisition.plan.Offer;
import org.selexor.acquisition.plan.Searches;
import org.selexor.engine.registry.RuleFailure;
import org.selexor.messaging.Sealer;
import org.selexor.model.http.Unavailable;
import org.selexor.model.work.Command;
import org.selexor.model.work.Job;
import org.selexor.outbox.Statements;

/** Runs a pass over the queue when a job joins it or ends, and about every second for all other changes. */
@Singleton
public class Scheduler {
    /** Timer-driven passes use at most about {@code 1 / IDLE_SHARE} of a processor. */
    private static final int IDLE_SHARE = 10;

    /** A job of the user has left the queue, and can be worked on. */
    public record Turn(String user) {}

    private record Result(List<QueueEntry> changed, Instant at) {}

    private final QueueTable table;
    private final Offer offer;
    private final Searches searches;
    private final VesselFeed feed;
    private final Sealer sealer;
    private final Statements statements;
    private final Event<Turn> turns;

    private final SerialTask passes = new SerialTask("A pass over the queue", this::round);

    /** The jobs that were in the queue at the last pass, by id. */
    private volatile Map<String, Job.Acquire> known = Map.of();

    private volatile long restUntilNanos = System.nanoTime();

    Scheduler(
            QueueTable table,
            Offer offer,
            Searches searches,
            VesselFeed feed,
            Sealer sealer,
            Statements statements,
            Event<Turn> turns) {
        this.table = table;
        this.offer = offer;
        this.searches = searches;
        this.feed = feed;
        this.sealer = sealer;
        this.statements = statements;
        this.turns = turns;
    }

    public void onArrival() {
        passes.wake();
    }

    /** Vessels may have come free. With nobody waiting, that costs nothing. */
    public void onChange() {
        if (!known.isEmpty() || passes.isRunning()) {
            onArrival();
        }
    }

    @Scheduled(every = "1s", skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> tick() {
        if (System.nanoTime() - restUntilNanos >= 0) {
            onArrival();
        }
        return Uni.createFrom().voidItem();
    }

    @Scheduled(
            every = "10s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> prune() {
        return table.prune().onFailure(Unavailable.class).recoverWithNull();
    }

    private Uni<Boolean> round() {
        return table.load(known)
                .call(this::remember)
                .chain(queue -> queue.places().stream().allMatch(QueueEntry::called)
                        ? Uni.createFrom().item(true)
                        : feed.isLoaded()
                                .chain(loaded ->
                                        loaded ? pass(queue) : Uni.createFrom().item(true)))
                .map(stored -> !stored);
    }

    /**
     * Remembers the queued jobs, and reseals new ones' credentials if an older key sealed them. A job may wait for
     * longer than that key is kept.
     */
    private Uni<Void> remember(QueueTable.Queue queue) {
        List<Command.Login> resealed = queue.places().stream()
                .map(QueueEntry::job)
                .filter(job -> !known.containsKey(job.id().toString()))
                .flatMap(job -> sealer.underTheNewestKey(job.credential()).stream())
                .map(Command.Login::new)
                .toList();
        return (resealed.isEmpty() ? Uni.createFrom().voidItem() : statements.emit(resealed))
                .invoke(() -> known = queue.places().stream()
                        .map(QueueEntry::job)
                        .collect(toMap(job -> job.id().toString(), job -> job)));
    }

    /**
     * Runs and stores a pass. False if another replica stored one first. The queue is read before the leases, so a
     * concurrent grant shows in at least one of them.
     */
    private Uni<Boolean> pass(QueueTable.Queue queue) {
        var current = new AtomicReference<QueueEntry>();
        return offer.outlook()
                .chain(supplier -> searches.work((calls, budget) -> {
                    long begun = System.nanoTime();
                    Offer.Outlook outlook = supplier.get();
                    Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
                    List<QueueEntry> changed = new Pass(
                                    searches.schedule(outlook, Pass.promisedIn(queue.places()), calls, now),
                                    job -> offer.askFor(
                                            job.request(),
                                            outlook.creditsOf(job.id().user())),
                                    offer.isComplete(),
                                    now)
                            .over(queue.places(), budget, current::set);
                    long nanos = System.nanoTime() - begun;
                    Timers.record("selexor.queue.passes", nanos);
                    restUntilNanos = begun + IDLE_SHARE * nanos;
                    return new Result(changed, now);
                }))
                // A rule that hangs ends the whole pass. Its request is called, so that it fails alone.
                .onFailure(RuleFailure.class)
                .recoverWithItem(failure ->
                        new Result(List.of(requireNonNull(current.get()).calledWith(null)), Instant.now()))
                .chain(result -> result.changed.isEmpty()
                        ? Uni.createFrom().item(true)
                        : table.save(queue.pass(), result.changed, result.at)
                                .invoke(() -> result.changed.stream()
                                        .filter(QueueEntry::called)
                                        .forEach(place -> turns.fire(
                                                new Turn(place.job().id().user())))));
    }
}
