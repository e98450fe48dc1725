package org.selexor.outbox;

import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.DatabaseException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.selexor.model.http.Unavailable;

/**
 * Distinguishes bad data from a database outage. A network fails in more ways than can be listed, so every failure
 * counts as an outage unless PostgreSQL has refused the data itself.
 */
final class Outages {
    /** SQLSTATE classes: cardinality, bad data, a broken constraint, and a value that is too large. */
    private static final Pattern BAD_DATA = Pattern.compile("(21|22|23|54)...");

    private static final int TRIES_OF_FAULTY_WORK = 3;

    private Outages() {}

    /** Fails at once, with {@link Unavailable} in an outage. For work that a caller is waiting for. */
    static <T> Uni<T> report(Uni<T> work) {
        return work.onFailure().transform(failure -> {
            if (!isOutage(failure)) {
                return refusal(failure);
            }
            Log.warnf("The database is not answering: %s", failure);
            return new Unavailable("The database is not answering.", failure);
        });
    }

    /**
     * For work that must not be lost, however long the outage. It must be safe to repeat, since a statement whose
     * answer was lost may have been committed. Bad data is tried a few times, as a constraint can fail in a race.
     */
    static <T> Uni<T> outwait(Uni<T> work) {
        // Setting up the retries costs more than most statements, so it is left until one has failed.
        return work.onFailure()
                .recoverWithUni(() -> work.onFailure(Outages::isOutage)
                        .invoke(failure -> Log.warnf("Waiting for the database: %s", failure))
                        .onFailure(Outages::isOutage)
                        .retry()
                        .withBackOff(Duration.ofMillis(200), Duration.ofSeconds(3))
                        .indefinitely()
                        .onFailure()
                        .retry()
                        .atMost(TRIES_OF_FAULTY_WORK - 2)
                        .onFailure()
                        .transform(Outages::refusal));
    }

    private static IllegalArgumentException refusal(Throwable failure) {
        return new IllegalArgumentException("The database refused the data: " + failure.getMessage(), failure);
    }

    private static boolean isOutage(Throwable failure) {
        return sqlState(failure).filter(BAD_DATA.asMatchPredicate()).isEmpty();
    }

    static Optional<String> sqlState(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String state = cause instanceof DatabaseException database
                    ? database.getSqlState()
                    : cause instanceof SQLException sql ? sql.getSQLState() : null;
            if (state != null) {
                return Optional.of(state);
            }
        }
        return Optional.empty();
    }
}
