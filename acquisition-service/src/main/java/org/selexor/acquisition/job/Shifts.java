package org.selexor.acquisition.job;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.selexor.model.Json;
import org.selexor.outbox.Statements;

/** Decides which replica works for a user. Kafka's partitions cannot: a job outlasts its message, and any rebalance. */
@ApplicationScoped
class Shifts {
    /** A shift that is not extended for this long is taken to have died. */
    static final String LASTS = "now() + interval '10 seconds'";

    /** A job that has been begun comes first, and a unique index allows a user only one such. */
    private static final String BEGIN = """
            with next as (
                select id, shift from jobs where username = $1 and run is not null
                order by shift is null, position limit 1)
            update jobs set shift = $2, shift_until = %s from next
            where jobs.id = next.id and run is not null and jobs.shift is not distinct from next.shift
                and (shift_until is null or shift_until < now())
            returning run, next.shift is not null, traceparent""".formatted(LASTS);

    private static final String EXTEND =
            "update jobs set shift_until = " + LASTS + " where run is not null and shift = any($1)";

    private static final String UNATTENDED =
            "select username from jobs where run is not null group by username having coalesce(max(shift_until) < now(), true)";

    private final Statements statements;

    Shifts(Statements statements) {
        this.statements = statements;
    }

    /** Empty if the user has no job, or another replica is at work on one. */
    Uni<Optional<Shift>> begin(String user) {
        String token = UUID.randomUUID().toString();
        return statements
                .query(
                        BEGIN,
                        row -> new Shift(
                                token, Json.read(row.getString(0), JobRun.class), row.getBoolean(1), row.getString(2)),
                        user,
                        token)
                .map(begun -> begun.stream().findFirst());
    }

    Uni<Void> extend(Collection<String> tokens) {
        return tokens.isEmpty()
                ? Uni.createFrom().voidItem()
                : statements.update(EXTEND, (Object) tokens.toArray(String[]::new));
    }

    Uni<List<String>> usersWithNobodyAtWork() {
        return statements.query(UNATTENDED, row -> row.getString(0));
    }
}
