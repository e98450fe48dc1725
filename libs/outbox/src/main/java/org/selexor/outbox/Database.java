package org.selexor.outbox;

import static java.util.Objects.requireNonNull;

import io.quarkus.logging.Log;
import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.reactive.mutiny.Mutiny;
import org.selexor.messaging.Publisher;
import org.selexor.messaging.Traces;
import org.selexor.model.http.Unavailable;

/** A service's own database. Its methods may be called from any thread. */
@ApplicationScoped
public class Database {
    private static final int TRIES_OF_A_FAULTY_MESSAGE = 3;

    private final Vertx vertx;
    private final Mutiny.SessionFactory sessions;
    private final Pool pool;
    private final Publisher publisher;
    private final Relay relay;

    Database(Vertx vertx, Mutiny.SessionFactory sessions, Pool pool, Publisher publisher, Relay relay) {
        this.pool = pool;
        this.vertx = vertx;
        this.sessions = sessions;
        this.publisher = publisher;
        this.relay = relay;
    }

    public <T> Uni<T> read(Function<Mutiny.Session, Uni<T>> query) {
        return isolated(() -> sessions.withSession(session -> query.apply(session.setDefaultReadOnly(true))))
                .onFailure(Outages::isOutage)
                .transform(Database::unavailable);
    }

    public <T> Uni<T> write(Function<Transaction, Uni<T>> work) {
        return commit(work).onFailure(Outages::isOutage).transform(Database::unavailable);
    }

    /**
     * One statement, with parameters {@code $1}, {@code $2} and so on. With no session and no transaction around it, it
     * takes one round trip where they take three.
     */
    public <T> Uni<List<T>> statement(String sql, Function<Row, T> read, Object... parameters) {
        return run(sql, read, parameters).onFailure(Outages::isOutage).transform(Database::unavailable);
    }

    /** The same, waiting out an outage. */
    public <T> Uni<List<T>> statementPatiently(String sql, Function<Row, T> read, Object... parameters) {
        return patiently(run(sql, read, parameters));
    }

    private <T> Uni<List<T>> run(String sql, Function<Row, T> read, Object[] parameters) {
        return isolated(() -> pool.preparedQuery(sql).execute(io.vertx.mutiny.sqlclient.Tuple.from(parameters)))
                .map(rows -> rows.stream().map(read).toList());
    }

    private static Throwable unavailable(Throwable outage) {
        return new Unavailable("The database is not answering.", outage);
    }

    /** Its events belong to the trace that is current now, when the work is asked for. */
    private <T> Uni<T> commit(Function<Transaction, Uni<T>> work) {
        String traceparent = Traces.current();
        return isolated(() -> {
            var begun = new AtomicReference<Transaction>();
            return sessions.withTransaction(session -> {
                        var transaction = new Transaction(session, publisher, traceparent);
                        begun.set(transaction);
                        return work.apply(transaction).call(() -> transaction.storeEvents(relay::wake));
                    })
                    .invoke(() -> requireNonNull(begun.get()).committed());
        });
    }

    /**
     * Like {@link #write}, for work that must not be lost. It waits out an outage of the database however long. Any
     * other failure is tried a few times, which covers losing a race to insert, and then passed on.
     */
    public <T> Uni<T> writePatiently(Function<Transaction, Uni<T>> work) {
        return patiently(commit(work));
    }

    private static <T> Uni<T> patiently(Uni<T> work) {
        return work.onFailure(Outages::isOutage)
                .invoke(failure -> Log.warnf("Waiting for the database: %s", failure.getMessage()))
                .onFailure(Outages::isOutage)
                .retry()
                .withBackOff(Duration.ofMillis(200), Duration.ofSeconds(3))
                .indefinitely()
                .onFailure()
                .retry()
                .atMost(TRIES_OF_A_FAULTY_MESSAGE - 1);
    }

    /** Hibernate ties a session to the Vert.x context, so each piece of work gets a context of its own. */
    private <T> Uni<T> isolated(Supplier<Uni<? extends T>> work) {
        return Uni.createFrom().<T>deferred(work).runSubscriptionOn(task -> {
            Context context = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
            VertxContextSafetyToggle.setContextSafe(context, true);
            context.runOnContext(start -> task.run());
        });
    }
}
