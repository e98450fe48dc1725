package org.selexor.cli.commands;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.selexor.cli.Failure;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.client.Refused;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;
import org.selexor.model.vessel.VesselDetails;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "extend",
        description = "Keeps a request longer.",
        footer = {"%nExamples:", "  selexor extend 3fa9 2h"})
public final class ExtendCommand extends RemoteCommand {
    @CommandLine.Parameters(index = "0", paramLabel = "ID", description = "The request's id, or the start of it.")
    String id = "";

    @CommandLine.Parameters(
            index = "1",
            paramLabel = "DURATION",
            description = "How much longer, such as 30m, 2h or 1d.")
    Duration by = Duration.ZERO;

    @Override
    int run(Gateway gateway) throws IOException {
        RequestState before = find(gateway, id);
        try {
            gateway.post("/requests/" + before.id() + "/extend", Gateway.json(Map.of("by", by)), RequestState.class);
        } catch (Refused refused) {
            throw refused.isAConflict() ? new Failure(Failure.UNSATISFIED, refused.getMessage()) : refused;
        }
        Predicate<RequestState> extended = request -> !Objects.equals(request.keepUntil(), before.keepUntil());
        RequestState after = follow(gateway, before, extended.and(ExtendCommand::showsItsLeases));
        print(after);
        return extended.test(after) ? 0 : Failure.UNSATISFIED;
    }

    /**
     * Whether the request's leases show the extension. A pool has extended them already, and the request soon reflects
     * that. Seattle's leases are not waited for, since they are renewed only as they near their end.
     */
    private static boolean showsItsLeases(RequestState request) {
        return request.status() == Status.DEGRADED
                || Group.vesselsOf(request.groups()).stream()
                        .filter(VesselDetails::goesByLabel)
                        .noneMatch(vessel -> requireNonNull(vessel.expiresAt())
                                .plusSeconds(3)
                                .isBefore(requireNonNull(request.keepUntil())));
    }
}
