package org.selexor.outbox;

import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import io.vertx.sqlclient.SqlConnectOptions;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Makes the pool that plain statements and Hibernate share. In a failover, open connections go silent and are never
 * closed, so both ends give up by themselves: the server ends a statement or an idle transaction after the time-out,
 * and the client drops a connection, or a handshake, from which it has heard nothing for half as long again.
 */
@Singleton
class PoolWithDeadlines implements PgPoolCreator {
    /** Tells this program's sessions from an operator's. */
    static final String APPLICATION = "selexor";

    private final int millis;

    PoolWithDeadlines(@ConfigProperty(name = "selexor.database.timeout") Duration timeout) {
        millis = Math.toIntExact(timeout.toMillis());
    }

    @Override
    public Pool create(Input input) {
        return create(input.vertx(), input.pgConnectOptionsList(), input.poolOptions());
    }

    Pool create(Vertx vertx, List<PgConnectOptions> servers, PoolOptions pool) {
        // The client cannot tell an idle connection from a silent one, so the pool retires it while a statement
        // would still have its full time.
        pool.setIdleTimeout(millis / 2)
                .setIdleTimeoutUnit(TimeUnit.MILLISECONDS)
                .setConnectionTimeout(millis)
                .setConnectionTimeoutUnit(TimeUnit.MILLISECONDS);
        return new ReadTimeoutPgDriver(Duration.ofMillis(millis + millis / 2))
                .createPool(vertx, servers.stream().map(this::withDeadlines).toList(), pool);
    }

    private SqlConnectOptions withDeadlines(PgConnectOptions server) {
        server.setConnectTimeout(millis);
        // By default a statement of over 2,048 characters is not cached, and so is parsed and planned at each use.
        server.setPreparedStatementCacheSqlFilter(sql -> true);
        // Rows pass quickly through partial indexes, such as that of open leases. A bitmap scan visits every dead entry
        // again until the next vacuum, while a plain index scan marks one as dead and skips it from then on. The
        // pages in use are cached, and at their default cost a small table would be read whole instead.
        server.addProperty("enable_bitmapscan", "off").addProperty("random_page_cost", "1.1");
        return server.addProperty("application_name", APPLICATION)
                .addProperty("statement_timeout", String.valueOf(millis))
                .addProperty("idle_in_transaction_session_timeout", String.valueOf(millis))
                // Frees the session of a client that has vanished in minutes, and not in hours.
                .addProperty("tcp_keepalives_idle", "60")
                .addProperty("tcp_keepalives_interval", "10");
    }
}
