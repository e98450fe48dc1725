package org.selexor.acquisition.ledger;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.selexor.model.Json;
import org.selexor.model.vessel.Cleaning;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.outbox.Statements;

/**
 * The vessels that await cleaning, and the janitors' claims on them. The janitor chooses a claim's id, so claiming is
 * idempotent.
 */
@Singleton
class Cleanings {
    private static final String DUE = """
            phase = 'cleaning' and clean_at <= now() and (claimed_until is null or claimed_until < now())
            and not exists (select from drains where drains.node = leases.node)""";

    /** The leases due for cleaning. Those whose cleaning has failed go last, so that they starve no others. */
    private static final String WAITING =
            "select id, details from leases where " + DUE + " order by failures, clean_at";

    /** Gives claim $1 the first of the leases $2 that is still due, for $3 milliseconds, unless it has one already. */
    private static final String CLAIM = """
            update leases set claim = $1, claimed_until = now() + $3::bigint * interval '1 millisecond'
            where id = coalesce(
                (select id from leases where phase = 'cleaning' and claim = $1 and claimed_until > now()),
                (select id from leases where id = any($2) and %s order by array_position($2, id) limit 1 for update skip locked))
            returning details, username, failures + 1""".formatted(DUE);

    private static final String OWN = "phase = 'cleaning' and claim = $1 and claimed_until > now()";

    /**
     * Records a failed cleaning under claim $1. The next try is delayed by $2 milliseconds for each failure so far.
     * After $3 failures the machine is quarantined, with the janitor's output $4 in the reason.
     */
    private static final String FAIL = """
            with failed as (
                update leases set failures = failures + 1, claimed_until = null,
                    clean_at = now() + (failures + 1) * $2::bigint * interval '1 millisecond'
                where %s returning node, failures),
            quarantined as (
                insert into drains
                select node, 'QUARANTINED', 'Cleaning failed ' || failures || ' times. Its last output: ' || $4, false
                from failed where failures >= $3
                on conflict do nothing)
            select from failed""".formatted(OWN);

    record Waiting(long lease, VesselDetails vessel) {}

    private final Statements statements;
    private final LedgerConfig config;

    Cleanings(Statements statements, LedgerConfig config) {
        this.statements = statements;
        this.config = config;
    }

    Uni<List<Waiting>> waiting() {
        return statements.query(
                WAITING, row -> new Waiting(row.getLong(0), Json.read(row.getString(1), VesselDetails.class)));
    }

    Uni<Cleaning> claim(String claim, List<Waiting> choices) {
        Duration time = config.janitorHeartbeat();
        return statements
                .query(
                        CLAIM,
                        row -> new Cleaning(
                                Json.read(row.getString(0), VesselDetails.class),
                                row.getString(1),
                                row.getInteger(2),
                                time),
                        claim,
                        choices.stream().map(Waiting::lease).toArray(Long[]::new),
                        time.toMillis())
                .map(claimed -> claimed.stream().findFirst().orElse(new Cleaning(null, null, null, time)));
    }

    /** Returns whether the claim was still valid, as do {@link #succeed} and {@link #fail}. */
    Uni<Boolean> renew(String claim) {
        return changesARow(
                "update leases set claimed_until = now() + $2::bigint * interval '1 millisecond' where " + OWN
                        + " returning id",
                claim,
                config.janitorHeartbeat().toMillis());
    }

    Uni<Boolean> succeed(String claim) {
        return changesARow(
                "update leases set phase = 'closed', cleaned_at = now() where " + OWN + " returning id", claim);
    }

    Uni<Boolean> fail(String claim, String output) {
        return changesARow(FAIL, claim, config.cleaningPause().toMillis(), config.cleaningAttempts(), output);
    }

    private Uni<Boolean> changesARow(String sql, Object... parameters) {
        return statements.query(sql, row -> row, parameters).map(rows -> !rows.isEmpty());
    }

    Uni<Void> beginAnew(String node) {
        return statements.update(
                "update leases set failures = 0, clean_at = now() where node = $1 and phase = 'cleaning'", node);
    }

    /** With cleaning turned off, no janitor would ever come for what is left. */
    Uni<Void> waiveIfOff() {
        return config.cleaning()
                ? Uni.createFrom().voidItem()
                : statements.update("update leases set phase = 'closed' where phase = 'cleaning'");
    }
}
