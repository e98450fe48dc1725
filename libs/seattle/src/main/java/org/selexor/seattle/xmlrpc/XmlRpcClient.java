package org.selexor.seattle.xmlrpc;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.selexor.seattle.ReadLimits;
import org.selexor.seattle.SeattleException;

/**
 * Calls one XML-RPC server. A call fails with a {@link Fault} if the server answered with one, and with {@link NotSent}
 * if it was never sent. After any other failure the server may have run it, or may still be running it.
 */
public final class XmlRpcClient {
    private static final int MAX_CONNECTIONS = 256;
    private static final long MAX_CONNECT_MILLIS = 10_000;
    private static final int KEEP_ALIVE_SECONDS = 1;

    private final Vertx vertx;
    private final URI server;
    private final HttpClient client;

    /**
     * Calls share connections, so all calls run on the thread that owns the connections. No data can then arrive
     * between two steps of a call.
     */
    private final Context context;

    public XmlRpcClient(Vertx vertx, URI server, Optional<TrustStore> trustStore) {
        if (server.getHost() == null || !Set.of("http", "https").contains(String.valueOf(server.getScheme()))) {
            throw new IllegalArgumentException("\"" + server + "\" is not an http or https address");
        }
        // If the server has just closed a reused connection, the call's outcome is unknown. So idle connections are
        // dropped sooner than servers drop them.
        var options =
                new HttpClientOptions().setKeepAliveTimeout(KEEP_ALIVE_SECONDS).setVerifyHost(true);
        trustStore.ifPresent(store -> options.setTrustOptions(store.options()));
        this.vertx = vertx;
        this.server = server;
        this.context = vertx.getOrCreateContext();
        this.client = vertx.createHttpClient(
                options, new PoolOptions().setHttp1MaxSize(MAX_CONNECTIONS).setCleanerPeriod(250));
    }

    public Future<Object> call(MethodCall call, ReadLimits limits) {
        return call(call, limits, () -> true);
    }

    /** The call is not sent unless {@code maySend} holds once there is a connection. */
    public Future<Object> call(MethodCall call, ReadLimits limits, BooleanSupplier maySend) {
        Buffer xml = Buffer.buffer(XmlRpcWriter.call(call));
        var options = new RequestOptions()
                .setMethod(HttpMethod.POST)
                .setAbsoluteURI(server.toString())
                .putHeader("Content-Type", "text/xml")
                .setConnectTimeout(Math.min(limits.time().toMillis(), MAX_CONNECT_MILLIS));
        Promise<Buffer> body = Promise.promise();
        context.runOnContext(start -> {
            limits.enforceTime(vertx, body);
            client.request(options)
                    .onFailure(cause -> body.tryFail(new NotSent(server, cause)))
                    .onSuccess(request -> {
                        body.future().onFailure(cause -> request.connection().close());
                        if (!maySend.getAsBoolean()) {
                            body.tryFail(new NotSent("The call was held up for too long to be sent"));
                        } else if (!body.future().isComplete()) {
                            request.send(xml)
                                    .onComplete(response -> collect(response, limits.bytes(), body), body::tryFail);
                        }
                    });
        });
        Context caller = vertx.getOrCreateContext();
        Promise<Buffer> answer = Promise.promise();
        body.future().onComplete(result -> caller.runOnContext(back -> answer.handle(result)));
        return answer.future().map(reply -> XmlRpcReader.result(reply.getBytes()));
    }

    private static void collect(HttpClientResponse response, int maxBytes, Promise<Buffer> body) {
        response.headers()
                .remove("Keep-Alive"); // Vert.x would take the server's own limit in place of the shorter one.
        Buffer received = Buffer.buffer();
        response.exceptionHandler(body::tryFail);
        response.endHandler(end -> body.tryComplete(received));
        response.handler(chunk -> {
            if (chunk.length() > maxBytes - received.length()) {
                body.tryFail(new SeattleException("The answer is longer than the limit of " + maxBytes + " bytes"));
            } else {
                received.appendBuffer(chunk);
            }
        });
        if (response.statusCode() != 200) {
            body.tryFail(new SeattleException("The server answered with HTTP status " + response.statusCode()));
        }
    }
}
