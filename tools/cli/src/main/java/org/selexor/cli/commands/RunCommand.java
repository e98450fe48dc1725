package org.selexor.cli.commands;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.selexor.cli.Failure;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.client.Login;
import org.selexor.cli.options.DataOptions;
import org.selexor.cli.options.RequestOptions;
import org.selexor.cli.output.Report;
import org.selexor.cli.process.GuardedProcess;
import org.selexor.cli.process.HeartbeatSender;
import org.selexor.cli.process.HeldRequest;
import org.selexor.cli.process.LeaseEnvironment;
import org.selexor.cli.process.Signals;
import org.selexor.model.account.Account;
import org.selexor.model.json.JsonValues;
import org.selexor.model.plan.Outcome;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;
import org.selexor.model.vessel.VesselDetails;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = "Waits for machines, holds them for as long as a command runs, and exits with its code.",
        customSynopsis = "selexor run [OPTIONS] SENTENCE -- COMMAND...",
        footer = {
            "%nThe command gets SELEXOR_HOSTS, SELEXOR_HOSTS_<GROUP>, SELEXOR_REQUEST, and the",
            "files SELEXOR_LEASE (JSON) and SELEXOR_INVENTORY (for Ansible).",
            "%nExamples:",
            "  selexor run \"dut: 2 rpi4 boards on different switches\" -- ./test.sh",
            "  selexor run \"3 machines with ubuntu\" -- ansible all -m ping"
        })
public final class RunCommand extends BaseCommand {
    private static final Duration USUAL_WAIT = Duration.ofDays(1);

    @Mixin
    final RequestOptions asked = new RequestOptions();

    @Option(
            names = "--wait",
            paramLabel = "TIME",
            description =
                    "How long to wait for the machines; 0 for not at all (default: what the sentence says, or 1d).")
    @Nullable
    Duration wait;

    @Option(
            names = "--heartbeat",
            paramLabel = "TIME",
            description = "If this program falls silent for so long, the machines come free (default: 2m).")
    Duration heartbeat = Duration.ofMinutes(2);

    @Mixin
    final DataOptions data = new DataOptions();

    private final CompletableFuture<String> interrupted = new CompletableFuture<>();
    private volatile @Nullable GuardedProcess running;

    @Override
    public Integer call() throws IOException {
        List<String> command =
                asked.takeCommand(spec.root().commandLine().getParseResult().originalArgs());
        byte[] json = asked.read();
        var gateway = new Gateway(Login.find(data, System.getenv()));
        Plan plan = gateway.post("/plans", json, Plan.class);
        plan.warnings().forEach(this::tell);
        Duration patience = wait != null ? wait : plan.request().waitFor();
        // A pool refuses a request that its inventory can never meet. On a testbed the request would wait for new
        // nodes, so it is stopped here.
        if (plan.outcome() == Outcome.IMPOSSIBLE
                && patience == null
                && Group.vesselsOf(plan.groups()).isEmpty()
                && !gateway.get("/account", Account.class).pool()) {
            Report.explain(plan.explanation(), false, err());
            tell("Waiting would not help with the vessels that are online now. To wait all the same, give --wait.");
            return Failure.UNSATISFIED;
        }
        Map<String, @Nullable Object> fields = JsonValues.parseObject(json);
        fields.put(
                "heartbeat",
                (fields.get("heartbeat") != null ? requireNonNull(plan.request().heartbeat()) : heartbeat).toString());
        if (plan.request().startAt() == null && (patience == null || !patience.isZero())) {
            fields.put("waitFor", requireNonNullElse(patience, USUAL_WAIT).toString());
        }
        Signals.listen(this::onSignal);
        HeldRequest request;
        try (var progress = progressLine()) {
            request = new HeldRequest(gateway, JsonValues.bytes(fields), progress);
            CompletableFuture.anyOf(request.served(), request.heartbeats().lost(), interrupted)
                    .join();
        }
        try {
            return interrupted.isDone() ? Signals.exitCode(interrupted.join()) : use(request, command, gateway);
        } finally {
            if (!request.release()) {
                tell("The release was not confirmed. The machines come free when the heartbeat's time is over.");
            }
        }
    }

    /** Forwards a signal to the command, except Ctrl-C from a terminal, which the command receives directly. */
    private synchronized void onSignal(String name) {
        GuardedProcess command = running;
        if (command == null) {
            interrupted.complete(name);
        } else if (!(name.equals("INT") && isTerminal("stdin"))) {
            command.signal(name);
        }
    }

    private int use(HeldRequest request, List<String> command, Gateway gateway) throws IOException {
        HeartbeatSender heartbeats = request.heartbeats();
        RequestState state = request.served().isDone() ? request.served().join() : request.refresh();
        if (state.status() != Status.FULFILLED && state.status() != Status.PARTIAL) {
            tell("Request " + state.id() + " is " + Report.name(state.status()) + ".");
            Report.explain(state.explanation(), false, err());
            return Failure.UNSATISFIED;
        }
        // If the gateway was unreachable during the wait, the last accepted heartbeat may be old. Send a fresh one.
        while (!heartbeats.send() && !heartbeats.lost().isDone() && !interrupted.isDone()) {
            Gateway.pause();
        }
        heartbeats.guard();
        tell("Request " + state.id() + " holds "
                + Group.vesselsOf(state.groups()).stream()
                        .map(VesselDetails::label)
                        .collect(joining(", ")) + ".");
        try (var environment = new LeaseEnvironment(state.groups(), gateway.asSent(state))) {
            environment.set("SELEXOR_REQUEST", state.id());
            GuardedProcess process;
            synchronized (this) {
                if (interrupted.isDone() || heartbeats.lost().isDone()) {
                    return interrupted.isDone() ? Signals.exitCode(interrupted.join()) : lost(heartbeats);
                }
                process = new GuardedProcess(environment.command(command).inheritIO(), heartbeats);
                running = process;
            }
            try (process) {
                CompletableFuture<Integer> exit = process.exit();
                CompletableFuture.anyOf(exit, heartbeats.lost()).join();
                // A command that failed while this program was frozen may have been stopped by the watchdog.
                if (exit.isDone() && (exit.join() == 0 || !heartbeats.left().isNegative())) {
                    return exit.join();
                }
            }
            heartbeats.lost().complete("No heartbeat was sent in time.");
            return lost(heartbeats);
        }
    }

    private int lost(HeartbeatSender heartbeats) {
        tell("Stopped, since the machines are lost. " + heartbeats.lost().join());
        return Failure.LEASE_LOST;
    }
}
