package org.selexor.acquisition.plan;

import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.schedule.Hold;
import org.selexor.engine.schedule.Schedule;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.JobId;
import org.selexor.outbox.Statements;

/** The slots that the last pass over the queue gave out, which every other request must leave alone. */
@Singleton
class Promises {
    private static final String ALL = """
            select handle, starts, ends from queue join jobs on jobs.id = job, unnest(vessels) as handle
            where run is not null and not aborted""";

    /** Later slots on a job's own vessels were planned around it, though it may begin an instant after its time. */
    private static final String OF_OTHERS =
            ALL + " and handle <> all(coalesce((select vessels from queue where job = $1), '{}'))";

    private final Statements statements;

    Promises(Statements statements) {
        this.statements = statements;
    }

    Uni<List<Hold>> all() {
        return statements.query(ALL, Promises::hold);
    }

    Uni<List<Hold>> toOthersThan(JobId job) {
        return statements.queryPatiently(OF_OTHERS, Promises::hold, job.toString());
    }

    private static Hold hold(Row row) {
        return new Hold(
                VesselHandle.parse(row.getString(0)),
                row.getOffsetDateTime(1).toInstant(),
                row.getOffsetDateTime(2).toInstant(),
                Schedule.PROMISED);
    }

    /** The catalog for a request that would keep its vessels until then. */
    static Catalog keeping(List<Hold> promises, Catalog catalog, Instant until) {
        var taken = new HashMap<VesselHandle, Availability>();
        for (Hold promise : promises) {
            if (promise.from().isBefore(until)
                    && catalog.slotOf(promise.vessel()).stream().anyMatch(catalog.vessels(Availability.FREE)::has)) {
                taken.put(promise.vessel(), Availability.TAKEN);
            }
        }
        return catalog.with(taken);
    }
}
