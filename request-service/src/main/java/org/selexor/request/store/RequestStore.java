package org.selexor.request.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.selexor.messaging.Envelope;
import org.selexor.messaging.Traces;
import org.selexor.model.Json;
import org.selexor.model.Topic;
import org.selexor.outbox.Columns;
import org.selexor.outbox.LateSend;
import org.selexor.outbox.Statements;
import org.selexor.request.life.Change;
import org.selexor.request.life.Life;

/**
 * Loads requests, applies steps of their {@link Lifecycle}, and saves the results together with their events. Locking
 * is optimistic: a request that has changed meanwhile is not saved, and its steps are applied again.
 */
@ApplicationScoped
public class RequestStore {
    private static final int DUE_BATCH = 500;
    private static final int RECENT_VESSELS = 10_000;

    private static final String LOAD = "select id, revision, life from requests where id = any($1)";

    /**
     * Inserts new requests, and updates those that are still at the expected revision. Rows are locked in the order of
     * their ids, so that two batches cannot deadlock.
     *
     * <p>The parameters are parallel arrays: $1 ids, $2 expected revisions (0 for a new request), $3 owners, $4 due
     * times, $5 end times, $6 each {@link Life} as JSON, and $7 heartbeat timeouts in seconds.
     */
    private static final String SAVE = """
            next as (
                select * from unnest($1::text[], $2::bigint[], $3::text[], $4::timestamptz[], $5::timestamptz[], $6::text[], $7::integer[])
                with ordinality as next(id, base, username, due_at, ended_at, life, heartbeat, n)),
            locked as (select id from requests where id = any($1) order by id for update),
            updated as (
                update requests set revision = base + 1, due_at = next.due_at, ended_at = next.ended_at, life = next.life,
                    heartbeat = next.heartbeat, heartbeat_due = case when next.heartbeat is not null then heartbeat_due end
                from next where requests.id = any(array(select id from locked)) and requests.id = next.id and revision = base
                returning requests.id),
            created as (
                insert into requests (id, revision, username, due_at, ended_at, life, heartbeat, heartbeat_due)
                select id, 1, username, due_at, ended_at, life, heartbeat, now() + heartbeat * interval '1 second'
                from next where base = 0 order by n
                on conflict (id) do nothing returning id),
            changed as (select id from updated union all select id from created)""";

    private final Statements statements;

