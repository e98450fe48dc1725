package org.selexor.system.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.each;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.model.Json;
import org.selexor.stack.Ports;
import org.selexor.system.harness.Certificate;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;

/** The commands of a pool, as real processes. */
@Timeout(300)
class PoolCommandsIT {
    /** Notes its process in a file, and runs until it is stopped. */
    private static final String FOR_EVER = "echo $$ >$0.new; mv $0.new $0; while sleep 0.1; do :; done";

    private static Lab lab;
    private static Path certificate;

    private final Client admin = lab.admin;
    private final List<Process> started = new ArrayList<>();

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path shared) throws Exception {
        Certificate own = Certificate.of("lab", shared);
        certificate = Files.writeString(shared.resolve("cert.pem"), own.pem());
        lab = new Lab(
                shared,
                "--listen=127.0.0.1:" + new Ports().any(),
                "--tls-cert=" + certificate,
                "--tls-key=" + Files.writeString(shared.resolve("key.pem"), own.keyPem()),
                "--set=selexor.ledger.janitor-heartbeat=12s");
    }

    @AfterAll
    static void stop() {
        lab.stopWithNoDeadLetters();
    }

    @AfterEach
    void endProcesses() {
        started.forEach(Process::destroyForcibly);
    }

    private Cli.Result selexor(String command, String... arguments) {
        return Cli.run(lab.selexor(command, arguments), "");
    }

    @Test
    void releasingAMachineByItsNameWaitsUntilItIsGone() {
        String path = admin.ask("2 machines with use=finish");
        admin.outcome(path, "fulfilled");

        Cli.Result released = selexor("release", path.replaceFirst(".*/", ""), "--vessel", "finish-1");

        assertThat(released.out()).contains("finish-2").doesNotContain("finish-1");
    }

    private Process begin(String command, String... arguments) throws IOException {
        Process process = lab.selexor(command, arguments)
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()))
                .start();
        started.add(process);
        return process;
    }

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    private ProcessHandle commandIn(String name) throws IOException {
        eventually().until(() -> Files.exists(folder.resolve(name)));
        return ProcessHandle.of(
                        Long.parseLong(Files.readString(folder.resolve(name)).strip()))
                .orElseThrow();
    }

    /** One that has ended stays in the table until its parent notices. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    @Test
    void theCommandGetsItsMachinesAndItsExitCodeIsPassedOn() {
        Cli.Result result = selexor(
                "run",
                "dut: 2 machines with use=cmd in the same rack; gen: 1 machine with use=cmd",
                "--",
                "sh",
                "-c",
                "echo $SELEXOR_HOSTS_GEN; echo $SELEXOR_HOSTS; echo $SELEXOR_REQUEST; cat $SELEXOR_LEASE; exit 42");

        assertThat(result.exitCode()).as(result.err()).isEqualTo(42);
        List<String> lines = result.out().lines().toList();
        assertThat(lines.get(0)).isEqualTo("cmd-2");
        assertThat(lines.get(1).split(" ", -1)).containsExactlyInAnyOrder("cmd-1", "cmd-2", "cmd-3");
        assertThat(each(Json.read(lines.get(3), JsonNode.class), "label")).hasSize(3);
        admin.awaitStatus("/requests/" + lines.get(2), "released");
    }

    @Test
    void ansibleReachesTheMachinesAndRunsNoValueAsATemplate() {
        String ansible = Cli.needs("ansible").toString();
        Cli.Result result = selexor(
                "run",
                "odd: 1 machine with use=odd; 1 machine with use=sweep",
                "--",
                "sh",
                "-c",
                "$0 all -c local -m ping -o && $0 odd -c local -m debug -a var=selexor.note && echo \"$SELEXOR_HOSTS_ODD\"",
                ansible);

        assertThat(result.exitCode()).as("%s", result).isZero();
        assertThat(result.out().lines().filter(line -> line.contains("pong"))).hasSize(2);
        assertThat(result.out()).contains("{{ lookup('pipe', 'echo ran') }}", "odd[1:2] $(id)");
    }

    @Test
    void aRequestThatCannotBeMetOrACommandThatIsMissingSaysSo() {
        Cli.Result mistyped = selexor("run", "1 machine with use=nonsense", "--", "true");
        Cli.Result missing = selexor("run", "1 machine with use=expire", "--", file("absent"));

        assertThat(mistyped.exitCode()).isOne();
        assertThat(mistyped.err()).contains("No machine has use");
        assertThat(missing.exitCode()).as(missing.err()).isEqualTo(127);
        lab.awaitMachine("expire-1", "/condition", "cleaning");
        assertThat(selexor("run", "1 machine", "true").exitCode()).isEqualTo(2);
    }

    @Test
    void aSignalReachesTheCommand() throws Exception {
        Process run = begin(
                "run", "1 machine with use=signal", "--", "sh", "-c", "trap 'exit 9' TERM; " + FOR_EVER, file("pid"));
        commandIn("pid");

        run.destroy();

        assertThat(run.waitFor()).isEqualTo(9);
        lab.awaitMachine("signal-1", "/condition", "cleaning");
    }

    @Test
    void whenTheClientIsKilledItsCommandStopsAndThenTheMachineComesFree() throws IOException {
        Process run =
                begin("run", "--heartbeat=15s", "1 machine with use=killed", "--", "sh", "-c", FOR_EVER, file("pid"));
        ProcessHandle command = commandIn("pid");

        run.destroyForcibly();

        lab.awaitMachine("killed-1", "/condition", "cleaning");
        assertThat(isRunning(command)).isFalse();
    }

    @Test
    void whenTheClientIsFrozenItsCommandStopsBeforeTheMachineComesFree() throws Exception {
        Process run =
                begin("run", "--heartbeat=20s", "1 machine with use=frozen", "--", "sh", "-c", FOR_EVER, file("pid"));
        ProcessHandle command = commandIn("pid");

        signal("STOP", run);
        lab.awaitMachine("frozen-1", "/condition", "cleaning");
        assertThat(isRunning(command)).isFalse();

        signal("CONT", run);
        assertThat(run.waitFor()).isEqualTo(75);
    }

    private static void signal(String name, Process process) throws Exception {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    @Test
    void whatASignalledCommandLeavesRunningIsStopped() throws Exception {
        Process run = begin(
                "run", "1 machine with use=leftover", "--", "sh", "-c", "sh -c \"$1\" $0; :", file("pid"), FOR_EVER);
        ProcessHandle child = commandIn("pid");

        run.destroy();

        assertThat(run.waitFor()).isEqualTo(143);
        assertThat(isRunning(child)).isFalse();
    }

    /** The command ignores the first signal, so it lives through the whole grace. */
    @ParameterizedTest
    @ValueSource(strings = {"end", "lost"})
    void aMachineIsTakenFromACommandOnlyOnceThatHasStopped(String use) throws Exception {
        Process run = begin(
                "run",
                "--heartbeat=24s",
                "1 machine with use=" + use,
                "--",
                "sh",
                "-c",
                "trap '' TERM; " + FOR_EVER,
                file("pid"));
        ProcessHandle command = commandIn("pid");
        String id = lab.awaitMachine(use + "-1", "/holder/user", "admin")
                .at("/holder/request")
                .asText();

        Cli.Result taken = use.equals("end")
                ? selexor("end", id.substring(0, 8), "--reason=Smoke")
                : selexor("drain", "lost-1", "--now", "--reason=Smoke");

        assertThat(taken.exitCode()).as(taken.err()).isZero();
        lab.awaitMachine(use + "-1", "/holder/user", "");
        assertThat(isRunning(command)).isFalse();
        assertThat(run.waitFor()).isEqualTo(75);
        assertThat(Files.readString(folder.resolve("log"))).contains("Smoke");
    }

    @Test
    void aCommandIsStoppedWhenItsHeartbeatsDoNotGetThrough() throws Exception {
        Process run =
                begin("run", "--heartbeat=12s", "1 machine with use=outage", "--", "sh", "-c", FOR_EVER, file("pid"));
        ProcessHandle command = commandIn("pid");

        lab.stack.signal("request-service", "STOP");
        try {
            eventually().until(() -> !isRunning(command));
        } finally {
            lab.stack.signal("request-service", "CONT");
        }

        assertThat(run.waitFor()).isEqualTo(75);
        assertThat(Files.readString(folder.resolve("log"))).contains("No heartbeat has got through");
    }

    @Test
    void runWaitsItsTurnAndAJanitorThatDiesIsReplaced() throws Exception {
        String path = admin.ask("1 machine with use=turn");
        admin.outcome(path, "fulfilled");
        Process run = begin("run", "1 machine with use=turn", "--", "cat", file("cleaned"));
        admin.release(path);
        Process first = begin("janitor", "--only=use=turn", "--", "sh", "-c", FOR_EVER, file("pid"));
        ProcessHandle cleaning = commandIn("pid");

        first.destroyForcibly();
        begin(
                "janitor",
                "--only=use=turn",
                "--",
                "sh",
                "-c",
                "echo $SELEXOR_MACHINE after $SELEXOR_LAST_USER was wiped >$0",
                file("cleaned"));

        assertThat(run.waitFor()).isZero();
        assertThat(isRunning(cleaning)).isFalse();
        assertThat(Files.readString(folder.resolve("log"))).contains("turn-1 after admin was wiped");
    }

    @Test
    void aJanitorWhoseCommandKeepsFailingQuarantinesTheMachineWithItsOutput() throws IOException {
        String path = admin.ask("1 machine with name=dirty-1");
        admin.outcome(path, "fulfilled");
        admin.release(path);

        begin("janitor", "--only=use=dirty", "--", "sh", "-c", "echo the card is read-only >&2; exit 3");

        lab.awaitMachine("dirty-1", "/condition", "quarantined");
        assertThat(selexor("machines", "--state=offline").out())
                .containsPattern("dirty-1 +quarantined .*the card is read-only \\(exit code 3\\)");
        assertThat(selexor("undrain", "dirty-3").err()).contains("no such machine");
    }

    @Test
    void aTeamMemberLogsInOverTlsAndKeepsAMachineLonger() {
        String key = Json.read(
                        selexor("users add", "eve", "--credits=1", "--json").out(), JsonNode.class)
                .path("apiKey")
                .asText();
        String url = lab.stack.info().listening();
        Function<String[], ProcessBuilder> eve = arguments -> {
            ProcessBuilder command = Cli.command(arguments);
            command.environment().put("XDG_CONFIG_HOME", file("eve"));
            return command;
        };

        assertThat(Cli.run(eve.apply(new String[] {"login", "--url", url, "--user=eve"}), key)
                        .err())
                .contains("--trust-store");
        Cli.Result login = Cli.run(
                eve.apply(new String[] {"login", "--url", url, "--user=eve", "--trust-store=" + certificate}), key);
        assertThat(login.exitCode()).as(login.err()).isZero();
        JsonNode got = Json.read(
                Cli.run(eve.apply(new String[] {"get", "1 machine with use=extend; keep for 1 hour", "--json"}), "")
                        .out(),
                JsonNode.class);
        Cli.Result extended =
                Cli.run(eve.apply(new String[] {"extend", got.path("id").asText(), "1h30m", "--json"}), "");

        assertThat(Instant.parse(Json.read(extended.out(), JsonNode.class)
                        .path("keepUntil")
                        .asText()))
                .isEqualTo(Instant.parse(got.path("keepUntil").asText()).plus(Duration.ofMinutes(90)));

        String folderOption = "--data=" + lab.stack.data();
        Cli.run(eve.apply(new String[] {"login", "--url", lab.stack.info().gateway(), "--user=eve"}), key);
        assertThat(Cli.run(eve.apply(new String[] {"users", "list"}), "").err()).contains("Only an operator");
        assertThat(Cli.run(eve.apply(new String[] {"users", "list", folderOption}), "")
                        .out())
                .contains("eve");
        assertThat(selexor("users rotate", "admin").err()).contains("secrets/operator-key");
        assertThat(selexor("users set", "eve", "--credits=7", "--operator").out())
                .containsPattern("eve +1 +7 +operator");
        assertThat(selexor("users set", "eve", "--no-operator").out()).containsPattern("eve +1 +7 +user");
    }

    @Test
    void anAnsibleInventoryIsLoadedFromStandardInputWithoutItsPasswords() throws IOException {
        Path hosts = Files.writeString(folder.resolve("hosts.ini"), "[boards]\nash ansible_password=hunter2\nelm\n");
        String listed = Cli.run(
                        new ProcessBuilder(Cli.needs("ansible-inventory").toString(), "--list", "-i", hosts.toString()),
                        "")
                .out();

        Cli.Result dry = Cli.run(lab.selexor("inventory load", "-", "--dry-run"), listed);
        Cli.Result refused = Cli.run(lab.selexor("inventory load", "-"), listed);

        assertThat(dry.out()).contains("+ ash", "- share-1", "2 machines: 2 added", "dry run");
        assertThat(dry.err()).contains("password", "needs --force").doesNotContain("hunter2");
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(selexor("inventory show").out()).contains("lab.csv");
    }
}
