package org.selexor.acquisition.job;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.selexor.model.Json;
import org.selexor.model.work.Job;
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