    /**
     * Recently saved requests, so that the next change, which usually follows soon, need not load them. A stale entry
     * fails the revision check on saving.
     */
    private final Cache<String, VersionedRequest> recent = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofMinutes(1))
            .maximumWeight(RECENT_VESSELS)
            .<String, VersionedRequest>weigher((id, stored) ->
                    10 + stored.life().orElseThrow().shown().request().vesselCount())
            .executor(Runnable::run)
            .build();

    RequestStore(Statements statements) {
        this.statements = statements;
    }

    /**
     * Applies each request's edits in order, and commits them together. The edits of a request that was changed
     * concurrently are retried in a later commit.
     */
    public Uni<Void> apply(List<Edit> edits) {
        var assumed =
                new HashMap<>(recent.getAllPresent(edits.stream().map(Edit::id).toList()));
        edits.stream().filter(Edit::isFirst).forEach(edit -> assumed.put(edit.id(), VersionedRequest.ABSENT));
        return apply(edits, assumed, Traces.current());
    }

    private Uni<Void> apply(List<Edit> edits, Map<String, VersionedRequest> assumed, @Nullable String traceparent) {
        if (edits.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return load(edits.stream()
                        .map(Edit::id)
                        .filter(id -> !assumed.containsKey(id))
                        .toArray(String[]::new))
                .map(loaded ->
                        revise(edits, id -> assumed.getOrDefault(id, loaded.getOrDefault(id, VersionedRequest.ABSENT))))
                .chain(revisions -> save(
                                revisions.stream()
                                        .filter(EditedRequest::changesAnything)
                                        .toList(),
                                traceparent)
                        .chain(overtaken -> {
                            // Only a save detects a stale assumed state. With no save, load it and retry.
                            Set<String> again = revisions.stream()
                                    .filter(next -> next.changesAnything()
                                            ? overtaken.contains(next.id)
                                            : assumed.containsKey(next.id))
                                    .map(next -> next.id)
                                    .collect(Collectors.toSet());
                            return apply(
                                    edits.stream()
                                            .filter(edit -> again.contains(edit.id()))
                                            .toList(),
                                    Map.of(),
                                    traceparent);
                        }));
    }

    private Uni<Map<String, VersionedRequest>> load(String[] ids) {
        return ids.length == 0
                ? Uni.createFrom().item(Map.of())
                : statements
                        .queryPatiently(
                                LOAD,
                                row -> Map.entry(
                                        row.getString(0),
                                        new VersionedRequest(
                                                row.getLong(1), Optional.of(Json.read(row.getString(2), Life.class)))),
                                (Object) ids)
                        .map(rows -> rows.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    private static List<EditedRequest> revise(List<Edit> edits, Function<String, VersionedRequest> stored) {
        var byId = new LinkedHashMap<String, EditedRequest>();
        edits.forEach(edit -> byId.computeIfAbsent(edit.id(), id -> new EditedRequest(id, stored.apply(id)))
                .apply(edit));
        return List.copyOf(byId.values());
    }

    /** Returns the ids of the requests that were not saved because they were changed concurrently. */
    private Uni<Set<String>> save(List<EditedRequest> revisions, @Nullable String traceparent) {
        if (revisions.isEmpty()) {
            return Uni.createFrom().item(Set.of());
        }
        var events = new LinkedHashMap<String, List<Envelope>>();
        revisions.forEach(next -> events.put(
                next.id,
                next.events.stream()
                        .map(event -> statements.wrap(event, traceparent))
                        .toList()));
        return statements
                .change(
                        SAVE,
                        events,
                        Columns.text(revisions, next -> next.id),
                        revisions.stream().map(next -> next.base).toArray(Long[]::new),
                        Columns.text(revisions, next -> next.life().shown().user()),
                        Columns.times(revisions, next -> next.life().dueAt()),
                        Columns.times(revisions, EditedRequest::endedAt),
                        Columns.text(revisions, next -> Json.write(next.life())),
                        revisions.stream()
                                .map(next -> next.life().heartbeatSeconds())
                                .toArray(Integer[]::new))
                .map(saved -> {
                    var overtaken = new HashSet<String>();
                    for (EditedRequest next : revisions) {
                        if (saved.contains(next.id)) {
                            remember(next);
                            next.reached.forEach(RequestStatusMetrics::reached);
                        } else {
                            overtaken.add(next.id);
                        }
                    }
                    return overtaken;
                });
    }

    /** Caches a saved request unless it has ended, when it would only evict requests that are about to change. */
    private void remember(EditedRequest saved) {
        if (saved.endedAt() == null) {
            recent.put(saved.id, saved.onceSaved());
        } else {
            recent.invalidate(saved.id);
        }
    }

    /**
     * Publishes the current state again after a late duplicate, which would otherwise be the record that compaction
     * keeps.
     */
    void onLateSend(@Observes LateSend late) {
        apply(late.keysOn(Topic.REQUESTS).stream()
                        .map(id -> Edit.of(id, life -> new Change(life, List.of(life.shown()))))
                        .toList())
                .subscribe()
                .with(done -> {}, failure -> Log.error("Requests were not published again", failure));
    }

    /** The ids of the user's requests that have not ended. */
    public Uni<List<String>> open(String user) {
        return statements.queryPatiently(
                "select id from requests where username = $1 and ended_at is null", row -> row.getString(0), user);
    }

    /** The ids of the requests that are due, longest overdue first. */
    public Uni<List<String>> due(Instant now) {
        return statements.query(
                "select id from requests where due_at <= $1 order by due_at limit " + DUE_BATCH,
                row -> row.getString(0),
                Columns.time(now));
    }
}
