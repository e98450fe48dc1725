package org.selexor.cli.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.output.ProgressLine;
import org.selexor.cli.output.Table;
import org.selexor.model.json.JsonValues;
import org.selexor.model.request.RequestState;
import picocli.CommandLine;

/** The base of the commands. A result goes to standard output, and everything else to standard error. */
abstract class BaseCommand implements Callable<Integer> {
    @CommandLine.Spec
    CommandLine.Model.CommandSpec spec;

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    final void printJson(Object value) {
        out().println(JsonValues.writeIndented(value));
    }

    /** Waits for a request, showing how it is getting on. */
    final RequestState follow(Gateway gateway, RequestState request, Predicate<RequestState> last) throws IOException {
        try (var progress = progressLine()) {
            return gateway.follow(request.id(), progress, last);
        }
    }

    final ProgressLine progressLine() {
        return new ProgressLine(err(), isTerminal("stderr") && !"dumb".equals(System.getenv("TERM")));
    }

    /** Prints one line on standard error. */
    final void tell(String news) {
        err().println("selexor: " + Table.printable(news));
    }

    /** Whether the named stream is a terminal. Java cannot find that out, so the launcher sets a property. */
    static boolean isTerminal(String stream) {
        return Boolean.getBoolean("selexor.terminal." + stream);
    }
}
