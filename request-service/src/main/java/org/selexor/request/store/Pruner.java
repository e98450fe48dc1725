package org.selexor.request.store;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.DELETE;
import java.time.Duration;
import java.time.Instant;
import org.selexor.model.Topic;
import org.selexor.outbox.Database;
import org.selexor.request.RequestsConfig;

/** Deletes requests, with their history, some time after they have ended. */
@ApplicationScoped
class Pruner {
    private static final String DELETE = """
            with gone as (
                delete from requests where id in (
                    select id from requests where ended_at < cast(cast(?1 as text) as timestamptz) limit 10000)
                returning id),
            noted as (insert into pruned select id from gone on conflict do nothing)
            select id from gone""";

    private final Database database;
    private final Duration retention;

    Pruner(Database database, RequestsConfig config) {
        this.database = database;
        this.retention = config.retention();
    }

    @Scheduled(
            every = "${selexor.prune-every}",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> prune() {
        return database.writePatiently(transaction -> transaction
                .query(DELETE, String.class, Instant.now().minus(retention).toString())
                .invoke(ids -> ids.forEach(id -> transaction.emitTombstone(Topic.REQUESTS, id)))
                .replaceWithVoid());
    }
}
