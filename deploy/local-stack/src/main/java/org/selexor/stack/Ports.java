package org.selexor.stack;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;

/**
 * Finds ports to listen on. A program binds its port seconds after it was chosen, and again after a crash, so each
 * stack takes a block of its own, and marks it by listening on the first port for as long as this process lives.
 */
public final class Ports {
    /** Below the range that the system gives to outgoing connections, which could take a port before it is bound. */
    private static final int FIRST = 20_000;

    private static final int BLOCKS = 300;
    private static final int BLOCK_SIZE = 40;
    private static final int PROBE_MILLIS = 1_000;

    /** Keeps the sockets that mark blocks reachable, since the garbage collector would close them. */
    private static final List<ServerSocket> MARKS = new CopyOnWriteArrayList<>();

    private final Set<Integer> given = new HashSet<>();
    private final int base;

    public Ports() {
        ServerSocket mark = new Random()
                .ints(BLOCKS, 0, BLOCKS)
                .mapToObj(block -> listen(FIRST + block * BLOCK_SIZE))
                .filter(Optional::isPresent)
                .findFirst()
                .flatMap(found -> found)
                .orElseThrow(Ports::noneFree);
        MARKS.add(mark);
        base = mark.getLocalPort();
    }

    /** Reserves the wanted port, or any free one if {@code wanted} is 0. */
    int claim(int wanted) {
        if (wanted == 0) {
            return any();
        }
        if (!isFree(wanted)) {
            throw new StackException("Port " + wanted + " is in use, or not yours to use. Choose another with --port.");
        }
        given.add(wanted);
        return wanted;
    }

    public int any() {
        return IntStream.range(base + 1, base + BLOCK_SIZE)
                .filter(port -> given.add(port) && isFree(port))
                .findFirst()
                .orElseThrow(Ports::noneFree);
    }

    static boolean isListening(InetAddress address, int port) {
        try (var socket = new Socket()) {
            socket.connect(new InetSocketAddress(address, port), PROBE_MILLIS);
            return true;
        } catch (IOException refused) {
            return false;
        }
    }

    private static StackException noneFree() {
        return new StackException("No free port was found on 127.0.0.1.");
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = listen(port).orElse(null)) {
            return socket != null;
        } catch (IOException notClosed) {
            return false;
        }
    }

    private static Optional<ServerSocket> listen(int port) {
        try {
            return Optional.of(new ServerSocket(port, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1})));
        } catch (IOException inUse) {
            return Optional.empty();
        }
    }
}
