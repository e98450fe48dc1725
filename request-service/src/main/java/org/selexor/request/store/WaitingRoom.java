package org.selexor.request.store;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.hibernate.LockMode;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobResult;
import org.selexor.outbox.Database;
import org.selexor.outbox.Transaction;
import org.selexor.request.RequestsConfig;
import org.selexor.request.life.Lifecycle;

/**
 * Gives waiting requests their turns. A change of the catalog begins a round, in which each is tried once, oldest
 * first and one at a time. However many changes come during a round, they lead to one more.
 */
@ApplicationScoped
public class WaitingRoom {
    /** After this the next request has its turn, so that one slow user holds up no other. */
    private static final Duration LONGEST_TURN = Duration.ofSeconds(2);

    private static final Duration BETWEEN_ROUNDS = Duration.ofSeconds(2);

    private final Database database;
    private final Lifecycle lifecycle;
    /** Some changes make no event, such as of a node's uptime or a user's credits. */
    private final Duration longestWithoutARound;

    private final AtomicBoolean changed = new AtomicBoolean(true);

    WaitingRoom(Database database, Lifecycle lifecycle, RequestsConfig config) {
        this.database = database;
        this.lifecycle = lifecycle;
        this.longestWithoutARound = config.checkEvery();
    }

    public void catalogChanged() {
        changed.set(true);
    }

    /** A turn ends with its job. */
    public Uni<Void> afterResult(JobResult result) {
        return result instanceof JobResult.Acquired acquired && acquired.purpose() == Job.Purpose.RETRY
                ? admit(result.job().request())
                : Uni.createFrom().voidItem();
    }

    @Scheduled(
            every = "1s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> tick() {
        return admit("");
    }

    private Uni<Void> admit(String finished) {
        boolean news = changed.getAndSet(false);
        return database.writePatiently(transaction -> transaction
                .session()
                .find(WaitingRoomRow.class, true, LockMode.PESSIMISTIC_WRITE)
                .chain(room -> {
                    Instant now = Instant.now();
                    if (news) {
                        room.changedAt = now;
                    }
                    if (room.turnOf != null
                            && !room.turnOf.equals(finished)
                            && room.turnAt.plus(LONGEST_TURN).isAfter(now)) {
                        return Uni.createFrom().voidItem();
                    }
                    room.turnOf = null;
                    return next(transaction, room)
                            .chain(rows -> rows.isEmpty() && beginRound(room, now)
                                    ? next(transaction, room)
                                    : Uni.createFrom().item(rows))
                            .invoke(rows -> rows.forEach(row -> {
                                row.write(lifecycle.onTurn(row.read(), room.roundAt, now), transaction);
                                room.turnOf = row.id;
                                room.turnAt = now;
                            }))
                            .replaceWithVoid();
                }));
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

    private static Uni<List<RequestRow>> next(Transaction transaction, WaitingRoomRow room) {
        return transaction.query(
                "select * from requests where awaits_turn and tried_at < cast(cast(?1 as text) as timestamptz) order by position limit 1 for update",
                RequestRow.class,
                room.roundAt.toString());
    }
}
