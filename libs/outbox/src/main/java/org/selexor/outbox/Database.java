package org.selexor.outbox;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;
import org.selexor.model.http.Refusal;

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

    /**
     * One transaction that somebody is waiting for. It fails with {@link Unavailable} in an outage. If the work throws
     * a {@link Refusal}, nothing is changed and that is passed on.
     */
    public <T> Uni<T> change(Function<Mutiny.Session, Uni<T>> work) {
        Uni<T> done = Contexts.isolated(vertx, () -> sessions.withTransaction(work));
        return done.onFailure(failure -> !(failure instanceof Refusal))
                .recoverWithUni(failure -> Outages.report(Uni.createFrom().failure(failure)));
    }

    /** One transaction, which waits out an outage. */
    public <T> Uni<T> write(Function<Mutiny.Session, Uni<T>> work) {
        return Outages.outwait(Contexts.isolated(vertx, () -> sessions.withTransaction(work)));
    }
}
