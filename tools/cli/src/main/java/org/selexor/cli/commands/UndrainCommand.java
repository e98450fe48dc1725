package org.selexor.cli.commands;

import java.io.IOException;
import org.selexor.cli.client.Gateway;
import org.selexor.model.vessel.VesselDetails;
import picocli.CommandLine.Command;

@Command(
        name = "undrain",
        description = "For operators: puts drained or quarantined machines back in service.",
        footer = {"%nExamples:", "  selexor undrain rpi-01 rpi-02"})
public final class UndrainCommand extends OnMachinesCommand {
    @Override
    VesselDetails change(Gateway gateway, String drainPath) throws IOException {
        return gateway.delete(drainPath, VesselDetails.class);
    }
}
