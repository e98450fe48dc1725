package org.selexor.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.client.Login;
import org.selexor.cli.options.DataOptions;
import org.selexor.cli.output.Report;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.RequestState;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that calls a gateway. */
abstract class RemoteCommand extends BaseCommand {
    @Option(names = "--json", description = "Print the answer as JSON.")
    boolean json;

    @Mixin
    final DataOptions data = new DataOptions();

    private UnaryOperator<Object> asSent = UnaryOperator.identity();

    abstract int run(Gateway gateway) throws IOException;

    @Override
    public final Integer call() throws IOException {
        var gateway = new Gateway(Login.find(data, System.getenv()));
        asSent = gateway::asSent;
        return run(gateway);
    }

    final void print(Object answer, Runnable forPeople) throws IOException {
        if (json) {
            printJson(asSent.apply(answer));
        } else {
            forPeople.run();
        }
    }

    final void print(RequestState request) throws IOException {
        print(request, () -> Report.print(request, out()));
    }

    /** Finds a request by its id, or by a prefix of the id. */
    static RequestState find(Gateway gateway, String id) throws IOException {
        return id.length() >= RequestState.ID_LENGTH && id.matches("[0-9a-f]+")
                ? gateway.get("/requests/" + id, RequestState.class)
                : find(gateway, id, "/requests", Map.of());
    }

    static RequestState find(Gateway gateway, String id, String list, Map<String, String> filters) throws IOException {
        if (!id.matches("[0-9a-f]+")) {
            throw new BadInput(id, "is not a request's id. The list command shows yours.");
        }

        List<RequestState> matches = gateway.list(list, filters, Integer.MAX_VALUE, RequestState.class).items().stream()
                .filter(request -> request.id().startsWith(id))
                .toList();
        if (matches.size() != 1) {
            throw new BadInput(
                    id,
                    matches.isEmpty()
                            ? "there is no such request. The list command shows them."
                            : matches.size() + " requests begin like this. Give more of the id.");
        }
        return matches.get(0);
    }
}
