package org.selexor.request.store;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Json;
import org.selexor.model.http.BadInput;
import org.selexor.model.http.Page;
import org.selexor.model.request.RequestState;
import org.selexor.outbox.Database;
import org.selexor.outbox.Statements;
import org.selexor.request.life.Life;

/** Reads requests for their owners. */
@ApplicationScoped
public class RequestSearch {
    /** Ids are checked before a query, since PostgreSQL rejects some characters that no id contains. */
    private static final Pattern ID = Pattern.compile("\\w+");

    private final Database database;
    private final Statements statements;

    RequestSearch(Database database, Statements statements) {
        this.database = database;
        this.statements = statements;
    }

    public Uni<Long> countOpen(String user) {
        return statements
                .query(
                        "select count(*) from requests where username = $1 and ended_at is null",
                        row -> row.getLong(0),
                        user)
                .map(counts -> counts.get(0));
    }

    public Uni<Optional<Life>> find(String user, String id) {
        return byId(
                "select life from requests where id = $1 and username = $2",
                row -> Json.read(row.getString(0), Life.class),
                id,
                user);
    }

    public Uni<Optional<Life>> findAny(String id) {
        return byId("select life from requests where id = $1", row -> Json.read(row.getString(0), Life.class), id);
    }

    public Uni<Boolean> wasPruned(String id) {
        return byId("select id from pruned where id = $1", row -> row, id).map(Optional::isPresent);
    }

    /** Lists a user's requests, newest first, or everyone's if {@code user} is null. */
    public Uni<Page<RequestState>> list(@Nullable String user, boolean openOnly, @Nullable String after, int limit) {
        String own = "from RequestRow where " + (user == null ? "username <> :user" : "username = :user")
                + (openOnly ? " and endedAt is null" : "");
        String name = requireNonNullElse(user, "");
        return positionOf(name, after)
                .chain(before -> database.read(session -> session.createSelectionQuery(
                                own + " and position < :before order by position desc", RequestRow.class)
                        .setParameter("user", name)
                        .setParameter("before", before)
                        .setMaxResults(limit + 1)
                        .getResultList()
                        .chain(rows -> session.createSelectionQuery("select count(*) " + own, Long.class)
                                .setParameter("user", name)
                                .getSingleResult()
                                .map(total -> Page.of(
                                        rows.stream().map(RequestRow::shown).toList(),
                                        limit,
                                        total,
                                        RequestState::id)))));
    }

    private Uni<Long> positionOf(String user, @Nullable String cursor) {
        return cursor == null
                ? Uni.createFrom().item(Long.MAX_VALUE)
                : byId(
                                "select position from requests where id = $1 and $2 in (username, '')",
                                row -> row.getLong(0),
                                cursor,
                                user)
                        .map(position -> position.orElseThrow(
                                () -> new BadInput("after", "is not the \"next\" of an earlier page.")));
    }

    /** The first parameter is the id. */
    private <T> Uni<Optional<T>> byId(String sql, Function<Row, T> read, String... parameters) {
        return ID.matcher(parameters[0]).matches()
                ? statements
                        .query(sql, read, (Object[]) parameters)
                        .map(rows -> rows.stream().findFirst())
                : Uni.createFrom().item(Optional.empty());
    }
}
