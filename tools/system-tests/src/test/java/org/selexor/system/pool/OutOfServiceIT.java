package org.selexor.system.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.each;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.selexor.stack.Ports;
import org.selexor.system.harness.Client;

/** A pool's machines that are drained, silent or not yet clean, through the HTTP API. */
@Timeout(300)
class OutOfServiceIT {
    private static Lab lab;
    private static ServerSocket staysUp;
    private static ServerSocket goesDown;

    private final Client admin = lab.admin;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        staysUp = new ServerSocket(new Ports().any(), 1000, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        goesDown = new ServerSocket(staysUp.getLocalPort(), 1000, InetAddress.getByAddress(new byte[] {127, 0, 0, 2}));
        lab = new Lab(
                folder,
                "--set=selexor.inventory.probe-port=" + staysUp.getLocalPort(),
                "--set=selexor.catalog.offline-after=1",
                "--set=selexor.requests.check-every=2s");
    }

    @AfterAll
    static void stop() throws IOException {
        try {
            lab.stopWithNoDeadLetters();
        } finally {
            staysUp.close();
            goesDown.close();
        }
    }

    @Test
    void theHolderOfADrainedMachineFinishesAndNobodyNewGetsIt() {
        String path = admin.ask("1 machine with use=finish; keep for 1 hour");
        String name = each(admin.outcome(path, "fulfilled"), "label").get(0);
        JsonNode drained =
                admin.post(lab.drainPath(name), "{'reason': 'New disk'}").expect(200);
        assertThat(List.of(
                        drained.path("state").asText(),
                        drained.path("condition").asText(),
                        drained.path("reason").asText()))
                .containsExactly("offline", "drained", "New disk");

        // A renewal is a check too, so by its end the drain has been seen.
        admin.post(path + "/renew", "").expect(202);
        eventually().until(() -> admin.history(path).contains("renewed"));
        assertThat(admin.history(path)).doesNotContain("lost");
        admin.release(path);
        assertThat(admin.plan("'text': '1 machine with name=" + name + "'")
                        .path("outcome")
                        .asText())
                .isEqualTo("impossible");

        admin.delete(lab.drainPath(name)).expect(200);
        assertThat(lab.clean("finish", true)).containsExactly(name);
        admin.outcome(admin.ask("2 machines with use=finish"), "fulfilled");
    }

    @Test
    void aMachineThatIsDrainedAtOnceIsReplacedWithinTheRules() {
        String path = admin.ask("2 machines with use=evict, in the same rack; keep for 1 hour");
        JsonNode before = admin.outcome(path, "fulfilled");

        admin.post(lab.drainPath(each(before, "label").get(0)), "{'reason': 'Smoke', 'now': true}")
                .expect(200);

        eventually().until(() -> admin.history(path).contains("repaired"));
        JsonNode after = admin.awaitStatus(path, "fulfilled");
        assertThat(each(after, "label")).hasSize(2).doesNotContainAnyElementsOf(each(before, "label"));
        assertThat(Set.copyOf(after.findValuesAsText("rack"))).hasSize(1);
        assertThat(each(after, "expiresAt"))
                .containsOnly(before.path("keepUntil").asText());
        assertThat(admin.get(path + "/history").json().toString()).contains("out of service: Smoke");
    }

    @Test
    void aMachineThatStopsAnsweringIsOfflineAndReplaced() throws IOException {
        String path =
                admin.submit("'text': '1 machine with use=probe; keep for 1 hour', 'prefer': {'0': ['probe-2:v1']}");
        assertThat(each(admin.outcome(path, "fulfilled"), "label")).containsExactly("probe-2");

        goesDown.close();
        lab.refresh();

        assertThat(admin.machine("probe-2").path("state").asText()).isEqualTo("offline");
        eventually().until(() -> each(admin.get(path).json(), "label"), List.of("probe-1")::equals);
    }

    @Test
    void aMachineIsLentAgainOnlyWhenCleanAndIsQuarantinedIfThatKeepsFailing() {
        String path = admin.ask("1 machine with name=dirty-1");
        admin.outcome(path, "fulfilled");
        admin.release(path);
        assertThat(admin.outcome(admin.ask("1 machine with name=dirty-1"), "failed")
                        .at("/explanation/reason")
                        .asText())
                .isEqualTo("busy");

        JsonNode quarantined = eventually()
                .until(
                        () -> {
                            lab.clean("dirty", false);
                            return admin.machine("dirty-1");
                        },
                        vessel -> vessel.path("condition").asText().equals("quarantined"));
        assertThat(quarantined.path("reason").asText())
                .isEqualTo("Cleaning failed 3 times. Its last output: no route to host");
        assertThat(lab.clean("dirty", true)).isEmpty();

        assertThat(admin.delete(lab.drainPath("dirty-1"))
                        .expect(200)
                        .path("condition")
                        .asText())
                .isEqualTo("cleaning");
        String waiting = admin.ask("1 machine with name=dirty-1; wait up to 1 hour");
        admin.outcome(waiting, "waiting");
        assertThat(lab.clean("dirty", true)).containsExactly("dirty-1");
        admin.awaitStatus(waiting, "fulfilled");
    }
}
