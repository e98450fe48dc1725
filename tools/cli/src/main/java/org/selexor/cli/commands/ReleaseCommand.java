package org.selexor.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.selexor.cli.client.Gateway;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestState;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "release",
        description = "Gives vessels back, or cancels a request that is not served yet.",
        footer = {"%nExamples:", "  selexor release 3fa9", "  selexor release 3fa9 --group hub"})
public final class ReleaseCommand extends RemoteCommand {
    @CommandLine.Parameters(paramLabel = "ID", description = "The request's id, or the start of it.")
    String id = "";

    @Option(names = "--group", paramLabel = "NAME", description = "Only this group. May be repeated.")
    List<String> groups = new ArrayList<>();

    @Option(
            names = "--vessel",
            paramLabel = "ID",
            description = "Only this vessel, by name, id or handle. May be repeated.")
    List<String> vessels = new ArrayList<>();

    @Override
    int run(Gateway gateway) throws IOException {
        RequestState request = find(gateway, id);
        var selection = new HashMap<>(Map.of("groups", groups, "vessels", vessels));
        selection.values().removeIf(List::isEmpty);
        if (selection.isEmpty()) {
            gateway.delete("/requests/" + request.id(), RequestState.class);
        } else {
            gateway.post("/requests/" + request.id() + "/release", Gateway.json(selection), RequestState.class);
        }
        print(follow(
                gateway,
                request,
                next -> !selection.isEmpty() && next.groups().stream().noneMatch(this::holdsAChosenVessel)));
        return 0;
    }

    private boolean holdsAChosenVessel(Group group) {
        return group.vessels().stream()
                .anyMatch(vessel -> groups.contains(group.name())
                        || vessels.contains(vessel.id())
                        || vessels.contains(vessel.label())
                        || vessels.contains(vessel.handle().toString()));
    }
}
