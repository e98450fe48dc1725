package org.selexor.cli.commands;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.client.Login;
import org.selexor.cli.client.Refused;
import org.selexor.cli.options.DataOptions;
import org.selexor.cli.process.GuardedProcess;
import org.selexor.cli.process.HeartbeatSender;
import org.selexor.cli.process.LeaseEnvironment;
import org.selexor.cli.process.OutputTail;
import org.selexor.cli.process.Signals;
import org.selexor.model.Durations;
import org.selexor.model.request.Group;
import org.selexor.model.vessel.Cleaning;
import org.selexor.model.vessel.VesselDetails;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "janitor",
        description =
                "For operators: runs a command for each released machine, which is lent again once that succeeds. Several janitors share the work.",
        customSynopsis = "selexor janitor [OPTIONS] -- COMMAND...",
        footer = {
            "%nThe command gets SELEXOR_HOST, SELEXOR_MACHINE, SELEXOR_SLOT, SELEXOR_LAST_USER,",
            "and SELEXOR_HOSTS and the files as under run.",
            "%nExamples:",
            "  selexor janitor -- ansible-playbook reset.yml",
            "  selexor janitor --only \"model rpi4\" -- ./reflash.sh"
        })
public final class JanitorCommand extends BaseCommand {
    private static final Duration CALL_LIMIT = Duration.ofSeconds(10);
    private static final long IDLE_MILLIS = 500;

    @CommandLine.Parameters(
            paramLabel = "COMMAND",
            arity = "1..*",
            description = "Exits with 0 once the machine is clean.")
    List<String> command = new ArrayList<>();

    @Option(names = "--only", paramLabel = "CLAUSES", description = "Only such machines, as in \"in rack r1\".")
    String only = "";

    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            description = "A command that takes longer has failed (default: 30m).")
    Duration timeout = Duration.ofMinutes(30);

    @Option(names = "--once", description = "Exit when nothing is due, rather than wait for more.")
    boolean once;

    @Mixin
    final DataOptions data = new DataOptions();

    private final CompletableFuture<String> interrupted = new CompletableFuture<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        var gateway = new Gateway(Login.find(data, System.getenv()));
        Signals.listen(interrupted::complete);
        String claim = newClaim();
        boolean away = false;
        while (!interrupted.isDone()) {
            long begun = System.nanoTime();
            try {
                Cleaning work = gateway.post(claim, Gateway.json(Map.of("only", only)), Cleaning.class, CALL_LIMIT);
                away = false;
                if (work.vessel() != null) {
                    String claimed = claim;
                    claim = newClaim();
                    clean(gateway, claimed, work, begun);
                    continue;
                } else if (once) {
                    return 0;
                }
            } catch (Gateway.GatewayUnavailableException outage) {
                if (once) {
                    throw outage;
                } else if (!away) {
                    tell(outage.getMessage() + " Waiting for it.");
                }
                away = true;
            }
            idle();
        }
        return Signals.exitCode(interrupted.join());
    }

    private static String newClaim() {
        return "/cleanings/" + UUID.randomUUID();
    }

    private void idle() {
        interrupted
                .copy()
                .completeOnTimeout("", IDLE_MILLIS, TimeUnit.MILLISECONDS)
                .join();
    }

    private void clean(Gateway gateway, String claim, Cleaning work, long begun)
            throws IOException, InterruptedException {
        VesselDetails vessel = requireNonNull(work.vessel());
        tell("Cleaning " + vessel.label() + " after " + work.lastUser() + ", attempt " + work.attempt() + ".");
        try (var heartbeats = new HeartbeatSender(
                        work.heartbeat(), begun, limit -> gateway.post(claim + "/heartbeat", new byte[0], limit));
                var environment = new LeaseEnvironment(List.of(new Group("dirty", 1, List.of(vessel))), work)) {
            environment.set("SELEXOR_HOST", requireNonNullElse(vessel.host(), vessel.label()));
            environment.set("SELEXOR_MACHINE", vessel.label());
            environment.set("SELEXOR_SLOT", vessel.name().substring(1));
            environment.set("SELEXOR_LAST_USER", String.valueOf(work.lastUser()));
            heartbeats.guard();
            Optional<Map<String, Object>> result = attempt(environment, heartbeats);
            boolean reported = result.isPresent() && report(gateway, claim, result.get(), heartbeats);
            tell(vessel.label()
                    + (!reported
                            ? " is left to the next janitor. "
                                    + heartbeats.lost().getNow("")
                            : result.get().containsKey("output") ? " could not be cleaned." : " is clean."));
        }
    }

    /**
     * Runs the command and returns the result to report. Empty if the command had to be stopped for a reason that is
     * not the machine's fault.
     */
    private Optional<Map<String, Object>> attempt(LeaseEnvironment environment, HeartbeatSender heartbeats)
            throws IOException, InterruptedException {
        if (heartbeats.lost().isDone()) {
            return Optional.empty();
        }
        try (var process = new GuardedProcess(
                environment.command(command).redirectErrorStream(true).redirectInput(new File("/dev/null")),
                heartbeats)) {
            var output = new OutputTail(process.output(), out());
            CompletableFuture<Integer> exit = process.exit();
            CompletableFuture.anyOf(exit, heartbeats.lost(), interrupted)
                    .completeOnTimeout("", timeout.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
            String end = exit.isDone() ? "exit code " + exit.join() : "stopped after " + Durations.inWords(timeout);
            boolean clean = exit.isDone() && exit.join() == 0;
            process.stop();
            if (clean) {
                output.get();
                return Optional.of(Map.of("clean", true));
            }
            return heartbeats.lost().isDone() || interrupted.isDone()
                    ? Optional.empty()
                    : Optional.of(Map.of("clean", false, "output", output.get() + " (" + end + ")"));
        }
    }

    private boolean report(Gateway gateway, String claim, Map<String, Object> result, HeartbeatSender heartbeats) {
        while (!heartbeats.lost().isDone()) {
            try {
                gateway.post(claim + "/result", Gateway.json(result), CALL_LIMIT);
                return true;
            } catch (Refused refused) {
                heartbeats.lost().complete(String.valueOf(refused.getMessage()));
            } catch (IOException away) {
                heartbeats
                        .lost()
                        .copy()
                        .completeOnTimeout("", IDLE_MILLIS, TimeUnit.MILLISECONDS)
                        .join();
            }
        }
        return false;
    }
}
