package org.selexor.acquisition.ledger;

import io.quarkus.scheduler.Scheduled;
import io.quarkus.scheduler.ScheduledExecution;
import jakarta.inject.Singleton;
import org.selexor.http.PoolMode;

/** Skips the ledger's timers on a Seattle testbed, and while the service starts or stops. */
@Singleton
class SkipUnlessPool implements Scheduled.SkipPredicate {
    private final PoolMode pool;
    private final Scheduled.ApplicationNotRunning notRunning;

    SkipUnlessPool(PoolMode pool, Scheduled.ApplicationNotRunning notRunning) {
        this.pool = pool;
        this.notRunning = notRunning;
    }

    @Override
    public boolean test(ScheduledExecution execution) {
        return !pool.isOn() || notRunning.test(execution);
    }
}
