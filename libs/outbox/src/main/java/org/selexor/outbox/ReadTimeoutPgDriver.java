package org.selexor.outbox;

import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.timeout.ReadTimeoutHandler;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.impl.VertxInternal;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetClientOptions;
import io.vertx.core.net.impl.NetSocketInternal;
import io.vertx.pgclient.impl.PgConnectionFactory;
import io.vertx.pgclient.spi.PgDriver;
import io.vertx.sqlclient.SqlConnectOptions;
import io.vertx.sqlclient.spi.ConnectionFactory;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * PostgreSQL's driver with a read time-out on its sockets, which covers the handshake too. Vert.x's own idle time-out
 * is not enough: it starts a graceful close, and then waits for ever for the server to close its end.
 */
final class ReadTimeoutPgDriver extends PgDriver {
    private final Duration silence;

    ReadTimeoutPgDriver(Duration silence) {
        this.silence = silence;
    }

    @Override
    public ConnectionFactory createConnectionFactory(
            Vertx vertx, Supplier<? extends Future<? extends SqlConnectOptions>> servers) {
        return new PgConnectionFactory((VertxInternal) vertx, servers) {
            @Override
            protected NetClient netClient(NetClientOptions options) {
                return watching(super.netClient(options));
            }
        };
    }

    private NetClient watching(NetClient client) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            Object result = method.invoke(client, arguments);
            return result instanceof Future<?> connecting && method.getName().equals("connect")
                    ? connecting.andThen(connected -> {
                        if (connected.result() instanceof NetSocketInternal socket) {
                            socket.channelHandlerContext().pipeline().addFirst(new Drop());
                        }
                    })
                    : result;
        };
        return (NetClient)
                Proxy.newProxyInstance(NetClient.class.getClassLoader(), new Class<?>[] {NetClient.class}, handler);
    }

    /** Closes a silent socket. It comes before the driver's handlers in the pipeline, so its close bypasses them. */
    private final class Drop extends ReadTimeoutHandler {
        Drop() {
            super(silence.toMillis(), TimeUnit.MILLISECONDS);
        }

        @Override
        protected void readTimedOut(ChannelHandlerContext context) {
            context.fireExceptionCaught(
                    new SocketTimeoutException("The connection was silent for " + silence.toMillis() + " ms"));
            var unused = context.close();
        }
    }
}
