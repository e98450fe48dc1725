package org.selexor.outbox;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import io.vertx.sqlclient.Tuple;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.selexor.messaging.Envelope;
import org.selexor.messaging.Publisher;
import org.selexor.messaging.Traces;
import org.selexor.model.Event;

/**
 * Single SQL statements on a service's own database, with parameters {@code $1}, {@code $2} and so on. One takes a
 * single round trip, where a Hibernate transaction takes four or more. They may be run from any thread.
 */
@ApplicationScoped
public class Statements {
    private static final String CHANGE = """
            with %s,
            published as (
                insert into outbox (topic, key, json)
                select topic, key, json
                from unnest($%d::text[], $%d::text[], $%d::text[], $%d::text[]) with ordinality as event(of, topic, key, json, n)
                where event.of in (select id from changed) order by n)
            select id from changed""";

    private final Vertx vertx;
    private final Pool pool;
    private final Publisher publisher;
    private final Relay relay;
    private final Map<String, String> changes = new ConcurrentHashMap<>();

    Statements(Vertx vertx, Pool pool, Publisher publisher, Relay relay) {
        this.vertx = vertx;
        this.pool = pool;
        this.publisher = publisher;
        this.relay = relay;
    }

    /** Fails with {@link Unavailable} in an outage. */
    public <T> Uni<List<T>> query(String sql, Function<Row, T> read, @Nullable Object... parameters) {
        return Outages.report(execute(sql, parameters)).map(rows -> each(rows, read));
    }

    /** The same, waiting out an outage. */
    public <T> Uni<List<T>> queryPatiently(String sql, Function<Row, T> read, @Nullable Object... parameters) {
        return Outages.outwait(execute(sql, parameters)).map(rows -> each(rows, read));
    }

    /** Fails with {@link Unavailable} in an outage. */
    public Uni<Void> update(String sql, @Nullable Object... parameters) {
        return query(sql, row -> row, parameters).replaceWithVoid();
    }

    /** The same, waiting out an outage. */
    public Uni<Void> updatePatiently(String sql, @Nullable Object... parameters) {
        return queryPatiently(sql, row -> row, parameters).replaceWithVoid();
    }

    /** An event as {@link #change} takes it, as part of a trace. */
    public Envelope wrap(Event event, @Nullable String traceparent) {
        return publisher.wrap(event, traceparent);
    }

    /** The same, in the trace that is current now. */
    public Envelope wrap(Event event) {
        return wrap(event, Traces.current());
    }

    /**
     * Changes rows, and publishes the events of each if and only if it was changed. It waits out an outage. Events
     * about one row stay in order across statements, since each holds that row's lock when it stores them.
     *
     * @param steps the queries of a {@code with} clause. The one named {@code changed} gives the ids of those rows.
     * @param events by row id
     * @return the ids of the rows that were changed
     */
    public Uni<Set<String>> change(String steps, Map<String, List<Envelope>> events, @Nullable Object... parameters) {
        int own = parameters.length;
        String sql =
                changes.computeIfAbsent(steps, unused -> CHANGE.formatted(steps, own + 1, own + 2, own + 3, own + 4));
        List<Envelope> envelopes =
                events.values().stream().flatMap(List::stream).toList();
        Object[] all = Arrays.copyOf(parameters, own + 4);
        all[own] = events.entrySet().stream()
                .flatMap(row -> row.getValue().stream().map(envelope -> row.getKey()))
                .toArray(String[]::new);
        all[own + 1] = Columns.text(envelopes, Envelope::topic);
        all[own + 2] = Columns.text(envelopes, Envelope::key);
        all[own + 3] = Columns.text(envelopes, Envelope::json);
        return queryPatiently(sql, row -> row.getString(0), all).map(changed -> {
            if (!envelopes.isEmpty()) {
                relay.wake();
            }
            return Set.copyOf(changed);
        });
    }

    /** Whether a statement failed on a unique or an exclusion constraint, as the loser of a race does. */
    public static boolean isAConflict(Throwable failure) {
        return Outages.sqlState(failure)
                .filter(Set.of("23505", "23P01")::contains)
                .isPresent();
    }

    /** For events that belong to no change. */
    public Uni<Void> emit(List<? extends Event> events) {
        return events.isEmpty()
                ? Uni.createFrom().voidItem()
                : emit(events.stream().map(this::wrap).toArray(Envelope[]::new));
    }

    public Uni<Void> emit(Envelope... events) {
        return change("changed as (select '' as id)", Map.of("", List.of(events)))
                .replaceWithVoid();
    }

    /** Avoids the pool's own query methods, which leak a timer when connecting fails and time out differently. */
    private Uni<RowSet<Row>> execute(String sql, @Nullable Object[] parameters) {
        return Uni.createFrom()
                .emitter(emitter -> Contexts.fresh(vertx)
                        .runOnContext(start -> pool.withConnection(connection ->
                                        connection.preparedQuery(sql).execute(Tuple.wrap(parameters)))
                                .onComplete(emitter::complete, emitter::fail)));
    }

    /** Rows are read once the statement has succeeded, so that one which cannot be read is not taken for an outage. */
    private static <T> List<T> each(RowSet<Row> rows, Function<Row, T> read) {
        var values = new ArrayList<T>(rows.size());
        rows.forEach(row -> values.add(read.apply(row)));
        return values;
    }
}
