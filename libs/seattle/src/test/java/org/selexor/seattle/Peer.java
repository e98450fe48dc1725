package org.selexor.seattle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;
import static org.selexor.seattle.Futures.await;

import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.NetServer;
import io.vertx.core.net.NetSocket;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.selexor.seattle.frame.FrameClient;
import org.selexor.seattle.xmlrpc.XmlRpcClient;

/** A server on a real socket that does what a test tells it to, and keeps the request. */
final class Peer implements AfterEachCallback {
    static final ReadLimits LIMITS = new ReadLimits(Duration.ofSeconds(30), 1 << 20);
    private static final Pattern LENGTH = Pattern.compile("(?is)(?:POST.*?content-length: (\\d+).*?\r\n\r\n|(\\d+)\n)");

    final Vertx vertx = Vertx.vertx();
    volatile byte[] request;

    Address replying(byte[] reply) {
        return answering(socket -> socket.end(Buffer.buffer(reply)));
    }

    Address answering(Handler<NetSocket> answer) {
        NetServer server = vertx.createNetServer().connectHandler(socket -> {
            Buffer received = Buffer.buffer();
            socket.exceptionHandler(closedByClient -> {});
            socket.handler(chunk -> {
                Matcher head = LENGTH.matcher(received.appendBuffer(chunk).toString(ISO_8859_1));
                if (head.lookingAt()
                        && received.length() - head.end()
                                == Integer.parseInt(requireNonNullElse(head.group(1), head.group(2)))) {
                    request = received.getBytes();
                    answer.handle(socket);
                }
            });
        });
        return new Address("127.0.0.1", await(server.listen(0, "127.0.0.1")).actualPort());
    }

    FrameClient frames(ReadLimits limits) {
        return new FrameClient(vertx, limits, Optional.empty());
    }

    XmlRpcClient rpc(Address server) {
        return new XmlRpcClient(vertx, URI.create("http://" + server + "/xmlrpc/"), Optional.empty());
    }

    @Override
    public void afterEach(ExtensionContext context) {
        await(vertx.close());
    }
}
