package org.selexor.cli.commands;

import java.io.IOException;
import java.util.Map;
import org.selexor.cli.client.Gateway;
import org.selexor.model.vessel.VesselDetails;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "drain",
        description = "For operators: lends machines to nobody new. Whoever holds one finishes.",
        footer = {
            "%nExamples:",
            "  selexor drain rpi-01 rpi-02 --reason \"New SD cards\"",
            "  selexor drain gpu-01 --now --reason \"The fan has failed\""
        })
public final class DrainCommand extends OnMachinesCommand {
    @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Why. Everyone sees it.")
    String reason = "";

    @Option(names = "--now", description = "Also take them from their holders.")
    boolean now;

    @Override
    VesselDetails change(Gateway gateway, String drainPath) throws IOException {
        return gateway.post(drainPath, Gateway.json(Map.of("reason", reason, "now", now)), VesselDetails.class);
    }
}
