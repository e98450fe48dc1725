package org.selexor.outbox;

import io.quarkus.logging.Log;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.ArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.selexor.messaging.Envelope;
import org.selexor.messaging.Publisher;

/** Moves events from the outbox to Kafka, oldest first: straight after a commit, and by polling in case that failed. */
@ApplicationScoped
public class Relay {
    private static final int BATCH = 500;

    /** The lock keeps replicas from overtaking each other. A commit that is lost only sends the batch again. */
    private static final String LOCK =
            "select pg_advisory_xact_lock(hashtext('outbox')), set_config('synchronous_commit', 'off', true)";

    private static final String TAKE = """
            with taken as (delete from outbox where id in (select id from outbox order by id limit %d) returning *)
            select topic, key, json from taken order by id""".formatted(BATCH);

    private final Pool pool;
    private final Publisher publisher;
    private final Context context;
    private final AtomicInteger wakeUps = new AtomicInteger();
    private final Reading waiting = new Reading("selexor.outbox.backlog", "Events that Kafka does not have yet");

    Relay(Vertx vertx, Pool pool, Publisher publisher) {
        this.pool = pool;
        this.publisher = publisher;
        this.context = io.smallrye.common.vertx.VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
    }

    /** How many events are waiting. */
    public Uni<Long> backlog() {
        return pool.query("select count(*) from outbox")
                .execute()
                .map(rows -> rows.iterator().next().getLong(0));
    }

    @Scheduled(
            every = Reading.EVERY,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> measure() {
        return waiting.update(backlog());
    }

    @Scheduled(every = "2s", skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    void wake() {
        if (wakeUps.getAndIncrement() == 0) {
            drain();
        }
    }

    /** After whatever else finishes work at shutdown. What is not sent in time waits for another replica. */
    void finish(@Observes @jakarta.annotation.Priority(Integer.MAX_VALUE) io.quarkus.runtime.ShutdownEvent shutdown) {
        for (int tenths = 0; tenths < 50 && wakeUps.get() > 0; tenths++) {
            LockSupport.parkNanos(100_000_000);
        }
    }

    private void drain() {
        context.runOnContext(start -> {
            int answered = wakeUps.get();
            pool.withTransaction(connection ->
                            connection.query(LOCK + "; " + TAKE).execute().chain(locked -> send(locked.next())))
                    .onFailure()
                    .invoke(failure -> Log.warnf("Events are waiting in the outbox: %s", failure.getMessage()))
                    .onFailure()
                    .recoverWithItem(0)
                    .subscribe()
                    .with(sent -> {
                        if (sent == BATCH || wakeUps.addAndGet(-answered) > 0) {
                            drain();
                        }
                    });
        });
    }

    private Uni<Integer> send(RowSet<Row> rows) {
        var sends = new ArrayList<Uni<Void>>();
        for (Row row : rows) {
            sends.add(publisher.send(new Envelope(row.getString(0), row.getString(1), row.getString(2))));
        }
        return sends.isEmpty()
                ? Uni.createFrom().item(0)
                : Uni.join().all(sends).andFailFast().replaceWith(sends.size());
    }
}
