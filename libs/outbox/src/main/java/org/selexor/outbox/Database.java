package org.selexor.outbox;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;

/** A service's own database, through Hibernate. Its methods may be called from any thread. */
@ApplicationScoped
public class Database {
    private final Vertx vertx;
    private final Mutiny.SessionFactory sessions;

    Database(Vertx vertx, Mutiny.SessionFactory sessions) {
        this.vertx = vertx;
        this.sessions = sessions;
    }

    /** Fails with {@link Unavailable} in an outage. */
    public <T> Uni<T> read(Function<Mutiny.Session, Uni<T>> query) {
        return Outages.report(Contexts.isolated(
                vertx, () -> sessions.withSession(session -> query.apply(session.setDefaultReadOnly(true)))));
    }

    /** One transaction, which waits out an outage. */
    public <T> Uni<T> write(Function<Mutiny.Session, Uni<T>> work) {
        return Outages.outwait(Contexts.isolated(vertx, () -> sessions.withTransaction(work)));
    }
}
