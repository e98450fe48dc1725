package org.selexor.cli;

import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.selexor.model.http.Page;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Wait;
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
            var table = new Table("ID", "STATUS", "VESSELS", "CREATED", "WAITING ON", "REQUEST");
            page.items()
                    .forEach(request -> table.add(
                            request.id(),
                            request.status().wireName(),
                            Report.held(request),
                            request.createdAt(),
                            waitingOn(request),
                            request.text()));
            table.print(out());
            Limit.remark(page, "requests", err());
        });
        return 0;
    }

    /** A cause that a later release has added is read as null. */
    private static @Nullable String waitingOn(RequestState request) {
        Wait wait = request.waitingOn();
        return wait == null
                ? null
                : Optional.ofNullable(wait.cause()).map(Wait.Cause::wireName).orElse("other") + " since "
                        + wait.since().truncatedTo(ChronoUnit.SECONDS);
    }
}
