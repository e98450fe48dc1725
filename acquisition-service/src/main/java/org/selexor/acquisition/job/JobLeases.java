package org.selexor.acquisition.job;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.selexor.model.Json;
import org.selexor.outbox.Statements;

/** Decides which replica works for a user. Kafka's partitions cannot: a job outlasts its message, and any rebalance. */
@ApplicationScoped
class JobLeases {
    /** A job lease that is not extended for this long is taken to have died. */
    static final String LASTS = "now() + interval '10 seconds'";

    /**
     * Starts a job lease with token $2 on the next job of user $1. A job that has already been begun comes first, and a
     * unique index allows only one such job for each user.
     */
    private static final String BEGIN = """
            with next as (
                select id, shift from jobs where username = $1 and run is not null and not parked
                order by shift is null, position limit 1)
            update jobs set shift = $2, step = 0, shift_until = %s from next
            where jobs.id = next.id and run is not null and jobs.shift is not distinct from next.shift
                and (shift_until is null or shift_until < now())
            returning run, next.shift is not null, traceparent, (1000 * extract(epoch from now() - created_at))::bigint""".formatted(LASTS);

    private static final String EXTEND =
            "update jobs set shift_until = " + LASTS + " where run is not null and shift = any($1) returning shift";

    private static final String UNATTENDED =
            "select username from jobs where run is not null and not parked group by username having coalesce(max(shift_until) < now(), true)";

    private final Statements statements;
    private final Map<String, JobLease> own = new ConcurrentHashMap<>();

    JobLeases(Statements statements) {
        this.statements = statements;
    }

    /** Empty if the user has no job, or another replica is at work on one. */
    Uni<Optional<JobLease>> begin(String user) {
        String token = UUID.randomUUID().toString();
        long begun = System.nanoTime();
        return statements
                .query(
                        BEGIN,
                        row -> new JobLease(
                                token,
                                Json.read(row.getString(0), JobRun.class),
                                row.getBoolean(1),
                                Instant.now().minusMillis(row.getLong(3) - 1),
                                row.getString(2),
                                begun),
                        user,
                        token)
                .map(jobLeases -> jobLeases.stream().findFirst());
    }

    /** Counts the job lease as this replica's for as long as the work takes. */
    Uni<Void> during(JobLease jobLease, Supplier<Uni<? extends Void>> work) {
        own.put(jobLease.token, jobLease);
        return Uni.createFrom().<Void>deferred(work).eventually(() -> own.remove(jobLease.token));
    }

    List<JobLease> own() {
        return List.copyOf(own.values());
    }

    Uni<Void> extendOwn() {
        long begun = System.nanoTime();
        return own.isEmpty()
                ? Uni.createFrom().voidItem()
                : statements
                        .query(EXTEND, row -> row.getString(0), (Object)
                                own.keySet().toArray(String[]::new))
                        .invoke(tokens -> tokens.stream()
                                .flatMap(token -> Stream.ofNullable(own.get(token)))
                                .forEach(jobLease -> jobLease.extended(begun)))
                        .replaceWithVoid();
    }

    Uni<List<String>> usersWithNobodyAtWork() {
        return statements.query(UNATTENDED, row -> row.getString(0));
    }
}
