package org.selexor.request.store;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.selexor.messaging.Envelope;
import org.selexor.messaging.Sequentially;
import org.selexor.model.Topic;
import org.selexor.outbox.Columns;
import org.selexor.outbox.Statements;
import org.selexor.request.RequestsConfig;

/** Deletes requests, with their history, some time after they have ended. */
@ApplicationScoped
class Pruner {
    private static final int BATCH = 2_000;
    private static final String OLD = "select id from requests where ended_at < $1 limit " + BATCH;

    /** Deletes ended requests, and records their ids in {@code pruned}. $1 is the array of ids. */
    private static final String DELETE = """
            changed as (delete from requests where id = any($1) and ended_at is not null returning id),
            noted as (insert into pruned select id from changed on conflict do nothing)""";

    private final Statements statements;
    private final Duration retention;

    Pruner(Statements statements, RequestsConfig config) {
        this.statements = statements;
        this.retention = config.retention();
    }

    @Scheduled(
            every = "${selexor.prune-every}",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> prune() {
        return Sequentially.inBatches(BATCH, this::pruneABatch);
    }

    /** Returns how many requests were deleted. */
    private Uni<Integer> pruneABatch() {
        return statements
                .queryPatiently(
                        OLD, row -> row.getString(0), Columns.time(Instant.now().minus(retention)))
                .chain(ids -> ids.isEmpty()
                        ? Uni.createFrom().item(Set.<String>of())
                        : statements.change(
                                DELETE,
                                ids.stream()
                                        .collect(Collectors.toMap(
                                                id -> id, id -> List.of(Envelope.tombstone(Topic.REQUESTS, id)))),
                                (Object) ids.toArray(String[]::new)))
                .map(Set::size);
    }
}
