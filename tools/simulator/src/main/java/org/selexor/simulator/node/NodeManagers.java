package org.selexor.simulator.node;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.NetSocket;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.selexor.seattle.frame.Frame;
import org.selexor.simulator.testbed.Node;
import org.selexor.simulator.testbed.Testbed;
import org.selexor.simulator.timing.Delay;
import org.selexor.simulator.timing.Locks;

/** Serves the connections to every node manager: one worker a node, a short queue, and a delay for each request. */
public final class NodeManagers {
    /** Of eight simultaneous connections from one address, a real node answered six. */
    private static final int MAX_CONNECTIONS = 6;

    private static final int MAX_REQUEST_BYTES = 1 << 16;
    private static final long BABBLE_MILLIS = 100;

    private final Vertx vertx;
    private final NodeReplies replies;
    private final Supplier<Duration> latency;
    private final Locks<Node> workers = new Locks<>();
    private final Map<Node, Integer> connections = new HashMap<>();

    public NodeManagers(Vertx vertx, Testbed testbed, Supplier<Duration> latency) {
        this.vertx = vertx;
        this.replies = new NodeReplies(testbed);
        this.latency = latency;
    }

    void serve(Node node, NetSocket socket) {
        socket.closeHandler(closed -> connections.merge(node, -1, Integer::sum));
        if (connections.merge(node, 1, Integer::sum) > MAX_CONNECTIONS) {
            socket.close();
            return;
        }
        Frame.read(socket, MAX_REQUEST_BYTES)
                .onFailure(badFrame -> socket.close())
                .onSuccess(request -> {
                    if (node.condition() == Node.Condition.BABBLING) {
                        babble(socket, Buffer.buffer("999999\n"));
                    } else if (node.condition() != Node.Condition.HUNG) {
                        workers.holding(List.of(node), () -> Delay.of(vertx, latency.get()))
                                .onSuccess(turn ->
                                        socket.end(Frame.around(replies.to(node, new String(request, ISO_8859_1))
                                                .getBytes(ISO_8859_1))));
                    }
                });
    }

    private void babble(NetSocket socket, Buffer text) {
        socket.write(text)
                .onSuccess(sent -> vertx.setTimer(BABBLE_MILLIS, id -> babble(socket, Buffer.buffer("Name: v1\n"))));
    }
}
