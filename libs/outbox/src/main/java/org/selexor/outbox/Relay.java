package org.selexor.outbox;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import io.vertx.sqlclient.SqlConnection;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.selexor.messaging.Envelope;
import org.selexor.messaging.Publisher;

/** Moves events from the outbox to Kafka, oldest first: straight after a commit, and by polling in case that failed. */
@ApplicationScoped
public class Relay {
    private static final int BATCH = 500;
    private static final Duration AT_SHUTDOWN = Duration.ofSeconds(5);

    /** The lock keeps replicas from overtaking each other. A commit that is lost only sends the batch again. */
    private static final String LOCK =
            "select pg_advisory_xact_lock(hashtext('outbox')), set_config('synchronous_commit', 'off', true)";

    private static final String TAKE = """
            with taken as (delete from outbox where id = any(array(select id from outbox order by id limit %d)) returning *)
            select topic, key, json from taken order by id""".formatted(BATCH);

    private final Pool pool;
    private final Publisher publisher;
    private final Context context;
    private final AtomicInteger wakeUps = new AtomicInteger();
    private final Underway draining = new Underway();
    private final Reading waiting = new Reading("selexor.outbox.backlog", "Events that Kafka does not have yet");

    Relay(Vertx vertx, Pool pool, Publisher publisher) {
        this.pool = pool;
        this.publisher = publisher;
        this.context = Contexts.fresh(vertx);
    }

    /** How many events are waiting. */
    public Uni<Long> backlog() {
        return Uni.createFrom()
                .completionStage(() -> pool.withConnection(connection ->
                                connection.query("select count(*) from outbox").execute())
                        .map(rows -> rows.iterator().next().getLong(0))
                        .toCompletionStage());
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
            draining.begin();
            context.runOnContext(start -> drain());
        }
    }

    /** After whatever else finishes work at shutdown. What is not sent in time waits for another replica. */
    void finish(@Observes @Priority(Integer.MAX_VALUE) ShutdownEvent shutdown) throws InterruptedException {
        draining.awaitEnd(AT_SHUTDOWN);
    }

    private void drain() {
        int answered = wakeUps.get();
        pool.withConnection(this::relayBatch)
                .onFailure(failure -> Log.warnf("Events are waiting in the outbox: %s", failure.getMessage()))
                .otherwise(0)
                .onSuccess(sent -> {
                    if (sent == BATCH || wakeUps.addAndGet(-answered) > 0) {
                        context.runOnContext(next -> drain());
                    } else {
                        draining.end();
                    }
                });
    }

    /** The first three statements travel together. The rows stay unless Kafka has taken them all. */
    private Future<Integer> relayBatch(SqlConnection connection) {
        Future<?> begun = connection.query("begin").execute();
        Future<?> locked = connection.preparedQuery(LOCK).execute();
        Future<RowSet<Row>> taken = connection.preparedQuery(TAKE).execute();
        return Future.join(begun, locked, taken)
                .compose(all -> send(taken.result()))
                .transform(sent -> connection
                        .query(sent.succeeded() ? "commit" : "rollback")
                        .execute()
                        .compose(ended -> sent.succeeded()
                                ? Future.succeededFuture(sent.result())
                                : Future.failedFuture(sent.cause())));
    }

    private Future<Integer> send(RowSet<Row> rows) {
        var envelopes = new ArrayList<Envelope>();
        rows.forEach(row -> envelopes.add(new Envelope(row.getString(0), row.getString(1), row.getString(2))));
        return Future.fromCompletionStage(publisher.sendAll(envelopes).subscribeAsCompletionStage(), context)
                .map(envelopes.size());
    }
}
