package org.selexor.request.store;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hibernate.LockMode;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.selexor.model.http.BadInput;
import org.selexor.model.http.Page;
import org.selexor.model.request.RequestState;
import org.selexor.outbox.Database;
import org.selexor.request.life.Change;
import org.selexor.request.life.Life;
import org.selexor.request.life.Lifecycle;

/** Loads a request, applies a step of its {@link Lifecycle}, and saves the result together with its events. */
@ApplicationScoped
public class RequestStore {
    private static final int DUE_BATCH = 500;

    private final Database database;

    RequestStore(Database database) {
        this.database = database;
    }

    /** Does nothing if the id is taken. */
    public Uni<Void> create(Change first) {
        return database.writePatiently(transaction -> transaction
                .session()
                .find(RequestRow.class, first.life().shown().id())
                .onItem()
                .transformToUni(existing -> {
                    if (existing != null) {
                        return Uni.createFrom().voidItem();
                    }
                    return transaction.session().persist(new RequestRow().write(first, transaction));
                }));
    }

    /** Does nothing if there is no such request. */
    public Uni<Void> change(String id, Function<Life, Change> step) {
        return database.writePatiently(transaction -> transaction
                .session()
                .find(RequestRow.class, id, LockMode.PESSIMISTIC_WRITE)
                .onItem()
                .ifNotNull()
                .invoke(row -> row.write(step.apply(row.read()), transaction))
                .replaceWithVoid());
    }

    /** Applies the step to each of the user's requests that has not ended. */
    public Uni<Void> changeOpen(String user, Function<Life, Change> step) {
        return database.writePatiently(transaction -> transaction
                .query(
                        "select * from requests where username = ?1 and ended_at is null order by position for update",
                        RequestRow.class,
                        user)
                .invoke(rows -> rows.forEach(row -> row.write(step.apply(row.read()), transaction)))
                .replaceWithVoid());
    }

    public Uni<Long> countOpen(String user) {
        return database.statement(
                        "select count(*) from requests where username = $1 and ended_at is null",
                        row -> row.getLong(0),
                        user)
                .map(counts -> counts.get(0));
    }

    public Uni<List<String>> due(Instant now) {
        return database.read(session -> session.createSelectionQuery(
                        "select id from RequestRow where dueAt <= :now order by dueAt", String.class)
                .setParameter("now", now)
                .setMaxResults(DUE_BATCH)
                .getResultList());
    }

    public Uni<Boolean> wasPruned(String id) {
        return database.statement("select id from pruned where id = $1", row -> row.getString(0), id)
                .map(ids -> !ids.isEmpty());
    }

    public Uni<Optional<Life>> find(String user, String id) {
        return database.read(session -> own(session, user, id)).map(row -> row.map(RequestRow::read));
    }

    /** Newest first. */
    public Uni<Page<RequestState>> list(String user, boolean openOnly, @Nullable String after, int limit) {
        String own = "from RequestRow where username = :user" + (openOnly ? " and endedAt is null" : "");
        return database.read(session -> positionOf(session, user, after)
                .chain(before -> session.createSelectionQuery(
                                own + " and position < :before order by position desc", RequestRow.class)
                        .setParameter("user", user)
                        .setParameter("before", before)
                        .setMaxResults(limit + 1)
                        .getResultList())
                .chain(rows -> session.createSelectionQuery("select count(*) " + own, Long.class)
                        .setParameter("user", user)
                        .getSingleResult()
                        .map(total -> Page.of(
                                rows.stream().map(row -> row.read().shown()).toList(),
                                limit,
                                total,
                                RequestState::id))));
    }

    private static Uni<Long> positionOf(Mutiny.Session session, String user, @Nullable String cursor) {
        return cursor == null
                ? Uni.createFrom().item(Long.MAX_VALUE)
                : own(session, user, cursor)
                        .map(row -> row.orElseThrow(
                                        () -> new BadInput("after", "is not the \"next\" of an earlier page."))
                                .position);
    }

    private static Uni<Optional<RequestRow>> own(Mutiny.Session session, String user, String id) {
        // PostgreSQL refuses some characters outright, and no id has them.
        Uni<RequestRow> row = id.matches("\\w+")
                ? session.find(RequestRow.class, id)
                : Uni.createFrom().nullItem();
        return row.map(stored -> Optional.ofNullable(stored).filter(found -> found.username.equals(user)));
    }
}
