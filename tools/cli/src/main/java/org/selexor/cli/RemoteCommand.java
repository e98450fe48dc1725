package org.selexor.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.RequestState;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that calls a gateway. */
abstract class RemoteCommand extends Subcommand {
    @Option(names = "--json", description = "Print the answer as JSON.")
    boolean json;

    @Mixin
    final DataOption data = new DataOption();

    abstract int run(Gateway gateway) throws IOException;

    @Override
    public final Integer call() throws IOException {
        return run(new Gateway(Login.find(data, System.getenv())));
    }

    final void print(Object answer, Runnable forPeople) throws IOException {
        if (json) {
            printJson(answer);
        } else {
            forPeople.run();
        }
    }

    final void print(RequestState request) throws IOException {
        print(request, () -> Report.print(request, out()));
    }

    /** A request by its id, or by the start of one. */
    static RequestState find(Gateway gateway, String id) throws IOException {
        if (!id.matches("[0-9a-f]+")) {
            throw new BadInput(id, "is not a request's id. The list command shows yours.");
        }
        if (id.length() >= RequestState.ID_LENGTH) {
            return gateway.get("/requests/" + id, RequestState.class);
        }
        List<RequestState> matches =
                gateway.list("/requests", Map.of(), Integer.MAX_VALUE, RequestState.class).items().stream()
                        .filter(request -> request.id().startsWith(id))
                        .toList();
        if (matches.size() != 1) {
            throw new BadInput(
                    id,
                    matches.isEmpty()
                            ? "you have no request with that id."
                            : matches.size() + " of your requests begin like this. Give more of the id.");
        }
        return matches.get(0);
    }
}
