package org.selexor.request.store;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Optional;
import org.selexor.model.Json;
import org.selexor.outbox.Statements;
import org.selexor.request.life.Life;
import org.selexor.request.life.Lifecycle;

/**
 * Records heartbeats, and ends requests whose heartbeat is overdue. Each is decided in one SQL statement, so an
 * accepted heartbeat is always valid for its whole timeout.
 */
@ApplicationScoped
public class Heartbeats {
    /**
     * Moves the heartbeat deadline on, unless heartbeats are refused or the request is marked overdue. Returns the
     * request, and whether the heartbeat was accepted. $1 is the request's id, and $2 its owner.
     */
    private static final String BEAT = """
            with beat as (
                update requests set heartbeat_due = now() + heartbeat * interval '1 second'
                where id = $1 and username = $2 and heartbeat > 0 and heartbeat_due > '-infinity'
                returning id)
            select life, exists (select from beat) from requests where id = $1 and username = $2""";

    /**
     * Records a gateway's pulse. If the last pulse was over 5 s ago, every request not yet marked overdue gets a full
     * timeout again. Otherwise, requests past their deadline are marked overdue with '-infinity'. Returns the ids of
     * all marked requests.
     */
    private static final String PULSE = """
            with last as (
                select at < now() - interval '5 seconds' as outage from pulse
                where exists (select from requests where heartbeat_due is not null) for update),
            noted as (update pulse set at = now() from last),
            marked as (
                update requests set heartbeat_due =
                    case when outage then greatest(heartbeat_due, now() + heartbeat * interval '1 second') else '-infinity' end
                from last
                where id = any(array(
                    select id from requests, last
                    where heartbeat_due > '-infinity' and (outage or heartbeat_due < now())
                    order by id for update of requests))
                returning id, heartbeat_due)
            select id from marked where heartbeat_due = '-infinity'
            union select id from requests where heartbeat_due = '-infinity'""";

    /** {@code accepted} is false if the request takes no heartbeats, or takes them no longer. */
    public record Beat(Life life, boolean accepted) {}

    private final Statements statements;
    private final RequestStore store;
    private final Lifecycle lifecycle;

    Heartbeats(Statements statements, RequestStore store, Lifecycle lifecycle) {
        this.statements = statements;
        this.store = store;
        this.lifecycle = lifecycle;
    }

    public Uni<Optional<Beat>> beat(String user, String id) {
        return statements
                .query(BEAT, row -> new Beat(Json.read(row.getString(0), Life.class), row.getBoolean(1)), id, user)
                .map(rows -> rows.stream().findFirst());
    }

    /**
     * Ends the overdue requests. Gateways call this every few seconds, over the same path as heartbeats. Nothing else
     * marks a request overdue, so an outage on that path ends no request.
     */
    public Uni<Void> pulse() {
        return statements
                .query(PULSE, row -> row.getString(0))
                .chain(overdue -> store.apply(overdue.stream()
                        .map(id -> Edit.of(id, life -> lifecycle.onOverdueHeartbeat(life, Instant.now())))
                        .toList()));
    }
}
