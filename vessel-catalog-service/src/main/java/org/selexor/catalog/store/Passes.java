package org.selexor.catalog.store;

import static java.util.Objects.requireNonNull;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Json;
import org.selexor.model.catalog.CatalogStatus;
import org.selexor.outbox.Columns;
import org.selexor.outbox.PolledGauge;
import org.selexor.outbox.Statements;

/**
 * The one database row through which replicas agree on who runs a pass. A claim expires unless it is renewed with
 * {@link #keep}, so a pass whose replica has died is run again by another.
 */
@ApplicationScoped
public class Passes {
    private static final String CLAIMED_UNTIL = "now() + interval '20 seconds'";

    /** Whether a pass has been asked for, the pass that is running, and the last complete pass. */
    public record PassStatus(
            boolean pending, CatalogStatus.@Nullable Pass running, CatalogStatus.@Nullable Pass last) {}

    private final Statements statements;
    private final PolledGauge age =
            new PolledGauge("selexor.catalog.age.seconds", "The time since the last finished pass began");
    private final PolledGauge answered =
            new PolledGauge("selexor.catalog.nodes.answered", "The nodes that answered in that pass");

    Passes(Statements statements) {
        this.statements = statements;
    }

    /** Asks for a pass that begins after now. */
    public Uni<Void> request() {
        return statements.update("update passes set pending = true");
    }

    /** Claims a pass for the caller and returns its number, if one is due and nobody is running one. */
    public Uni<Optional<Long>> claim() {
        String sql = """
                update passes set number = number + 1, pending = false, running = null, claimed_until = %s
                where claimed_until < now() or (claimed_until is null and (pending or due_at <= now()))
                returning number""".formatted(CLAIMED_UNTIL);
        return statements
                .query(sql, row -> row.getLong(0))
                .map(numbers -> numbers.stream().findFirst());
    }

    /** Renews the claim and records progress. Returns false if the claim is no longer the caller's. */
    public Uni<Boolean> keep(CatalogStatus.Pass pass) {
        String sql = "update passes set running = $1, claimed_until = " + CLAIMED_UNTIL
                + " where number = $2 and claimed_until is not null returning number";
        return statements
                .query(sql, row -> row, Json.write(pass), pass.number())
                .map(kept -> !kept.isEmpty());
    }

    /** Ends a pass and gives up its claim. The next pass is due {@code pause} after the start of this one. */
    public Uni<Void> finish(CatalogStatus.Pass pass, boolean complete, Duration pause) {
        // $1: whether the pass was complete. $2: the pass as JSON. $3: when the next is due. $4: the pass number.
        String sql = """
                update passes set claimed_until = null, running = null, last = case when $1 then $2 else last end, due_at = $3
                where number = $4""";
        return statements.updatePatiently(
                sql, complete, Json.write(pass), Columns.time(pass.startedAt().plus(pause)), pass.number());
    }

    @Scheduled(
            every = PolledGauge.EVERY,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> measure() {
        Uni<CatalogStatus.Pass> last =
                read().map(status -> requireNonNull(status.last())).memoize().indefinitely();
        return age.update(last.map(pass ->
                        Duration.between(pass.startedAt(), Instant.now()).toSeconds()))
                .chain(() -> answered.update(last.map(CatalogStatus.Pass::answered)));
    }

    public Uni<PassStatus> read() {
        return statements
                .query(
                        "select pending, running, last from passes",
                        row -> new PassStatus(row.getBoolean(0), pass(row.getString(1)), pass(row.getString(2))))
                .map(rows -> rows.get(0));
    }

    private static CatalogStatus.@Nullable Pass pass(@Nullable String json) {
        return json == null ? null : Json.read(json, CatalogStatus.Pass.class);
    }
}
