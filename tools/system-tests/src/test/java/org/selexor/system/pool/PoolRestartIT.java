package org.selexor.system.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;

/** A pool that is stopped, and started again with no options. */
@Timeout(300)
class PoolRestartIT {
    /** Enough that their events take several batches. */
    private static final int ADDED = 2_000;

    private Lab lab;
    private Client admin;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        lab = new Lab(folder);
        admin = lab.admin;
    }

    @AfterEach
    void stop() {
        lab.stack.down();
    }

    @Test
    void theFolderRemembersThePoolAndAnOutageEndsNoHeartbeat() throws Exception {
        String kept = admin.submit("'text': '1 machine with name=restart-1', 'heartbeat': 'PT20S'");
        String dirty = admin.ask("1 machine with name=restart-2");
        admin.outcome(dirty, "fulfilled");
        admin.release(dirty);
        admin.outcome(kept, "fulfilled");
        admin.post(kept + "/heartbeat", "").expect(200);
        Instant due = Instant.now().plusSeconds(20);

        lab.stack.down();
        Files.writeString(lab.file, Lab.HEADER + Lab.MACHINES + Lab.rows("added", ADDED));
        String data = lab.stack.data().toString();
        assertThat(Cli.run("up", "--data", data, "--port=0", "--nodes=5").err()).contains("is a pool");
        eventually().until(() -> Instant.now().isAfter(due));
        Cli.Result up = Cli.run("up", "--data", data, "--port=0", "--detach");

        assertThat(up.exitCode()).as(up.err()).isZero();
        Client again = lab.stack.user(0);
        assertThat(lab.stack.query("vessel-catalog-service", "select count(*) from outbox where key like 'added-%'"))
                .as("events that `up` did not wait for")
                .containsExactly("0");
        assertThat(again.post(kept + "/heartbeat", "")
                        .expect(200)
                        .path("status")
                        .asText())
                .isEqualTo("fulfilled");
        assertThat(Client.each(again.plan("'text': '1 machine with name=added-" + ADDED + "'"), "label"))
                .containsExactly("added-" + ADDED);
        assertThat(lab.stack.info().pids()).doesNotContainKey("simulator");
        assertThat(again.machine("restart-2").path("condition").asText()).isEqualTo("cleaning");
    }
}
