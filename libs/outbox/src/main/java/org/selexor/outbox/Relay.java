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
import io.vertx.sqlclient.Tuple;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.selexor.messaging.Envelope;
import org.selexor.messaging.Publisher;

/** Moves events from the outbox to Kafka, oldest first: straight after a commit, and by polling in case that failed. */
@ApplicationScoped
public class Relay {
    private static final int BATCH = 500;
    private static final Duration AT_SHUTDOWN = Duration.ofSeconds(5);

    /**
     * The lock keeps replicas from overtaking each other. A commit that is lost only sends the batch again. A plan that is
     * made while the outbox is empty would go on reading all of it, dead rows too, so such scans are ruled out.
     */
    private static final String LOCK = """
            select pg_advisory_xact_lock(hashtext('outbox')), set_config('synchronous_commit', 'off', true),
                set_config('enable_seqscan', 'off', true)""";

    /**
     * The server ends a lock holder that is idle, but not one to which it is still writing rows. So a replica that has
     * waited a whole time-out ($1 ms) for the lock ends the session that has held it that long.
     */
    private static final String EVICT = """
            select pg_terminate_backend(pid) from pg_locks join pg_stat_activity using (pid)
            where locktype = 'advisory' and granted and datname = current_database() and application_name = '%s'
                and xact_start < now() - $1::bigint * interval '1 millisecond'""".formatted(PoolWithDeadlines.APPLICATION);

    private static final String QUERY_CANCELLED = "57014";

    private static final String TAKE = """
            with taken as (delete from outbox where id = any(array(select id from outbox order by id limit %d)) returning *)
            select topic, key, json from taken order by id""".formatted(BATCH);

    private final Pool pool;
    private final Publisher publisher;
    private final Context context;
    private final Consumer<LateSend> lateSends;
    private final Duration timeout;
    /** By topic and key, the events of sends that failed. A stalled broker may still take them after newer ones. */
    private final Map<List<String>, Envelope> inDoubt = new HashMap<>();

    private final AtomicInteger wakeUps = new AtomicInteger();
    private final InFlightWork draining = new InFlightWork();
    private final PolledGauge waiting =
            new PolledGauge("selexor.outbox.backlog", "Events that Kafka does not have yet");

    Relay(
            Vertx vertx,
            Pool pool,
            Publisher publisher,
            Event<LateSend> lateSends,
            @ConfigProperty(name = "selexor.database.timeout") Duration timeout) {
        this.lateSends = lateSends::fire;
        this.timeout = timeout;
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
            every = PolledGauge.EVERY,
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

    /** Runs last at shutdown, to send what other work has stored. Events not sent in time wait for another replica. */
    void finish(@Observes @Priority(Integer.MAX_VALUE) ShutdownEvent shutdown) throws InterruptedException {
        draining.awaitEnd(AT_SHUTDOWN);
    }

    private void drain() {
        int answered = wakeUps.get();
        pool.withConnection(this::relayBatch)
                .recover(this::afterFailure)
                .otherwise(0)
                .onSuccess(sent -> {
                    if (sent == BATCH || wakeUps.addAndGet(-answered) > 0) {
                        context.runOnContext(next -> drain());
                    } else {
                        draining.end();
                    }
                });
    }

    private Future<Integer> afterFailure(Throwable failure) {
        Log.warnf("Events are waiting in the outbox: %s", failure);
        return Outages.sqlState(failure).equals(Optional.of(QUERY_CANCELLED))
                ? pool.withConnection(
                                connection -> connection.preparedQuery(EVICT).execute(Tuple.of(timeout.toMillis())))
                        .map(0)
                : Future.succeededFuture(0);
    }

    /** Relays one batch. The first three statements are pipelined. The rows stay unless Kafka has taken them all. */
    private Future<Integer> relayBatch(SqlConnection connection) {
        Future<?> begun = connection.query("begin").execute();
        Future<?> locked = connection.preparedQuery(LOCK).execute();
        Future<RowSet<Row>> taken = connection.preparedQuery(TAKE).execute();
        var batch = new ArrayList<Envelope>();
        return Future.join(begun, locked, taken)
                .compose(all -> {
                    taken.result()
                            .forEach(row ->
                                    batch.add(new Envelope(row.getString(0), row.getString(1), row.getString(2))));
                    return Future.fromCompletionStage(publisher.sendAll(batch).subscribeAsCompletionStage(), context);
                })
                .transform(sent -> connection
                        .query(sent.succeeded() ? "commit" : "rollback")
                        .execute()
                        .onComplete(ended -> noteOutcome(batch, sent.succeeded() && ended.succeeded()))
                        .compose(ended -> sent.succeeded()
                                ? Future.succeededFuture(batch.size())
                                : Future.failedFuture(sent.cause())));
    }

    private synchronized void noteOutcome(List<Envelope> batch, boolean relayed) {
        if (!relayed) {
            batch.forEach(event -> inDoubt.put(List.of(event.topic(), event.key()), event));
        } else if (!inDoubt.isEmpty()) {
            lateSends.accept(new LateSend(List.copyOf(inDoubt.values())));
            inDoubt.clear();
        }
    }
}
