package org.selexor.acquisition.job;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Set;
import org.selexor.model.Json;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.JobId;
import org.selexor.outbox.Database;
import org.selexor.outbox.Transaction;

/** Which job is about to ask for a vessel, and which of a user's requests last did. All replicas share this. */
final class Claims {
    /** Long enough for news of a grant to reach every replica's catalog. */
    private static final String BRIEFLY = "now() + interval '5 seconds'";

    private static final String CLAIM = """
            insert into claims select key, value, ?2, now() + interval '1 hour'
            from json_each_text(cast(cast(?1 as text) as json)) order by key
            on conflict (vessel_id) do update set job = excluded.job, until = excluded.until
            where claims.job = excluded.job or claims.until < now()""";

    private static final String ASK = """
            insert into asked select ?1, unnest(string_to_array(?2, ',')), ?3, now()
            on conflict (username, vessel_id) do update set request = excluded.request, at = excluded.at""";

    private static final String SETTLE = """
            with granted as (select unnest(string_to_array(?1, ',')) as id),
            fading as (update claims set until = %1$s where job = ?2 and vessel_id in (select id from granted))
            delete from claims where vessel_id = any(string_to_array(?3, ',')) and until <= %1$s
                or job = ?2 and until > %1$s and vessel_id not in (select id from granted)""".formatted(BRIEFLY);

    private Claims() {}

    /** Claims all of the vessels, or none if another job has claimed one. */
    static Uni<Boolean> take(Transaction transaction, JobId job, List<VesselHandle> handles) {
        String json = Json.write(handles.stream().collect(toMap(VesselHandle::id, VesselHandle::toString)));
        return transaction
                .update(CLAIM, json, job.toString())
                .map(taken -> taken == handles.size())
                .call(all -> all
                        ? transaction.update(ASK, job.user(), ids(handles), job.request())
                        : settle(transaction, job, List.of(), List.of()));
    }

    /** Ends the job's claims: soon for what it was granted, and else at once. */
    static Uni<Integer> settle(
            Transaction transaction, JobId job, List<VesselHandle> granted, List<VesselHandle> released) {
        return transaction.update(SETTLE, ids(granted), job.toString(), ids(released));
    }

    static Uni<Set<VesselHandle>> ofOthers(Database database, JobId job) {
        return database.statementPatiently(
                        "select handle from claims where until > now() and job <> $1",
                        row -> VesselHandle.parse(row.getString(0)),
                        job.toString())
                .map(Set::copyOf);
    }

    /** Those of the vessels that another request of the user has asked for since, which it did only if they were lost. */
    static Uni<Set<VesselHandle>> passedOn(Database database, JobId job, List<VesselHandle> handles) {
        return database.statementPatiently(
                        "select vessel_id from asked where username = $1 and vessel_id = any(string_to_array($2, ',')) and request <> $3",
                        row -> row.getString(0),
                        job.user(),
                        ids(handles),
                        job.request())
                .map(Set::copyOf)
                .map(ids -> handles.stream()
                        .filter(handle -> ids.contains(handle.id()))
                        .collect(toSet()));
    }

    private static String ids(List<VesselHandle> handles) {
        return handles.stream().map(VesselHandle::id).collect(joining(","));
    }
}
