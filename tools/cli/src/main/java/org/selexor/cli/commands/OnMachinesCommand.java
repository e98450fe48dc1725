package org.selexor.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.selexor.api.text.Names;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.output.Report;
import org.selexor.model.http.BadInput;
import org.selexor.model.http.Page;
import org.selexor.model.request.Group;
import org.selexor.model.vessel.VesselDetails;
import picocli.CommandLine;

/** A command that makes one change to each named machine. It looks all names up first, so a typo changes nothing. */
abstract class OnMachinesCommand extends RemoteCommand {
    private static final int MAX_VESSELS = 1_000;

    @CommandLine.Parameters(paramLabel = "MACHINE", arity = "1..*", description = "Its name, id or host.")
    List<String> names = new ArrayList<>();

    /** Changes one machine, and returns its vessel after the change. */
    abstract VesselDetails change(Gateway gateway, String drainPath) throws IOException;

    @Override
    final int run(Gateway gateway) throws IOException {
        var found = new ArrayList<VesselDetails>();
        for (String name : names) {
            found.add(machine(gateway, name));
        }
        var changed = new ArrayList<VesselDetails>();
        for (VesselDetails vessel : found) {
            changed.add(change(gateway, "/vessels/" + vessel.id() + "/drain"));
        }
        print(
                new Page<>(changed, changed.size(), null),
                () -> Report.print(List.of(new Group("", changed.size(), changed)), List.of(), out()));
        return 0;
    }

    private static VesselDetails machine(Gateway gateway, String name) throws IOException {
        List<VesselDetails> vessels = name.isBlank()
                ? List.of()
                : gateway.list("/vessels", Map.of("machine", name), MAX_VESSELS, VesselDetails.class)
                        .items();
        List<String> ids = vessels.stream().map(VesselDetails::node).distinct().toList();
        if (vessels.isEmpty()) {
            List<String> labels = gateway.list("/vessels", Map.of(), MAX_VESSELS, VesselDetails.class).items().stream()
                    .map(VesselDetails::label)
                    .toList();
            throw new BadInput(name, "there is no such machine." + Names.didYouMean(name, labels));
        }
        return vessels.stream()
                .filter(vessel -> ids.size() == 1 || vessel.node().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        name, "several machines go by that. Give one of their ids: " + String.join(", ", ids) + "."));
    }
}
