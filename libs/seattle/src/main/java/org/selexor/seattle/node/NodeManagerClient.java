package org.selexor.seattle.node;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.vertx.core.Future;
import java.time.Duration;
import org.selexor.seattle.Address;
import org.selexor.seattle.SeattleException;
import org.selexor.seattle.frame.FrameClient;

/** The node manager's unsigned commands. A node has one worker: ask it one thing at a time. */
public final class NodeManagerClient {
    private static final int MAX_ERROR_LENGTH = 80;

    private final FrameClient frames;

    public NodeManagerClient(FrameClient frames) {
        this.frames = frames;
    }

    /** A client with the shorter of {@code time} and this client's time limit. */
    public NodeManagerClient within(Duration time) {
        return new NodeManagerClient(frames.within(time));
    }

    public Future<VesselList> vessels(Address node) {
        return call(node, "GetVessels").map(VesselList::parse);
    }

    public Future<Resources> resources(Address node, String vessel) {
        return call(node, "GetVesselResources|" + vessel).map(Resources::parse);
    }

    /** Sends any command, and gives the body of a successful reply. */
    public Future<String> call(Address node, String command) {
        return frames.exchange(node, command.getBytes(ISO_8859_1)).map(payload -> {
            String reply = new String(payload, ISO_8859_1);
            int split = reply.lastIndexOf('\n');
            String body = reply.substring(0, Math.max(split, 0));
            if (!reply.substring(split + 1).equals("Success")) {
                String shown = body.substring(0, Math.min(body.length(), MAX_ERROR_LENGTH));
                throw new SeattleException("The node refused: " + shown.replaceAll("\\P{Print}", "?"));
            }
            return body;
        });
    }
}
