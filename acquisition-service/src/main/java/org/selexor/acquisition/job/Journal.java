package org.selexor.acquisition.job;

import static java.util.stream.Collectors.joining;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.reactive.mutiny.Mutiny;
import org.selexor.model.Json;
import org.selexor.model.vessel.Observation;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobId;
import org.selexor.model.work.JobResult;
import org.selexor.outbox.Database;

/** Stores jobs and each step that they take. */
@ApplicationScoped
class Journal {
    private final Database database;

    Journal(Database database) {
        this.database = database;
    }

    /** Does nothing for a job that it has seen before. */
    Uni<Void> add(Job job) {
        return database.writePatiently(transaction -> transaction
                .session()
                .find(JobRow.class, job.id().toString())
                .onItem()
                .transformToUni(existing -> {
                    if (existing != null) {
                        return Uni.createFrom().voidItem();
                    }
                    JobRun run = JobRun.start(job);
                    var row = new JobRow();
                    row.id = job.id().toString();
                    row.username = job.id().user();
                    row.run = Json.write(run);
                    if (job instanceof Job.Acquire) {
                        transaction.emit(List.of(new JobResult.Progress(job.id(), 1, run.held())));
                    }
                    return transaction.session().persist(row);
                }));
    }

    Uni<Void> abort(JobId id) {
        return database.writePatiently(transaction -> transaction
                .session()
                .createMutationQuery("update JobRow set aborted = true where id = :id")
                .setParameter("id", id.toString())
                .executeUpdate()
                .replaceWithVoid());
    }

    Uni<Boolean> isAborted(JobId id) {
        return database.read(
                session -> session.createSelectionQuery("select aborted from JobRow where id = :id", Boolean.class)
                        .setParameter("id", id.toString())
                        .getSingleResult());
    }

    /** Leaves out the vessels that have since been granted to another request. */
    Uni<List<VesselHandle>> stillOf(String request, List<VesselHandle> handles) {
        return database.read(session -> session.createNativeQuery(
                                "select vessel_id from grants where vessel_id = any(string_to_array(?1, ',')) and request <> ?2",
                                String.class)
                        .setParameter(1, ids(handles.stream()))
                        .setParameter(2, request)
                        .getResultList())
                .map(Set::copyOf)
                .map(passedOn -> handles.stream()
                        .filter(handle -> !passedOn.contains(handle.id()))
                        .toList());
    }

    private static Uni<?> recordGrants(Mutiny.Session session, Transition transition) {
        String granted = ids(transition
                .observations()
                .filter(seen -> seen.fact() == Observation.Fact.ACQUIRED)
                .map(Observation::handle));
        return granted.isEmpty()
                ? Uni.createFrom().voidItem()
                : session.createNativeQuery(
                                "insert into grants select unnest(string_to_array(?1, ',')), ?2 on conflict (vessel_id) do update set request = excluded.request")
                        .setParameter(1, granted)
                        .setParameter(2, transition.run().job().id().request())
                        .executeUpdate();
    }

    private static String ids(Stream<VesselHandle> handles) {
        return handles.map(VesselHandle::id).sorted().collect(joining(","));
    }

    Uni<Void> record(Transition transition) {
        JobRun run = transition.run();
        boolean ended = run.step() instanceof Step.Done;
        return database.writePatiently(transaction -> {
            transaction.emit(transition.events());
            return transaction
                    .session()
                    .createMutationQuery("update JobRow set run = :run, endedAt = :endedAt where id = :id")
                    .setParameter("run", ended ? null : Json.write(run))
                    .setParameter("endedAt", ended ? Instant.now() : null)
                    .setParameter("id", run.job().id().toString())
                    .executeUpdate()
                    .call(() -> recordGrants(transaction.session(), transition))
                    .replaceWithVoid();
        });
    }

    Uni<Optional<JobRun>> oldestOpen(String user) {
        return database.read(session -> session.createSelectionQuery(
                                "select run from JobRow where username = :user and run is not null order by position",
                                String.class)
                        .setParameter("user", user)
                        .setMaxResults(1)
                        .getResultList())
                .map(runs -> runs.stream().findFirst().map(json -> Json.read(json, JobRun.class)));
    }

    Uni<List<String>> usersWithOpenJobs() {
        return database.read(session -> session.createSelectionQuery(
                        "select distinct username from JobRow where run is not null", String.class)
                .getResultList());
    }
}
