package org.selexor.simulator.node;

import static java.util.stream.Collectors.joining;

import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.NetSocket;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.selexor.seattle.Address;
import org.selexor.simulator.testbed.Node;
import org.selexor.simulator.testbed.Testbed;

/**
 * A SOCKS5 listener that hands each connection to the simulated node at the address asked for.
 * It connects to nothing. One socket on 127.0.0.1 thus stands for any number of nodes, which works where other loopback
 * addresses cannot be bound, and lets two simulators use the same node addresses.
 */
public final class SocksListener implements Handler<NetSocket> {
    private static final byte VERSION = 5;
    private static final byte CONNECT = 1;
    private static final byte IPV4 = 1;
    private static final byte NAME = 3;
    private static final byte GRANTED = 0;
    private static final byte REFUSED = 5;

    private final Testbed testbed;
    private final NodeManagers nodeManagers;

    public SocksListener(Testbed testbed, NodeManagers nodeManagers) {
        this.testbed = testbed;
        this.nodeManagers = nodeManagers;
    }

    @Override
    public void handle(NetSocket socket) {
        socket.exceptionHandler(reset -> socket.close());
        expect(socket, 2, greeting -> 2 + greeting.getUnsignedByte(1), greeting -> {
            expect(
                    socket,
                    5,
                    request -> request.getByte(3) == NAME ? 7 + request.getUnsignedByte(4) : 10,
                    request -> connect(socket, request));
            socket.write(Buffer.buffer(new byte[] {VERSION, 0}));
        });
    }

    /** Reads a message whose first {@code head} bytes tell its length. */
    private static void expect(NetSocket socket, int head, ToIntFunction<Buffer> length, Consumer<Buffer> next) {
        Buffer message = Buffer.buffer();
        socket.handler(chunk -> {
            if (message.appendBuffer(chunk).getByte(0) != VERSION) {
                socket.close();
            } else if (message.length() >= head && message.length() >= length.applyAsInt(message)) {
                next.accept(message);
            }
        });
    }

    private void connect(NetSocket socket, Buffer request) {
        int portAt = request.length() - 2;
        String host = request.getByte(3) == NAME
                ? request.getString(5, portAt)
                : IntStream.range(4, portAt)
                        .mapToObj(i -> String.valueOf(request.getUnsignedByte(i)))
                        .collect(joining("."));
        Optional<Node> node = testbed.nodeAt(new Address(host, request.getUnsignedShort(portAt)))
                .filter(found -> request.getByte(1) == CONNECT && acceptsConnections(found));
        socket.write(
                Buffer.buffer(new byte[] {VERSION, node.isPresent() ? GRANTED : REFUSED, 0, IPV4, 0, 0, 0, 0, 0, 0}));
        node.ifPresentOrElse(found -> nodeManagers.serve(found, socket), socket::close);
    }

    private static boolean acceptsConnections(Node node) {
        return node.condition() != Node.Condition.DOWN
                && node.naming() != Node.Naming.OLD_NAT
                && node.naming() != Node.Naming.AFFIX_BEHIND_RELAY;
    }
}
