package org.selexor.outbox;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.Vertx;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.selexor.model.http.Unavailable;

class StatementsTest {
    private final Vertx vertx = Vertx.vertx();

    @AfterEach
    void close() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    @Test
    void aDatabaseThatGivesNoConnectionInTimeIsAnOutage() throws IOException {
        try (var silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Pool pool = Pool.pool(
                    vertx,
                    new PgConnectOptions()
                            .setHost(silent.getInetAddress().getHostAddress())
                            .setPort(silent.getLocalPort()),
                    new PoolOptions().setConnectionTimeout(1));
            var statements = new Statements(vertx, pool, null, null);

            assertThatThrownBy(() -> statements.update("select 1").await().atMost(Duration.ofSeconds(60)))
                    .isInstanceOf(Unavailable.class);
        }
    }
}
