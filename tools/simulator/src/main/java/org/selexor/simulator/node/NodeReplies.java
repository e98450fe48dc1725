package org.selexor.simulator.node;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.selexor.seattle.SeattleKey;
import org.selexor.simulator.testbed.Node;
import org.selexor.simulator.testbed.Testbed;
import org.selexor.simulator.testbed.Vessel;

/** What a node manager says to each unsigned command. */
final class NodeReplies {
    /** A standard vessel's resource limits as a node prints them after a split, some as integers and some as floats. */
    private static final List<String> LIMITS = List.of(
            "cpu 0.02",
            "memory 25000000",
            "diskused 100000000",
            "events 50",
            "filewrite 10000.0",
            "fileread 10000.0",
            "filesopened 10",
            "insockets 10",
            "outsockets 10",
            "netsend 10000.0",
            "netrecv 10000.0",
            "loopsend 100000.0",
            "looprecv 100000.0",
            "lograte 10000.0",
            "random 1000.0");

    private final Testbed testbed;

    NodeReplies(Testbed testbed) {
        this.testbed = testbed;
    }

    String to(Node node, String request) {
        String[] parts = request.split("\\|", -1);
        return switch (parts[0]) {
            case "GetVessels" -> vessels(node) + "\nSuccess";
            case "GetOffcutResources" ->
                "# The cost of one split\nresource cpu .002\nresource memory 1000000   # bytes\n\nSuccess";
            case "GetVesselResources" ->
                parts.length != 2
                        ? "Internal Error\nError"
                        : node.vessel(parts[1])
                                .map(vessel -> resources(vessel) + "\nSuccess")
                                .orElse("No such vessel\nError");
            default -> "Unknown Call\nError";
        };
    }

    private String vessels(Node node) {
        // A node behind a router knows only an address that is of no use to others.
        String ownName = node.naming() == Node.Naming.ADDRESS ? node.address().host() : "127.0.0.1";
        var text = new StringBuilder("Version: 0.2-simulated\nNodename: " + ownName + "\nNodekey: " + node.id() + "\n");
        String ownerKey = node.ownerKey().toString();
        for (Vessel vessel : shuffled(node.vessels(), node)) {
            SeattleKey owner = testbed.ownerOf(vessel);
            text.append("Name: ")
                    .append(vessel.name())
                    .append("\nStatus: Fresh\nAdvertise: True\nOwnerKey: ")
                    .append(owner.equals(node.ownerKey()) ? ownerKey : owner)
                    .append("\nOwnerInfo: \n");
            testbed.userKeyOn(vessel)
                    .ifPresent(key -> text.append("UserKey: ").append(key).append('\n'));
        }
        return text.toString();
    }

    private static String resources(Vessel vessel) {
        var lines = new ArrayList<>(LIMITS);
        if (vessel.kind() != Vessel.Kind.STANDARD) {
            lines.set(0, vessel.kind() == Vessel.Kind.EXTRA ? "cpu 0.012" : "cpu .04   # not a standard share");
        }
        for (int port : vessel.ports()) {
            lines.add("messport " + port);
            lines.add("connport " + port);
        }
        return shuffled(lines, vessel.node()).stream()
                        .map(line -> "resource " + line + "\n")
                        .collect(joining()) + "\ncall sleep allow   # ignored by readers\n";
    }

    private static <T> List<T> shuffled(List<T> items, Node node) {
        var copy = new ArrayList<>(items);
        Collections.shuffle(copy, new Random(node.id().hashCode()));
        return copy;
    }
}
