package org.selexor.outbox;

import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.selexor.messaging.Envelope;
import org.selexor.messaging.Publisher;
import org.selexor.model.Event;
import org.selexor.model.Json;
import org.selexor.model.Topic;

/** A database transaction, and the events that are published if and only if it commits. */
public final class Transaction {
    private static final String INSERT = """
            insert into outbox (topic, key, json)
            select e ->> 'topic', e ->> 'key', e ->> 'json'
            from json_array_elements(cast(cast(?1 as text) as json)) with ordinality as batch(e, n)
            order by n""";

    private final Mutiny.Session session;
    private final Publisher publisher;
    private final List<Envelope> envelopes = new ArrayList<>();

    private final List<Runnable> afterCommit = new ArrayList<>();
    private final @Nullable String traceparent;

    Transaction(Mutiny.Session session, Publisher publisher, @Nullable String traceparent) {
        this.traceparent = traceparent;
        this.session = session;
        this.publisher = publisher;
    }

    public Mutiny.Session session() {
        return session;
    }

    /** Runs SQL whose parameters are {@code ?1}, {@code ?2} and so on. */
    public <T> Uni<List<T>> query(String sql, Class<T> row, Object... parameters) {
        Mutiny.SelectionQuery<T> query = session.createNativeQuery(sql, row);
        IntStream.range(0, parameters.length).forEach(i -> query.setParameter(i + 1, parameters[i]));
        return query.getResultList();
    }

    /** The same, giving the number of rows changed. */
    public Uni<Integer> update(String sql, Object... parameters) {
        Mutiny.Query<?> query = session.createNativeQuery(sql);
        IntStream.range(0, parameters.length).forEach(i -> query.setParameter(i + 1, parameters[i]));
        return query.executeUpdate();
    }

    /** Events about one thing stay in order across transactions, provided that each of them locks its row. */
    public void emit(List<? extends Event> events) {
        events.forEach(event -> envelopes.add(publisher.wrap(event, traceparent)));
    }

    /** Tells a compacted topic that the thing with this key is gone. */
    public void emitTombstone(Topic topic, String key) {
        envelopes.add(new Envelope(topic.topicName(), key, null));
    }

    Uni<?> storeEvents(Runnable relay) {
        if (envelopes.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        afterCommit.add(0, relay);
        return session.flush().chain(() -> update(INSERT, Json.write(envelopes)));
    }

    /** For logs and metrics, which must not tell of a change that is rolled back. */
    public void afterCommit(Runnable action) {
        afterCommit.add(action);
    }

    void committed() {
        afterCommit.forEach(Runnable::run);
    }
}
