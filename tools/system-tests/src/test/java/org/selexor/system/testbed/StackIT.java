package org.selexor.system.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.MAIN_JOB;
import static org.selexor.system.harness.Client.each;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.selexor.model.Json;
import org.selexor.stack.StackInfo;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Stack;

@Timeout(600)
class StackIT {
    private final Stack stack = Stack.shared();

    private List<ProcessHandle> everyProcess() {
        ProcessHandle supervisor = stack.process("kafka").parent().orElseThrow();
        return Stream.concat(Stream.of(supervisor), supervisor.descendants()).toList();
    }

    private static void assertAllEnd(List<ProcessHandle> processes) {
        eventually()
                .until(() -> processes.stream()
                        .noneMatch(process ->
                                process.isAlive() && process.info().command().isPresent()));
    }

    @Test
    void describesItselfToItsOwnerOnly() throws IOException {
        assertThat(Files.getPosixFilePermissions(stack.data().resolve("stack.json")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(stack.info().pids())
                .containsOnlyKeys(
                        "web-gateway",
                        "request-service",
                        "acquisition-service",
                        "vessel-catalog-service",
                        "kafka",
                        "postgres",
                        "simulator");
        assertThat(stack.info().users()).hasSizeGreaterThanOrEqualTo(8);
    }

    /** One test, since each of its parts leaves the stack down. */
    @Test
    void requestsOutliveDownAndUpOnAnyServersAndCtrlCLeavesNoProcess() throws Exception {
        String path = stack.user(6).submit(MAIN_JOB);
        JsonNode before = stack.user(6).outcome(path, "fulfilled");
        List<ProcessHandle> first = everyProcess();
        StackInfo info = stack.info();
        var commands = new ArrayList<List<String>>();
        for (String name : List.of("postgres", "kafka", "simulator")) {
            commands.add(Stack.commandOf(stack.process(name)));
        }
        stack.down();
        assertAllEnd(first);
        assertSettingsPointTheServicesAtOtherServers(info, commands);

        ProcessBuilder up = Cli.command(stack.arguments("up", "--set", "selexor.catalog.refresh=3s"));
        if (System.getProperty("os.name").equals("Linux")) {
            up.command().addAll(0, List.of("env", "--default-signal=INT")); // A background job inherits "ignore".
        }
        Process foreground = up.redirectErrorStream(true)
                .redirectOutput(stack.data().resolve("foreground.log").toFile())
                .start();
        try {
            eventually()
                    .atMost(Duration.ofMinutes(5))
                    .failFast(() -> !foreground.isAlive())
                    .until(() -> Files.exists(stack.data().resolve("stack.json")));
            Client user = stack.user(6);
            assertThat(user.get(path).expect(200)).isEqualTo(before);
            assertThat(user.held()).hasSameElementsAs(each(before, "handle"));
            user.release(path);
            assertThat(user.held()).isEmpty();
            assertTheCatalogIsRefreshed(user);

            List<ProcessHandle> second = everyProcess();
            assertThat(new ProcessBuilder("sh", "-c", "kill -INT " + foreground.pid())
                            .start()
                            .waitFor())
                    .isZero();
            assertAllEnd(second);
            assertThat(stack.data().resolve("stack.json")).doesNotExist();
        } finally {
            foreground.destroy();
            foreground.waitFor();
        }
    }

    private void assertTheCatalogIsRefreshed(Client user) {
        JsonNode plan = user.plan("'groups': [{'count': 1}], 'seed': 5");
        stack.control("move", each(plan, "node").get(0), "127.200.0.1");

        eventually()
                .until(
                        () -> each(
                                user.plan(
                                        "'groups': [{'count': 1, 'rules': [{'rule': 'num_ip_change', 'parameters': {'min_change': 1}}]}]"),
                                "host"),
                        List.of("127.200.0.1")::equals);
    }

    @Test
    void aServiceKilledDuringACallIsRestartedAndLeaksNothing() {
        Client user = stack.user(7);
        String path = stack.holdingTheCall(user, () -> user.submit(MAIN_JOB));
        ProcessHandle killed = stack.process("acquisition-service");

        killed.destroyForcibly();
        killed.onExit().join();
        stack.letGo(user);

        assertThat(each(user.outcome(path, "fulfilled"), "handle")).hasSize(3).hasSameElementsAs(user.held());
        assertThat(stack.info().pids().get("acquisition-service")).isNotEqualTo(killed.pid());
        user.release(path);
    }

    /** The shared stack's own servers are started by hand, and stand in for external ones. */
    private void assertSettingsPointTheServicesAtOtherServers(StackInfo info, List<List<String>> commands)
            throws Exception {
        var options = new ArrayList<>(List.of(
                "--set=kafka.bootstrap.servers=" + info.kafka(),
                "--set=postgres.url=postgresql://127.0.0.1:"
                        + commands.get(0).get(commands.get(0).indexOf("-p") + 1),
                "--set=postgres.password=" + Files.readString(stack.data().resolve("secrets/postgres-password"))));
        Json.MAPPER
                .readTree(stack.data().resolve("simulator/simulator.json").toFile())
                .path("settings")
                .forEachEntry((key, value) -> options.add("--set=" + key + "=" + value.asText()));

        var servers = new ArrayList<Process>();
        var pointed = new Stack(options.toArray(String[]::new));
        try {
            for (List<String> command : commands) {
                servers.add(new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start());
            }
            eventually().ignoreExceptions().until(() -> {
                new Socket(
                                InetAddress.getLoopbackAddress(),
                                Integer.parseInt(info.kafka().replaceFirst(".*:", "")))
                        .close();
                return true;
            });
            pointed.up();
            assertThat(pointed.info().pids()).hasSize(4);

            var user = new Client(
                    pointed.info().gateway(), info.clearinghouse(), info.users().get(8));
            String path = user.submit(MAIN_JOB);
            assertThat(each(user.outcome(path, "fulfilled"), "handle"))
                    .hasSize(3)
                    .hasSameElementsAs(user.held());
            user.release(path);
        } finally {
            pointed.down();
            for (Process server : servers) {
                server.destroy();
                server.waitFor();
            }
        }
    }

    @Test
    void aQuestionGets503WhileTheDatabaseIsAwayAndWorkResumesAfter() {
        Client user = stack.user(7);
        user.get("/requests").expect(200);
        ProcessHandle postgres = stack.process("postgres");
        postgres.destroyForcibly();

        assertThat(eventually().until(() -> user.get("/requests").status(), status -> status != 200))
                .isEqualTo(503);
        eventually()
                .until(() -> stack.info().pids().get("postgres") != postgres.pid()
                        && user.get("/requests").status() == 200);
        String path = user.submit(MAIN_JOB);
        user.outcome(path, "fulfilled");
        user.release(path);
    }

    @Test
    void aPortInUseOrAFolderInUseGetsOneLine() {
        int port = URI.create(stack.info().gateway()).getPort();

        assertThat(Cli.run(
                        "up",
                        "--detach",
                        "--port",
                        String.valueOf(port),
                        "--data",
                        new Stack().data().toString()))
                .isEqualTo(new Cli.Result(
                        2,
                        "",
                        "selexor: Port " + port + " is in use, or not yours to use. Choose another with --port.\n"));
        assertThat(Cli.run(stack.arguments("up")).err())
                .startsWith("selexor: A stack is already running")
                .hasLineCount(1);
    }

    @Test
    void aDetachedStartThatIsInterruptedLeavesNoProcess() throws Exception {
        var other = new Stack("--nodes=20");
        Process up = Cli.command(other.arguments("up", "--detach"))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            eventually().until(() -> Files.exists(other.data().resolve("logs/initdb.log")));
            List<ProcessHandle> started = up.descendants().toList();
            assertThat(started).as("the supervisor, the simulator and Kafka").hasSizeGreaterThan(2);

            up.destroy();
            up.waitFor();

            assertAllEnd(started);
            assertThat(other.data().resolve("stack.json")).doesNotExist();
        } finally {
            other.down();
        }
    }

    @Test
    void aStackThatFindsNoVesselsIsNotCalledReady() {
        Cli.Result result =
                Cli.run(new Stack("--nodes=20", "--set=selexor.catalog.state-key=3 5").arguments("up", "--detach"));

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err())
                .contains(
                        "The catalog found no vessels: 0 advertise servers failed, 0 values were listed under the state key");
    }

