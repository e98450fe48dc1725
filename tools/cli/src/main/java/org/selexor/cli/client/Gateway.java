package org.selexor.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;
import org.selexor.cli.Failure;
import org.selexor.model.Json;
import org.selexor.model.http.Page;
import org.selexor.model.http.Problem;
import org.selexor.model.request.RequestState;

/** A client of the gateway's HTTP API, logged in as one user. */
public final class Gateway {
    private static final Duration CONNECT_LIMIT = Duration.ofSeconds(5);
    private static final Duration ANSWER_LIMIT = Duration.ofSeconds(90);
    private static final Duration UPLOAD_LIMIT = Duration.ofMinutes(6);

    /** Long enough for a gateway to be restarted. */
    private static final Duration OUTAGE_LIMIT = Duration.ofMinutes(1);

    /** How long an event stream may be silent. The gateway sends two heartbeats in less than this time. */
    private static final Duration SILENCE_LIMIT = Duration.ofSeconds(35);

    private final HttpClient http;
    private final ResponseReader answers = new ResponseReader();
    private final Login login;

    /** The gateway is unreachable or failing. It may or may not have done what was asked, and may be back soon. */
    public static final class GatewayUnavailableException extends IOException {
        private static final long serialVersionUID = 1L;

        GatewayUnavailableException(String message) {
            super(message);
        }
    }

    public Gateway(Login login) throws IOException {
        this.login = login;
        http = HttpClients.to(login, CONNECT_LIMIT);
    }

    public String url() {
        return login.url();
    }

    public <T> T get(String path, Class<T> answer) throws IOException {
        return read(request(path), answer);
    }

    public String getText(String path) throws IOException {
        try (InputStream body = send(request(path))) {
            return new String(body.readAllBytes(), UTF_8);
        }
    }

    public <T> T post(String path, byte[] json, Class<T> answer) throws IOException {
        return read(posting(path, json), answer);
    }

    /** Posts with the caller's time limit. Returns null if the response has no body. */
    public <T> @Nullable T post(String path, byte[] json, Class<T> answer, Duration limit) throws IOException {
        try (InputStream body = send(posting(path, json).timeout(limit))) {
            byte[] bytes = body.readAllBytes();
            return bytes.length == 0 ? null : answers.read(Json.MAPPER.readTree(bytes), answer);
        }
    }

    public <T> T patch(String path, byte[] json, Class<T> answer) throws IOException {
        return read(posting(path, json).method("PATCH", HttpRequest.BodyPublishers.ofByteArray(json)), answer);
    }

    public <T> T upload(String path, Map<String, String> query, byte[] file, Class<T> answer) throws IOException {
        return read(
                request(path + "?" + encoded(query))
                        .header("Content-Type", "application/octet-stream")
                        .timeout(UPLOAD_LIMIT)
                        .PUT(HttpRequest.BodyPublishers.ofByteArray(file)),
                answer);
    }

    public <T> T delete(String path, Class<T> answer) throws IOException {
        return read(request(path).DELETE(), answer);
    }

    /** The response as the gateway sent it, for printing as JSON. */
    public Object asSent(Object answer) {
        return answers.asSent(answer);
    }

    public static byte[] json(Map<String, ?> fields) {
        return Json.write(fields).getBytes(UTF_8);
    }

