package org.selexor.cli;

import java.io.IOException;
import java.util.Map;
import org.selexor.model.http.Page;
import org.selexor.model.request.RequestState;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "list",
        description = "Lists your requests, newest first.",
        footer = {"%nExamples:", "  selexor list --open"})
final class ListCommand extends RemoteCommand {
    @Option(names = "--open", description = "Only those that have not ended.")
    boolean open;

    @Mixin
    final Limit limit = new Limit();

    @Override
    int run(Gateway gateway) throws IOException {
        Page<RequestState> page =
                gateway.list("/requests", open ? Map.of("open", "true") : Map.of(), limit.get(), RequestState.class);
        print(page, () -> {
            var table = new Table("ID", "STATUS", "VESSELS", "CREATED", "REQUEST");
            page.items()
                    .forEach(request -> table.add(
                            request.id(),
                            request.status().wireName(),
                            Report.held(request),
                            request.createdAt(),
                            request.text()));
            table.print(out());
            Limit.remark(page, "requests", err());
        });
        return 0;
    }
}
