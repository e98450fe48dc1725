package org.selexor.seattle.frame;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetClientOptions;
import io.vertx.core.net.ProxyOptions;
import io.vertx.core.net.ProxyType;
import java.time.Duration;
import java.util.Optional;
import org.selexor.seattle.Address;
import org.selexor.seattle.ReadLimits;

/** One framed request and one framed reply on a connection of their own. */
public final class FrameClient {
    private final Vertx vertx;
    private final NetClient client;
    private final ReadLimits limits;

    /** Connects through the SOCKS5 {@code proxy}, if there is one. */
    public FrameClient(Vertx vertx, ReadLimits limits, Optional<Address> proxy) {
        var options =
                new NetClientOptions().setConnectTimeout((int) limits.time().toMillis());
        proxy.ifPresent(via -> options.setProxyOptions(
                new ProxyOptions().setType(ProxyType.SOCKS5).setHost(via.host()).setPort(via.port())));
        this.vertx = vertx;
        this.client = vertx.createNetClient(options);
        this.limits = limits;
    }

    private FrameClient(FrameClient other, ReadLimits limits) {
        this.vertx = other.vertx;
        this.client = other.client;
        this.limits = limits;
    }

    /** A client with the shorter of {@code time} and this client's time limit. */
    public FrameClient within(Duration time) {
        return time.compareTo(limits.time()) < 0 ? new FrameClient(this, new ReadLimits(time, limits.bytes())) : this;
    }

    public Future<byte[]> exchange(Address server, byte[] request) {
        Promise<byte[]> reply = Promise.promise();
        // Runs on the connection's own thread, so that the handlers are set before any data can arrive.
        vertx.getOrCreateContext().runOnContext(start -> {
            limits.enforceTime(vertx, reply);
            client.connect(server.port(), server.host())
                    .compose(socket -> {
                        Future<byte[]> payload = Frame.read(socket, limits.bytes());
                        socket.write(Frame.around(request));
                        reply.future().onComplete(done -> socket.close());
                        return payload;
                    })
                    .onComplete(reply::tryComplete, reply::tryFail);
        });
        return reply.future();
    }
}
