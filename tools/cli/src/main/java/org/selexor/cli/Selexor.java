package org.selexor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import org.selexor.cli.client.HttpClients;
import org.selexor.cli.commands.AuditCommand;
import org.selexor.cli.commands.CalendarCommand;
import org.selexor.cli.commands.CompletionCommand;
import org.selexor.cli.commands.DeadLettersCommand;
import org.selexor.cli.commands.DemoCommand;
import org.selexor.cli.commands.DownCommand;
import org.selexor.cli.commands.DrainCommand;
import org.selexor.cli.commands.EndCommand;
import org.selexor.cli.commands.ExtendCommand;
import org.selexor.cli.commands.FleetCommand;
import org.selexor.cli.commands.GetCommand;
import org.selexor.cli.commands.InventoryCommand;
import org.selexor.cli.commands.JanitorCommand;
import org.selexor.cli.commands.ListCommand;
import org.selexor.cli.commands.LoginCommand;
import org.selexor.cli.commands.LogoutCommand;
import org.selexor.cli.commands.PlanCommand;
import org.selexor.cli.commands.ReleaseCommand;
import org.selexor.cli.commands.RenewCommand;
import org.selexor.cli.commands.RulesCommand;
import org.selexor.cli.commands.RunCommand;
import org.selexor.cli.commands.StatusCommand;
import org.selexor.cli.commands.TopicsCommand;
import org.selexor.cli.commands.UndrainCommand;
import org.selexor.cli.commands.UpCommand;
import org.selexor.cli.commands.UsersCommand;
import org.selexor.cli.commands.VesselsCommand;
import org.selexor.cli.options.DurationConverter;
import org.selexor.cli.output.Table;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "selexor",
        description = "Finds machines that satisfy a request, and lends them.",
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
            "70:a defect of SeleXor's",
            "75:run had to stop its command"
        })
public final class Selexor implements CommandLine.IVersionProvider {
    private static final List<Class<?>> COMMANDS = List.of(
            UpCommand.class,
            DemoCommand.class,
            DownCommand.class,
            PlanCommand.class,
            FleetCommand.class,
            GetCommand.class,
            RunCommand.class,
            StatusCommand.class,
            ListCommand.class,
            ReleaseCommand.class,
            RenewCommand.class,
            ExtendCommand.class,
            VesselsCommand.class,
            CalendarCommand.class,
            RulesCommand.class,
            LoginCommand.class,
            LogoutCommand.class,
            InventoryCommand.class,
            UsersCommand.class,
            DrainCommand.class,
            UndrainCommand.class,
            JanitorCommand.class,
            EndCommand.class,
            AuditCommand.class,
            TopicsCommand.class,
            DeadLettersCommand.class,
            CompletionCommand.class,
            CommandLine.HelpCommand.class);

    /** The packages of the libraries that the client-only archive leaves out. */
    private static final String NOT_IN_THE_CLIENT = "(org/apache/kafka|io/vertx|io/netty)/.*";

    public static void main(String[] arguments) {
        Preloading.start(List.of(arguments));
        // Otherwise picocli searches every jar for Groovy, and loads the classes of dates that no option has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");

        var out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
        var err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        int code = execute(arguments, out, err);
        HttpClients.stopAll();
        System.exit(code);
    }

    static int execute(String[] arguments, PrintWriter out, PrintWriter err) {
        try {
            return commandLine(neededFor(arguments)).setOut(out).setErr(err).execute(arguments);
        } catch (NoClassDefFoundError missing) {
            if (!String.valueOf(missing.getMessage()).matches(NOT_IN_THE_CLIENT)) {
                throw missing;
            }
            err.println("selexor: This is only the client. That command needs the whole of SeleXor.");
            return Failure.BAD_INPUT;
        } finally {
            out.flush();
        }
    }

    /** Setting up every command takes a quarter of a second. Only help, completion and a typo need them all. */
    private static List<Class<?>> neededFor(String[] arguments) {
        if (arguments.length > 0 && !arguments[0].equals("help") && !arguments[0].equals("completion")) {
            for (Class<?> command : COMMANDS) {
                if (command.getAnnotation(Command.class).name().equals(arguments[0])) {
                    return List.of(command);
                }
            }
        }
        return COMMANDS;
    }

    public static CommandLine commandLine() {
        return commandLine(COMMANDS);
    }

    private static CommandLine commandLine(List<Class<?>> commands) {
        var line = new CommandLine(new Selexor());
        commands.forEach(line::addSubcommand);
        return line.setExpandAtFiles(false)
                .registerConverter(Duration.class, new DurationConverter())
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
