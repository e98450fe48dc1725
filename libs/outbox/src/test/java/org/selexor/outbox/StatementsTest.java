package org.selexor.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.Vertx;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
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
    void aStatementIsCachedHoweverLongItIs() {
        var server = new PgConnectOptions();

        new PoolWithDeadlines(Duration.ofSeconds(1)).create(vertx, List.of(server), new PoolOptions());

        assertThat(server.getPreparedStatementCacheSqlFilter()).accepts("select 1" + ", 1".repeat(10_000));
    }

    @Test
    void aSilentHandshakeIsAnOutageAndGivesUpItsPlaceInThePool() throws IOException {
        try (var silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Pool pool = new PoolWithDeadlines(Duration.ofSeconds(1))
                    .create(
                            vertx,
                            List.of(new PgConnectOptions()
                                    .setHost(silent.getInetAddress().getHostAddress())
                                    .setPort(silent.getLocalPort())),
                            new PoolOptions().setMaxSize(1));
            var statements = new Statements(vertx, pool, null, null);

            assertThatThrownBy(() -> statements.update("select 1").await().atMost(Duration.ofSeconds(60)))
                    .isInstanceOf(Unavailable.class);
            try (Socket handshake = silent.accept()) {
                handshake.setSoTimeout(60_000);
                assertThat(handshake.getInputStream().readAllBytes())
                        .as("all that came before the client hung up")
                        .asString(UTF_8)
                        .contains("statement_timeout", "enable_bitmapscan\0off");
                statements.update("select 1").subscribe().with(done -> {}, failure -> {});
                silent.setSoTimeout(60_000);
                try (Socket next = silent.accept()) {
                    assertThat(next.getInputStream().read()).isNotNegative();
                }
            }
        }
    }
}
