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
class Shifts {
    /** A shift that is not extended for this long is taken to have died. */
    static final String LASTS = "now() + interval '10 seconds'";

    /**
     * Starts a shift with token $2 on the next job of user $1. A job that has already been begun comes first, and a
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
    private final Map<String, Shift> own = new ConcurrentHashMap<>();

    Shifts(Statements statements) {
        this.statements = statements;
    }

    /** Empty if the user has no job, or another replica is at work on one. */
    Uni<Optional<Shift>> begin(String user) {
        String token = UUID.randomUUID().toString();
        long begun = System.nanoTime();
        return statements
                .query(
                        BEGIN,
                        row -> new Shift(
                                token,
                                Json.read(row.getString(0), JobRun.class),
                                row.getBoolean(1),
                                Instant.now().minusMillis(row.getLong(3) - 1),
                                row.getString(2),
                                begun),
                        user,
                        token)
                .map(shifts -> shifts.stream().findFirst());
    }

    /** Counts the shift as this replica's for as long as the work takes. */
    Uni<Void> during(Shift shift, Supplier<Uni<? extends Void>> work) {
        own.put(shift.token, shift);
        return Uni.createFrom().<Void>deferred(work).eventually(() -> own.remove(shift.token));
    }

    List<Shift> own() {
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
                                .forEach(shift -> shift.extended(begun)))
                        .replaceWithVoid();
    }

    Uni<List<String>> usersWithNobodyAtWork() {
        return statements.query(UNATTENDED, row -> row.getString(0));
    }
}
