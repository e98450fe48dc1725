package org.selexor.outbox;

import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.sqlclient.ClosedConnectionException;
import io.vertx.sqlclient.DatabaseException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.channels.ClosedChannelException;
import java.sql.SQLException;
import java.util.regex.Pattern;

/** Tells a database that is away or overloaded from work that is itself at fault. */
final class Outages {
    /** SQLSTATE classes: connection, rollback by a deadlock, out of resources, shutting down, system error. */
    private static final Pattern PASSING = Pattern.compile("(08|40|53|57|58)...|25006");

    private Outages() {}

    static boolean isOutage(Throwable failure) {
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
