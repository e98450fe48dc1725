package org.selexor.acquisition.ledger;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.selexor.messaging.Sequentially;
import org.selexor.model.http.Unavailable;
import org.selexor.outbox.PolledGauge;
import org.selexor.outbox.Statements;

/** What happens to the ledger with time alone. Every replica does it, and each step is safe to repeat. */
@ApplicationScoped
class LedgerTimers {
    private static final String COUNTS = """
            select count(*) filter (where phase = 'held'), count(*) filter (where phase = 'cleaning'),
                coalesce(extract(epoch from now() - min(upper(during)) filter (where phase = 'cleaning' and condition is null)), 0)::bigint,
                (select count(*) from drains where condition = 'DRAINED'), (select count(*) from drains where condition = 'QUARANTINED')
            from leases left join drains using (node) where phase in ('held', 'cleaning')""";

    private final Statements statements;
    private final Leases leases;
    private final Cleanings cleanings;
    private final LendingPublisher news;
    private final BookingScheduler keeper;
    private final List<PolledGauge> gauges;
    private volatile boolean started;

    LedgerTimers(
            Statements statements, Leases leases, Cleanings cleanings, LendingPublisher news, BookingScheduler keeper) {
        this.keeper = keeper;
        this.statements = statements;
        this.leases = leases;
        this.cleanings = cleanings;
        this.news = news;
        gauges = List.of(
                new PolledGauge("selexor.pool.leases", "Vessels that are held"),
                new PolledGauge("selexor.pool.cleaning", "Vessels that await their cleaning"),
                new PolledGauge(
                        "selexor.pool.cleaning.age.seconds",
                        "How long the oldest of those has waited, unless it is out of service"),
                new PolledGauge("selexor.pool.drained", "Machines that an operator has drained"),
                new PolledGauge("selexor.pool.quarantined", "Machines that could not be cleaned"));
    }

    @Scheduled(
            every = "1s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = SkipUnlessPool.class)
    Uni<Void> tick() {
        keeper.wake();
        Uni<Void> begun = started
                ? Uni.createFrom().voidItem()
                : cleanings.waiveIfOff().chain(news::repeat).invoke(() -> started = true);
        return begun.chain(leases::expire)
                .invoke(news::wake)
                .onFailure(Unavailable.class)
                .recoverWithNull();
    }

    /** Repeats the eviction, in case a grant raced with a drain. */
    @Scheduled(
            every = "5s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = SkipUnlessPool.class)
    Uni<Void> evict() {
        return leases.evict().onFailure(Unavailable.class).recoverWithNull();
    }

    @Scheduled(
            every = "${selexor.prune-every}",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = SkipUnlessPool.class)
    Uni<Void> prune() {
        return leases.prune();
    }

    @Scheduled(
            every = PolledGauge.EVERY,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = SkipUnlessPool.class)
    Uni<Void> measure() {
        Uni<Row> counts = statements
                .query(COUNTS, row -> row)
                .map(rows -> rows.get(0))
                .memoize()
                .indefinitely();
        return Sequentially.each(gauges, gauge -> gauge.update(counts.map(row -> row.getLong(gauges.indexOf(gauge)))));
    }
}
