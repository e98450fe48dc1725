package org.selexor.system.harness;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import javax.net.ServerSocketFactory;

/** Relays connections to a port on loopback, and fails them in the ways that networks do. */
public final class TcpProxy implements AutoCloseable {
    public enum Fault {
        /** The open connections, and the next one, pass nothing on and are never closed. Later ones work. */
        SILENCE,
        /** The open connections are cut. Until it is healed, each new one is accepted and then closed. */
        CLOSE,
        /** The same, but each new one is reset halfway through the server's first answer. */
        RESET
    }

    private final ServerSocket listener;
    private final int target;
    private final Set<Link> links = ConcurrentHashMap.newKeySet();
    private final AtomicReference<Fault> fault = new AtomicReference<>();
    private final AtomicInteger harmed = new AtomicInteger();

    public TcpProxy(int target) throws IOException {
        this(ServerSocketFactory.getDefault(), target);
    }

    /** With a factory of TLS sockets, it puts TLS in front of a server that has none. */
    public TcpProxy(ServerSocketFactory sockets, int target) throws IOException {
        this.listener = sockets.createServerSocket(0, 512, InetAddress.getLoopbackAddress());
        this.target = target;
        inBackground(this::accept);
    }

    public int port() {
        return listener.getLocalPort();
    }

    public void inject(Fault kind) {
        harmed.set(0);
        fault.set(kind);
        for (Link link : links) {
            // The server's end of an earlier silence goes now, or those would use up its connections.
            if (kind == Fault.SILENCE && link.fault != Fault.SILENCE) {
                link.fault = kind;
            } else {
                link.cut();
            }
        }
    }

    public void heal() {
        fault.set(null);
    }

    /** How many new connections have met the latest fault. */
    public int harmed() {
        return harmed.get();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        links.forEach(Link::cut);
    }

    private void accept() {
        try {
            while (true) {
                var link = new Link(listener.accept(), fault.getAndUpdate(now -> now == Fault.SILENCE ? null : now));
                if (link.fault != null) {
                    harmed.incrementAndGet();
                }
                links.add(link);
                inBackground(link::run);
            }
        } catch (IOException closed) {
            links.forEach(Link::cut);
        }
    }

    private static void inBackground(Runnable work) {
        var thread = new Thread(work, "proxy");
        thread.setDaemon(true);
        thread.start();
    }

    private final class Link {
        private final Socket client;
        private final Socket server = new Socket();
        private volatile Fault fault;

        Link(Socket client, Fault fault) {
            this.client = client;
            this.fault = fault;
        }

        void run() {
            try {
                if (fault == Fault.CLOSE) {
                    cut();
                    return;
                }
                client.setTcpNoDelay(true);
                server.setTcpNoDelay(true);
                server.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), target));
                inBackground(() -> pump(client, server));
                pump(server, client);
            } catch (IOException serverIsDown) {
                cut();
            }
        }

        private void pump(Socket from, Socket to) {
            byte[] buffer = new byte[16 << 10];
            try {
                for (int length; (length = from.getInputStream().read(buffer)) >= 0; ) {
                    // PostgreSQL agrees to TLS with one byte, and its handshake comes after that.
                    if (fault == Fault.RESET && from.equals(server) && length > 1) {
                        to.getOutputStream().write(buffer, 0, length / 2);
                        to.setSoLinger(true, 0);
                        break;
                    } else if (fault != Fault.SILENCE) {
                        to.getOutputStream().write(buffer, 0, length);
                    }
                }
            } catch (IOException broken) {
                // It ends as if that side had closed.
            }
            if (fault != Fault.SILENCE) {
                cut();
            }
        }

        void cut() {
            links.remove(this);
            for (Socket socket : List.of(client, server)) {
                try {
                    socket.close();
                } catch (IOException broken) {
                    // It is closed all the same.
                }
            }
        }
    }
}
