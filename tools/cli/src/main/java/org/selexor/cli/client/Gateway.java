package org.selexor.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;
import org.selexor.cli.Failure;
import org.selexor.cli.client.HttpTransport.Call;
import org.selexor.cli.client.HttpTransport.Response;
import org.selexor.model.http.Page;
import org.selexor.model.http.Problem;
import org.selexor.model.json.JsonValues;
import org.selexor.model.request.RequestState;

/** A client of the gateway's HTTP API, logged in as one user. */
public final class Gateway {
    private static final Duration ANSWER_LIMIT = Duration.ofSeconds(90);
    private static final Duration UPLOAD_LIMIT = Duration.ofMinutes(6);

    /** Long enough for a gateway to be restarted. */
    private static final Duration OUTAGE_LIMIT = Duration.ofMinutes(1);

    /** How long an event stream may be silent. The gateway sends two heartbeats in less than this time. */
    private static final Duration SILENCE_LIMIT = Duration.ofSeconds(35);

    /** A stream that breaks may end within an event, so it is opened again unless so many in a row are unreadable. */
    private static final int MAX_UNREADABLE_EVENTS = 3;

    private static final String WENT_AWAY = "The gateway went away.";
    private static final Map<String, String> JSON_BODY = Map.of("Content-Type", "application/json");

    private final HttpTransport http;
    private final ResponseReader answers = new ResponseReader();
    private final Login login;

    /** The gateway is unreachable or failing. It may or may not have done what was asked, and may be back soon. */
    public static final class GatewayUnavailableException extends IOException {
        private static final long serialVersionUID = 1L;

        GatewayUnavailableException(@Nullable String message) {
            super(message);
        }
    }

    private static final class UnreadableEventException extends Exception {
        private static final long serialVersionUID = 1L;
    }

    public Gateway(Login login) throws IOException {
        this.login = login;
        http = new HttpTransport(login);
    }

    public String url() {
        return login.url();
    }

    public <T extends Record> T get(String path, Class<T> answer) throws IOException {
        return read(getCall(path, ANSWER_LIMIT), answer);
    }

    public String getText(String path) throws IOException {
        return new String(fetch(getCall(path, ANSWER_LIMIT)), UTF_8);
    }

    public <T extends Record> T post(String path, byte[] json, Class<T> answer) throws IOException {
        return post(path, json, answer, ANSWER_LIMIT);
    }

    public <T extends Record> T post(String path, byte[] json, Class<T> answer, Duration limit) throws IOException {
        return read(new Call("POST", path, JSON_BODY, json, limit), answer);
    }

    /** Posts to a route whose response has no content. */
    public void post(String path, byte[] json, Duration limit) throws IOException {
        String body = new String(fetch(new Call("POST", path, JSON_BODY, json, limit)), UTF_8).strip();
        // A later release may send an object. Anything else, such as a proxy's maintenance page, is no confirmation.
        if (!body.isEmpty() && !body.startsWith("{")) {
            throw new GatewayUnavailableException(notAGateway().getMessage());
        }
    }

    public <T extends Record> T patch(String path, byte[] json, Class<T> answer) throws IOException {
        return read(new Call("PATCH", path, JSON_BODY, json, ANSWER_LIMIT), answer);
    }

    public <T extends Record> T upload(String path, Map<String, String> query, byte[] file, Class<T> answer)
            throws IOException {
        var headers = Map.of("Content-Type", "application/octet-stream");
        return read(new Call("PUT", path + "?" + encoded(query), headers, file, UPLOAD_LIMIT), answer);
    }

    public <T extends Record> T delete(String path, Class<T> answer) throws IOException {
        return read(new Call("DELETE", path, Map.of(), null, ANSWER_LIMIT), answer);
    }

    /** The response as the gateway sent it, for printing as JSON. */
    public Object asSent(Object answer) {
        return answers.asSent(answer);
    }

