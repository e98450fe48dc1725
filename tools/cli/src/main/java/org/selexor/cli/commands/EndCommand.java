package org.selexor.cli.commands;

import java.io.IOException;
import java.util.Map;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.output.Table;
import org.selexor.model.request.RequestState;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "end",
        description = "For operators: ends anyone's request. Its owner sees the reason.",
        footer = {
            "%nExamples:",
            "  selexor list --everyone --open",
            "  selexor end 3fa9 --reason \"Rack 3 loses power at noon\""
        })
public final class EndCommand extends RemoteCommand {
    @CommandLine.Parameters(paramLabel = "ID", description = "The request's id, or the start of it.")
    String id = "";

    @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Why.")
    String reason = "";

    @Override
    int run(Gateway gateway) throws IOException {
        String path = "/requests/"
                + find(gateway, id, "/requests/all", Map.of("open", "true")).id() + "/end";
        RequestState request = gateway.post(path, Gateway.json(Map.of("reason", reason)), RequestState.class);
        print(
                request,
                () -> out().println(
                                Table.printable("Request " + request.id() + " of " + request.user() + " is being ended."
                                        + (request.request().heartbeat() == null
                                                ? ""
                                                : " Its machines come free once its command has stopped."))));
        return 0;
    }
}