    @Test
    void aMistypedSettingGetsTheNearestNameBeforeAnythingStarts() {
        assertThat(Cli.run(new Stack("--set=selexor.catalog.refesh=1m").arguments("up", "--detach")))
                .isEqualTo(
                        new Cli.Result(
                                2,
                                "",
                                "selexor: --set selexor.catalog.refesh: there is no such setting. Did you mean selexor.catalog.refresh?\n"));
    }

    @Test
    void aFileThatAServiceCannotReadIsBlamedOnItsSetting() {
        var other = new Stack(
                "--nodes=20", "--set=selexor.catalog.geo-databases=/no/such.mmdb", "--set=selexor.catalgo.refresh=1m");
        Cli.Result result = Cli.run(other.arguments("up", "--detach"));

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err())
                .startsWith("Warning: --set selexor.catalgo.refresh: there is no such setting. Did you mean")
                .contains(
                        "vessel-catalog-service did not start: selexor.catalog.geo-databases: Cannot read /no/such.mmdb");
        assertThat(other.data().resolve("logs/vessel-catalog-service.log"))
                .content()
                .doesNotContain("\tat ");
    }

    @Test
    void aBadSettingStopsTheStartAndSaysWhy() {
        var other = new Stack("--set", "simulator.latency=soon");
        Cli.Result result = Cli.run(other.arguments("up", "--detach"));

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains("simulator did not start: simulator.latency: \"soon\" is not a time");
        assertThat(Cli.run("down", "--data", other.data().toString()).err()).startsWith("Nothing is running");
    }
}
