package org.selexor.acquisition.ledger;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.selexor.acquisition.SerialTask;
import org.selexor.model.vessel.Condition;
import org.selexor.model.vessel.Holder;
import org.selexor.model.vessel.Lending;
import org.selexor.outbox.Columns;
import org.selexor.outbox.Statements;

/**
 * Publishes to the catalog the ledger's state of each machine that has changed. Database triggers record the changes,
 * so no statement can miss one. Each message has the machine's whole state, so their order does not matter.
 */
@Singleton
class LendingPublisher {
    private static final int BATCH = 500;
    private static final Executor AFTER_GATHERING =
            CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS, Runnable::run);

    private static final String UNPUBLISHED = """
            select node, version, condition, reason, vessel, phase = 'held', username, request, upper(during)
            from (select * from lending_versions where not published limit %d) as changed
            left join drains using (node)
            left join (select * from leases where phase in ('held', 'cleaning')) as open using (node)""".formatted(BATCH);

    /** Marks the machines $1 as published, if they are still at the versions $2. */
    private static final String PUBLISHED = """
            changed as (
                update lending_versions set published = true
                where node = any(array(select node from lending_versions where node = any($1) order by node for update))
                    and version = ($2::bigint[])[array_position($1::text[], node)] and not published
                returning node as id)""";

    /** Marks drained, uncleaned and recently lent machines for republishing, in case the catalog was restored. */
    private static final String REPEAT = """
            update lending_versions set published = false
            where node in (select node from leases where phase = 'cleaning' or phase <> 'booked' and upper(during) > now() - interval '1 day' union select node from drains)""";

    private final Statements statements;
    private final AtomicBoolean gathering = new AtomicBoolean();
    private final SerialTask publishing = new SerialTask("Telling the catalog of leases", this::publish);

    LendingPublisher(Statements statements) {
        this.statements = statements;
    }

    Uni<Void> repeat() {
        return statements.update(REPEAT);
    }

    /** No search waits for the catalog, so changes are gathered for a moment and sent together. */
    void wake() {
        if (gathering.compareAndSet(false, true)) {
            AFTER_GATHERING.execute(() -> {
                gathering.set(false);
                publishing.wake();
            });
        }
    }

    private Uni<Boolean> publish() {
        return statements
                .query(UNPUBLISHED, row -> row)
                .map(rows -> rows.stream().collect(groupingBy(row -> row.getString(0))).values().stream()
                        .map(LendingPublisher::lending)
                        .toList())
                .call(this::send)
                .map(sent -> sent.size() == BATCH);
    }

    private Uni<?> send(List<Lending> machines) {
        return machines.isEmpty()
                ? Uni.createFrom().voidItem()
                : statements.change(
                        PUBLISHED,
                        machines.stream().collect(toMap(Lending::node, machine -> List.of(statements.wrap(machine)))),
                        Columns.text(machines, Lending::node),
                        machines.stream().map(Lending::version).toArray(Long[]::new));
    }

    private static Lending lending(List<Row> rows) {
        var holders = new HashMap<String, Holder>();
        var cleaning = new HashSet<String>();
        for (Row row : rows) {
            if (row.getString(4) != null && row.getBoolean(5)) {
                holders.put(
                        row.getString(4),
                        new Holder(
                                row.getString(6),
                                row.getString(7),
                                row.getOffsetDateTime(8).toInstant()));
            } else if (row.getString(4) != null) {
                cleaning.add(row.getString(4));
            }
        }
        Row first = rows.get(0);
        return new Lending(
                first.getString(0),
                first.getLong(1),
                holders,
                cleaning,
                first.getString(2) == null
                        ? null
                        : new Lending.Drain(Condition.valueOf(first.getString(2)), first.getString(3)));
    }
}