    public static String segment(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private static String encoded(Map<String, String> query) {
        return query.entrySet().stream()
                .map(pair -> segment(pair.getKey()) + "=" + segment(pair.getValue()))
                .collect(Collectors.joining("&"));
    }

    /** Up to {@code limit} items, however many pages that takes. */
    public <T> Page<T> list(String path, Map<String, String> filters, int limit, Class<T> item) throws IOException {
        var items = new ArrayList<T>();
        var query = new LinkedHashMap<>(filters);
        while (true) {
            query.put("limit", String.valueOf(Math.min(1000, limit - items.size())));
            Page<T> page = page(path + "?" + encoded(query), item);
            items.addAll(page.items());
            if (page.next() == null || items.size() >= limit) {
                return new Page<>(items, page.total(), page.next());
            }
            query.put("after", page.next());
        }
    }

    public <T> Page<T> page(String path, Class<T> item) throws IOException {
        JsonNode page = get(path, JsonNode.class);
        var items = new ArrayList<T>();
        for (JsonNode each : page.path("items")) {
            items.add(answers.read(each, item));
        }
        return new Page<>(items, page.path("total").asLong(), page.path("next").textValue());
    }

    /**
     * Submits a request, with one retry. The response can be lost after the request was accepted, so an idempotency key
     * keeps the retry from making a second request.
     */
    public RequestState submit(byte[] json) throws IOException {
        HttpRequest.Builder call = posting("/requests", json)
                .header("Idempotency-Key", UUID.randomUUID().toString());
        try {
            return read(call, RequestState.class);
        } catch (GatewayUnavailableException first) {
            pause();
            return read(call, RequestState.class);
        }
    }

    /**
     * Passes each version of a request to {@code show}, until one matches {@code last} or the request ends. Reconnects
     * if the gateway restarts.
     */
    public RequestState follow(String id, Consumer<RequestState> show, Predicate<RequestState> last)
            throws IOException {
        long version = 0;
        long heard = System.nanoTime();
        String trouble = "The gateway went away.";
        while (System.nanoTime() - heard < OUTAGE_LIMIT.toNanos()) {
            try (var events = new TimedLines(send(request("/requests/" + id + "/events")))) {
                for (String line = events.next(SILENCE_LIMIT); line != null; line = events.next(SILENCE_LIMIT)) {
                    heard = System.nanoTime();
                    RequestState state = line.startsWith("data:")
                            ? answers.read(Json.MAPPER.readTree(line.substring("data:".length())), RequestState.class)
                            : null;
                    if (state != null && state.version() > version) {
                        version = state.version();
                        show.accept(state);
                        // A status that this release does not know may be final, so stop waiting.
                        if (state.status() == null
                                || last.test(state)
                                || state.status().ended()) {
                            return state;
                        }
                    }
                }
            } catch (GatewayUnavailableException away) {
                // A new stream begins with the request's current state, so reconnecting misses nothing.
                trouble = String.valueOf(away.getMessage());
            } catch (InterruptedException e) {
                throw interrupted();
            }
            pause();
        }
        throw new GatewayUnavailableException(trouble + "\nRequest " + id + " goes on all the same.");
    }

    public static void pause() throws IOException {
        try {
            Thread.sleep(500);
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    private static Failure interrupted() {
        Thread.currentThread().interrupt();
        return new Failure(Failure.UNREACHABLE, "Interrupted.");
    }

    private HttpRequest.Builder posting(String path, byte[] json) {
        return request(path)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(json));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(login.url() + "/api/v1" + path))
                .header(
                        "Authorization",
                        "Basic "
                                + Base64.getEncoder()
                                        .encodeToString((login.username() + ":" + login.apiKey()).getBytes(UTF_8)))
                .timeout(ANSWER_LIMIT);
    }

    private <T> T read(HttpRequest.Builder request, Class<T> answer) throws IOException {
        try (InputStream body = send(request)) {
            return answers.read(Json.MAPPER.readTree(body), answer);
        } catch (JsonProcessingException e) {
            throw new Failure(Failure.UNREACHABLE, login.url() + " does not answer as a SeleXor gateway does.");
        }
    }

    private InputStream send(HttpRequest.Builder request) throws IOException {
        HttpResponse<InputStream> response;
        try {
            response = http.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
        } catch (SSLHandshakeException e) {
            throw new GatewayUnavailableException("Cannot reach " + login.url() + " securely: " + e.getMessage()
                    + "\nFor a certificate of your own, give it with login --trust-store, or in SELEXOR_TRUST_STORE.");
        } catch (IOException e) {
            throw new GatewayUnavailableException(
                    "Cannot reach " + login.url() + ": " + Objects.requireNonNullElse(e.getMessage(), "no connection"));
        } catch (InterruptedException e) {
            throw interrupted();
        }
        int status = response.statusCode();
        if (status < 300) {
            return response.body();
        }
        try (InputStream body = response.body()) {
            boolean isProblem =
                    response.headers().firstValue("Content-Type").orElse("").startsWith(Problem.MEDIA_TYPE);
            String detail = isProblem
                    ? Json.MAPPER.readValue(body, Problem.class).detail()
                    : login.url() + " answered with HTTP status " + status + ".";
            if (status >= 500 || status == 429) {
                throw new GatewayUnavailableException(detail);
            }
            throw new Refused(
                    status == 413 || (isProblem && status != 401) ? Failure.BAD_INPUT : Failure.UNREACHABLE,
                    status,
                    detail);
        }
    }
}
