package org.selexor.stack;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;

/** Finds ports to listen on. */
final class Ports {
    /** Below the range that the system gives to outgoing connections, which could take a port before it is bound. */
    private static final int FIRST = 20_000;

    private static final int LAST = 32_000;

    private final Set<Integer> given = new HashSet<>();
    private final Random random = new Random();

    /** That port, or any free one for 0. */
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

    int any() {
        return random.ints(1000, FIRST, LAST)
                .filter(port -> isFree(port) && given.add(port))
                .findFirst()
                .orElseThrow(() -> new StackException("No free port was found on 127.0.0.1."));
    }

    private static boolean isFree(int port) {
        try (var socket = new ServerSocket(port, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            return socket.isBound();
        } catch (IOException inUse) {
            return false;
        }
    }
}
