package org.selexor.request.store;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.hibernate.LockMode;
import org.hibernate.reactive.mutiny.Mutiny;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobResult;
import org.selexor.outbox.Database;
import org.selexor.request.RequestsConfig;
import org.selexor.request.life.Lifecycle;

/**
 * Gives waiting requests their turns. A change of the catalog begins a round, in which each is tried once, oldest
 * first and one at a time. However many changes come during a round, they lead to one more.
 */
@ApplicationScoped
public class WaitingRoom {
    private static final Duration BETWEEN_ROUNDS = Duration.ofSeconds(2);

    private final Database database;
    private final RequestStore store;
    private final Lifecycle lifecycle;
    private final Duration longestTurn;
    /** Some changes make no event, such as of a node's uptime or a user's credits. */
    private final Duration longestWithoutARound;

    private final AtomicBoolean changed = new AtomicBoolean(true);

    /** A change counts from the tick after next, by when the acquisition service has heard of it too. */
    private final AtomicBoolean changedBeforeTheLastTick = new AtomicBoolean();

    WaitingRoom(Database database, RequestStore store, Lifecycle lifecycle, RequestsConfig config) {
        this.database = database;
        this.store = store;
        this.lifecycle = lifecycle;
        this.longestTurn = config.longestTurn();
        this.longestWithoutARound = config.checkEvery();
    }

    public void catalogChanged() {
        changed.set(true);
    }

    /** Whether a change has been noted already, so that another need not be looked at. */
    public boolean knowsOfAChange() {
        return changed.get();
    }

    /** A turn ends with its job. */
    public Uni<Void> afterResults(List<JobResult> results) {
        List<String> finished = results.stream()
                .filter(result ->
                        result instanceof JobResult.Acquired acquired && acquired.purpose() == Job.Purpose.RETRY)
                .map(result -> result.job().request())
                .toList();
        return finished.isEmpty() ? Uni.createFrom().voidItem() : admit(finished, false);
    }

    @Scheduled(
            every = "1s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> tick() {
        return admit(List.of(), changedBeforeTheLastTick.getAndSet(changed.getAndSet(false)));
    }

    /** A turn that is given out and then lost in a crash runs out, and goes to the same request again. */
    private Uni<Void> admit(List<String> finished, boolean news) {
        return database.write(session -> session.find(WaitingRoomRow.class, true, LockMode.PESSIMISTIC_WRITE)
                        .chain(room -> nextTurn(session, room, finished, news)))
                .chain(store::apply);
    }

    private Uni<List<Edit>> nextTurn(Mutiny.Session session, WaitingRoomRow room, List<String> finished, boolean news) {
        Instant now = Instant.now();
        if (news) {
            room.changedAt = now;
        }
        if (room.turnOf != null
                && !finished.contains(room.turnOf)
                && room.turnAt.plus(longestTurn).isAfter(now)) {
            return Uni.createFrom().item(List.of());
        }
        room.turnOf = null;
        return oldestUntried(session, room)
                .chain(ids -> ids.isEmpty() && beginRound(room, now)
                        ? oldestUntried(session, room)
                        : Uni.createFrom().item(ids))
                .map(ids -> {
                    if (ids.isEmpty()) {
                        return List.of();
                    }
                    room.turnOf = ids.get(0);
                    room.turnAt = now;
                    return List.of(Edit.of(room.turnOf, life -> lifecycle.onTurn(life, room.roundAt, Instant.now())));
                });
    }

    private boolean beginRound(WaitingRoomRow room, Instant now) {
        boolean due = room.roundAt
                .plus(room.changedAt.isAfter(room.roundAt) ? BETWEEN_ROUNDS : longestWithoutARound)
                .isBefore(now);
        if (due) {
            room.roundAt = now;
        }
        return due;
    }

    private static Uni<List<String>> oldestUntried(Mutiny.Session session, WaitingRoomRow room) {
        return session.createSelectionQuery(
                        "select id from RequestRow where awaitsTurn and triedAt < :round order by position",
                        String.class)
                .setParameter("round", room.roundAt)
                .setMaxResults(1)
                .getResultList();
    }
}
