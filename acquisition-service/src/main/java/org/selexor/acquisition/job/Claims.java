package org.selexor.acquisition.job;

import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.selexor.model.vessel.Observation;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.JobId;
import org.selexor.outbox.Columns;
import org.selexor.outbox.Statements;

/**
 * Which job is about to ask for a vessel, which of a user's requests last did, and what was last observed of it. All
 * replicas share this, so none hands a used vessel on because its catalog lags. Claims are made and ended by the
 * statements of the {@link Journal}, together with the step that they belong to.
 */
@ApplicationScoped
class Claims {
    /** When the claim on a granted vessel expires: late enough for the grant to reach every replica's catalog. */
    static final String BRIEFLY = "now() + interval '5 seconds'";

    private static final String SITUATION = """
            select aborted, array(select handle from claims where until > now() and job <> $1) from jobs where id = $1""";

    private static final String PASSED_ON =
            "select vessel_id from asked where username = $1 and vessel_id = any($2) and request <> $3";

    private static final String OBSERVED =
            "select handle, fact, observed_at from claims where observed_at is not null and ";

    /** What a job must know before it chooses. */
    record Situation(boolean aborted, List<VesselHandle> claimedByOthers) {}

    private final Statements statements;

    Claims(Statements statements) {
        this.statements = statements;
    }

    Uni<Situation> situationOf(JobId job) {
        return statements
                .queryPatiently(
                        SITUATION,
                        row -> new Situation(
                                row.getBoolean(0),
                                Stream.of(row.getArrayOfStrings(1))
                                        .map(VesselHandle::parse)
                                        .toList()),
                        job.toString())
                .map(rows -> rows.get(0));
    }

    Uni<List<Observation>> lastObserved(List<VesselHandle> handles) {
        return statements.queryPatiently(OBSERVED + "vessel_id = any($1)", Claims::observation, (Object)
                Columns.text(handles, VesselHandle::id));
    }

    /** Observations by any replica that are too recent for the catalog to show. */
    Uni<List<Observation>> justObserved() {
        return statements.queryPatiently(OBSERVED + "until > now() - interval '5 seconds'", Claims::observation);
    }

    private static Observation observation(Row row) {
        return new Observation(
                VesselHandle.parse(row.getString(0)),
                Observation.Fact.valueOf(row.getString(1)),
                row.getOffsetDateTime(2).toInstant());
    }

    /**
     * Removes from the job the vessels that another request of the same user has since asked for. That happens only if
     * this request had lost them.
     */
    Uni<JobRun> stillOwn(JobRun run) {
        List<VesselHandle> inherited = run.inherited();
        if (inherited.isEmpty()) {
            return Uni.createFrom().item(run);
        }
        JobId job = run.job().id();
        return statements
                .queryPatiently(
                        PASSED_ON,
                        row -> row.getString(0),
                        job.user(),
                        Columns.text(inherited, VesselHandle::id),
                        job.request())
                .map(Set::copyOf)
                .map(ids -> ids.isEmpty()
                        ? run
                        : run.without(inherited.stream()
                                .filter(handle -> ids.contains(handle.id()))
                                .collect(Collectors.toSet())));
    }
}
