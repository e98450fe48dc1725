package org.selexor.outbox;

import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.sqlclient.ClosedConnectionException;
import io.vertx.sqlclient.DatabaseException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.channels.ClosedChannelException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.regex.Pattern;
import org.selexor.model.http.Unavailable;

/** Tells a database that is away or overloaded from work that is itself at fault. */
final class Outages {
    /** SQLSTATE classes: connection, login refused, no such database, deadlock, out of resources, shutting down, system error. And a standby. */
    private static final Pattern PASSING = Pattern.compile("(08|28|3D|40|53|57|58)...|25006");

    private static final int TRIES_OF_FAULTY_WORK = 3;

    private Outages() {}

    /** For work that somebody is waiting for. */
    static <T> Uni<T> report(Uni<T> work) {
        return work.onFailure(Outages::isOutage)
                .transform(outage -> new Unavailable("The database is not answering.", outage));
    }

    /** For work that must not be lost, however long the outage. Any other failure is tried a few times, and then passed on. */
    static <T> Uni<T> outwait(Uni<T> work) {
        // Setting up the retries costs more than most statements, so it is left until one has failed.
        return work.onFailure()
                .recoverWithUni(() -> work.onFailure(Outages::isOutage)
                        .invoke(failure -> Log.warnf("Waiting for the database: %s", failure.getMessage()))
                        .onFailure(Outages::isOutage)
                        .retry()
                        .withBackOff(Duration.ofMillis(200), Duration.ofSeconds(3))
                        .indefinitely()
                        .onFailure()
                        .retry()
                        .atMost(TRIES_OF_FAULTY_WORK - 2));
    }

    private static boolean isOutage(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String state = cause instanceof DatabaseException database
                    ? database.getSqlState()
                    : cause instanceof SQLException sql ? sql.getSQLState() : null;
            if (state != null) {
                return PASSING.matcher(state).matches();
            }
            boolean connectionLost = cause instanceof ClosedConnectionException
                    || cause instanceof NoStackTraceThrowable
                    || cause instanceof SocketException
                    || cause instanceof UnknownHostException
                    || cause instanceof ClosedChannelException;
            if (connectionLost) {
                return true;
            }
        }
        return false;
    }
}
