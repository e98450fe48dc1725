package org.selexor.gateway.relay;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.net.URLEncoder;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.selexor.http.HttpProblem;
import org.selexor.model.Json;
import org.selexor.model.http.Problem;

/** An HTTP client for another service. Its error responses are passed on, and no response becomes a 503. */
public final class ServiceClient {
    static final int CONNECT_MILLIS = 2_000;
    static final int MAX_CONNECTIONS = 128;

    /** A POST may take a search, or two calls to the Clearinghouse. */
    private static final int POST_MILLIS = 65_000;

    /** A GET takes no longer than a service waits for its database. */
    private static final int GET_MILLIS = 20_000;

    private static final int PUT_MILLIS = 300_000;

    private final String name;
    private final List<String> replicas;
    private final String authorization;
    private final HttpClient client;
    private final AtomicInteger turn = new AtomicInteger();

    public ServiceClient(Vertx vertx, String name, List<URI> replicas, String authorization) {
        this.name = name;
        this.replicas = replicas.stream()
                .map(base -> base.toString().replaceFirst("/$", ""))
                .toList();
        this.authorization = authorization;
        this.client = vertx.createHttpClient(
                new HttpClientOptions().setConnectTimeout(CONNECT_MILLIS),
                new PoolOptions().setHttp1MaxSize(MAX_CONNECTIONS));
    }

    /** Makes text safe as one segment of a path. */
    public static String segment(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20").replace(".", "%2E");
    }

    /** The query of the caller's own address, to pass on. */
    public static String query(HttpServerRequest request) {
        return request.query() == null ? "" : "?" + request.query();
    }

    public Uni<String> get(String path) {
        return call(HttpMethod.GET, path, Buffer.buffer());
    }

    public Uni<String> post(String path, byte[] json) {
        return call(HttpMethod.POST, path, Buffer.buffer(json));
    }

    /** Loading a large inventory takes longer than any other call. */
    public Uni<String> put(String path, byte[] body) {
        return call(HttpMethod.PUT, path, Buffer.buffer(body));
    }

    /** Every call between services is idempotent, so a call that one replica cannot answer goes to the next. */
    private Uni<String> call(HttpMethod method, String path, Buffer body) {
        int first = turn.getAndIncrement();
        IntFunction<Uni<String>> nth =
                n -> send(method, replicas.get(Math.floorMod(first + n, replicas.size())) + path, body);
        Uni<String> answer = nth.apply(0);
        for (int n = 1; n < replicas.size(); n++) {
            answer = answer.onFailure(HttpProblem.withStatus(503).or(failure -> !(failure instanceof HttpProblem)))
                    .recoverWithUni(nth.apply(n));
        }
        return answer.onFailure(failure -> !(failure instanceof HttpProblem)).transform(failure -> {
            Log.warnf("The %s did not answer: %s", name, failure.getMessage());
            return new HttpProblem(503, "The " + name + " is not answering. Try again shortly.");
        });
    }

    /** A caller that disconnects cancels the call, and with it any search that the call began. */
    private Uni<String> send(HttpMethod method, String address, Buffer body) {
        int millis =
                method.equals(HttpMethod.GET) ? GET_MILLIS : method.equals(HttpMethod.PUT) ? PUT_MILLIS : POST_MILLIS;
        var options = new RequestOptions()
                .setMethod(method)
                .setAbsoluteURI(address)
                .putHeader("Authorization", authorization)
                .putHeader("Content-Type", "application/json")
                .setConnectTimeout(millis) // The wait for a pooled connection: a busy service is not down.
                .setIdleTimeout(millis);
        return Uni.createFrom().emitter(emitter -> {
            Future<HttpClientRequest> opened = client.request(options);
            Future<String> answered = opened.compose(request -> request.send(body)
                    .compose(response -> response.body().map(answer -> checked(response, answer.toString(UTF_8)))));
            emitter.onTermination(() -> {
                if (!answered.isComplete()) {
                    opened.onSuccess(HttpClientRequest::reset);
                }
            });
            answered.onComplete(emitter::complete, emitter::fail);
        });
    }

    private static String checked(HttpClientResponse response, String answer) {
        if (response.statusCode() >= 300) {
            throw new HttpProblem(Json.read(answer, Problem.class));
        }
        return answer;
    }
}