    public static byte[] json(Map<String, ?> fields) {
        return JsonValues.bytes(fields);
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
    public <T extends Record> Page<T> list(String path, Map<String, String> filters, int limit, Class<T> item)
            throws IOException {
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

    public <T extends Record> Page<T> page(String path, Class<T> item) throws IOException {
        Map<String, @Nullable Object> page = parse(fetch(getCall(path, ANSWER_LIMIT)));
        if (!(page.get("items") instanceof List<?> sent && page.get("total") instanceof Number total)) {
            throw notAGateway();
        }
        var items = new ArrayList<T>();
        for (Object each : sent) {
            items.add(bind(each, item));
        }
        return new Page<>(items, total.longValue(), page.get("next") instanceof String next ? next : null);
    }

    /**
     * Submits a request, with one retry. The response can be lost after the request was accepted, so an idempotency key
     * keeps the retry from making a second request.
     */
    public RequestState submit(byte[] json) throws IOException {
        var headers = new LinkedHashMap<>(JSON_BODY);
        headers.put("Idempotency-Key", UUID.randomUUID().toString());
        var call = new Call("POST", "/requests", headers, json, ANSWER_LIMIT);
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
        int unreadable = 0;
        long heard = System.nanoTime();
        String trouble = WENT_AWAY;
        while (System.nanoTime() - heard < OUTAGE_LIMIT.toNanos()) {
            try (var events = new BufferedReader(
                    new InputStreamReader(open(getCall("/requests/" + id + "/events", SILENCE_LIMIT)), UTF_8))) {
                for (String line = events.readLine(); line != null; line = events.readLine()) {
                    heard = System.nanoTime();
                    RequestState state = line.startsWith("data:") ? stateIn(line.substring("data:".length())) : null;
                    unreadable = state == null ? unreadable : 0;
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
            } catch (UnreadableEventException perhapsCutShort) {
                if (++unreadable == MAX_UNREADABLE_EVENTS) {
                    throw notAGateway();
                }
            } catch (IOException brokenOrSilent) {
                trouble = WENT_AWAY;
            }
            pause();
        }
        throw new GatewayUnavailableException(trouble + "\nRequest " + id + " goes on all the same.");
    }

    private RequestState stateIn(String event) throws UnreadableEventException {
        try {
            return bind(JsonValues.parseObject(event.getBytes(UTF_8)), RequestState.class);
        } catch (IllegalArgumentException e) {
            throw new UnreadableEventException();
        }
    }

    public static void pause() throws IOException {
        try {
            Thread.sleep(500);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure(Failure.UNREACHABLE, "Interrupted.");
        }
    }

    private static Call getCall(String path, Duration limit) {
        return new Call("GET", path, Map.of(), null, limit);
    }

    private <T extends Record> T read(Call call, Class<T> answer) throws IOException {
        return bind(parse(fetch(call)), answer);
    }

    private Map<String, @Nullable Object> parse(byte[] json) {
        try {
            return JsonValues.parseObject(json);
        } catch (IllegalArgumentException e) {
            throw notAGateway();
        }
    }

    private <T extends Record> T bind(Object json, Class<T> type) {
        try {
            return answers.read(json, type);
        } catch (IllegalArgumentException e) {
            throw notAGateway();
        }
    }

    private Failure notAGateway() {
        return new Failure(Failure.UNREACHABLE, login.url() + " does not answer as a SeleXor gateway does.");
    }

    private byte[] fetch(Call call) throws IOException {
        try {
            Response response = http.send(call);
            byte[] body = response.readBody();
            requireSuccess(response, body);
            return body;
        } catch (IOException e) {
            throw unavailable(e);
        }
    }

    private InputStream open(Call call) throws IOException {
        try {
            Response response = http.send(call);
            if (!response.isSuccess()) {
                requireSuccess(response, response.readBody());
            }
            return response.body();
        } catch (IOException e) {
            throw unavailable(e);
        }
    }

    private GatewayUnavailableException unavailable(IOException cause) {
        if (cause instanceof GatewayUnavailableException known) {
            return known;
        } else if (cause instanceof SSLHandshakeException) {
            return new GatewayUnavailableException("Cannot reach " + login.url() + " securely: " + cause.getMessage()
                    + "\nFor a certificate of your own, give it with login --trust-store, or in SELEXOR_TRUST_STORE.");
        }
        String reason = cause instanceof UnknownHostException
                ? "no such host"
                : Objects.requireNonNullElse(cause.getMessage(), "no connection");
        return new GatewayUnavailableException("Cannot reach " + login.url() + ": " + reason);
    }

    private void requireSuccess(Response response, byte[] body) throws GatewayUnavailableException {
        if (response.isSuccess()) {
            return;
        }
        int status = response.status();
        boolean isProblem = response.contentType().startsWith(Problem.MEDIA_TYPE);
        String detail = isProblem
                ? bind(parse(body), Problem.class).detail()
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
