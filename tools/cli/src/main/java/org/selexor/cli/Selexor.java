package org.selexor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Map;
import org.selexor.model.Json;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "selexor",
        description = "Finds vessels that satisfy a request, and acquires them.",
        subcommands = {
            Up.class,
            Demo.class,
            Down.class,
            PlanCommand.class,
            FleetCommand.class,
            Get.class,
            StatusCommand.class,
            ListCommand.class,
            Release.class,
            Renew.class,
            Vessels.class,
            RulesCommand.class,
            LoginCommand.class,
            Logout.class,
            TopicsCommand.class,
            DeadLettersCommand.class,
            Completion.class,
            CommandLine.HelpCommand.class
        },
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Selexor.class,
        exitCodeOnExecutionException = Failure.DEFECT,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done",
            "1:could not be satisfied",
            "2:bad input",
            "3:server unreachable or login refused",
            "70:a defect of SeleXor's"
        })
public final class Selexor implements CommandLine.IVersionProvider {

    public static void main(String[] arguments) {
        // Nearly every command needs Jackson, which takes as long to load as the options do.
        var loading = new Thread(() -> Json.write(Map.of()), "load-json");
        loading.setDaemon(true);
        loading.start();

        var out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
        var err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        int code = commandLine().setOut(out).setErr(err).execute(arguments);
        out.flush();
        System.exit(code);
    }

    static CommandLine commandLine() {
        return new CommandLine(new Selexor())
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    Failure known = Failure.from(failure).orElseThrow(() -> failure);
                    command.getErr().println("selexor: " + Table.printableLines(String.valueOf(known.getMessage())));
                    return known.exitCode();
                });
    }

    @Override
    public String[] getVersion() {
        return new String[] {"selexor " + Selexor.class.getPackage().getImplementationVersion()};
    }
}
