package org.selexor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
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
import org.selexor.model.Json;
import org.selexor.model.http.Page;
import org.selexor.model.http.Problem;
import org.selexor.model.request.RequestState;

/** The HTTP API, as one user. */
final class Gateway {
    private static final Duration CONNECT_LIMIT = Duration.ofSeconds(5);
    private static final Duration ANSWER_LIMIT = Duration.ofSeconds(90);
    /** Long enough for a gateway to be restarted. */
    private static final Duration OUTAGE_LIMIT = Duration.ofMinutes(1);

    /** Over two of the gateway's heartbeats. */
    private static final Duration SILENCE_LIMIT = Duration.ofSeconds(35);

    /** A later release may add kinds of history and reasons. */
    private static final ObjectMapper ANSWERS =
            Json.MAPPER.copy().enable(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_LIMIT)
            .build();
    private final Login login;

    /** The gateway may or may not have done what was asked, and may be back soon. */
    private static final class Away extends IOException {
        private static final long serialVersionUID = 1L;

        Away(String message) {
            super(message);
        }
    }

    Gateway(Login login) {
        this.login = login;
    }

    <T> T get(String path, Class<T> answer) throws IOException {
        return read(request(path), answer);
    }

    <T> T post(String path, byte[] json, Class<T> answer) throws IOException {
        return read(posting(path, json), answer);
    }

    void delete(String path) throws IOException {
        send(request(path).DELETE()).close();
    }

    /** Up to {@code limit} items, however many pages that takes. */
    <T> Page<T> list(String path, Map<String, String> filters, int limit, Class<T> item) throws IOException {
        var items = new ArrayList<T>();
        var query = new LinkedHashMap<>(filters);
        while (true) {
            query.put("limit", String.valueOf(Math.min(1000, limit - items.size())));
            String search = query.entrySet().stream()
                    .map(pair -> pair.getKey() + "=" + URLEncoder.encode(pair.getValue(), UTF_8))
                    .collect(Collectors.joining("&"));
            Page<T> page = page(path + "?" + search, item);
            items.addAll(page.items());
            if (page.next() == null || items.size() >= limit) {
                return new Page<>(items, page.total(), page.next());
            }
            query.put("after", page.next());
        }
    }

    <T> Page<T> page(String path, Class<T> item) throws IOException {
        Page<?> page = get(path, Page.class);
        return new Page<>(
                page.items().stream()
                        .map(each -> ANSWERS.convertValue(each, item))
                        .toList(),
                page.total(),
                page.next());
    }

    /** An answer can be lost after the request was accepted. The key makes a second try harmless. */
    RequestState submit(byte[] json) throws IOException {
        HttpRequest.Builder call = posting("/requests", json)
                .header("Idempotency-Key", UUID.randomUUID().toString());
        try {
            return read(call, RequestState.class);
        } catch (Away first) {
            pause();
            return read(call, RequestState.class);
        }
    }

    /** Shows each version of a request until one is {@code last}, or it ends. A gateway that restarts is waited for. */
    RequestState follow(String id, Consumer<RequestState> show, Predicate<RequestState> last) throws IOException {
        long version = 0;
        long heard = System.nanoTime();
        String trouble = "The gateway went away.";
        while (System.nanoTime() - heard < OUTAGE_LIMIT.toNanos()) {
            try (var events = new Lines(send(request("/requests/" + id + "/events")))) {
                for (String line = events.next(SILENCE_LIMIT); line != null; line = events.next(SILENCE_LIMIT)) {
                    heard = System.nanoTime();
                    RequestState state = line.startsWith("data:")
                            ? ANSWERS.readValue(line.substring("data:".length()), RequestState.class)
                            : null;
                    if (state != null && state.version() > version) {
                        version = state.version();
                        show.accept(state);
                        if (last.test(state) || state.status().ended()) {
                            return state;
                        }
                    }
                }
            } catch (Away away) {
                // A stream begins with the request as it is, so nothing is missed by opening another.
                trouble = String.valueOf(away.getMessage());
            } catch (InterruptedException e) {
                throw interrupted();
            }
            pause();
        }
        throw new Away(trouble + "\nRequest " + id + " goes on all the same.");
    }

    static void pause() throws IOException {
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
            return ANSWERS.readValue(body, answer);
        } catch (JsonProcessingException e) {
            throw new Failure(Failure.UNREACHABLE, login.url() + " does not answer as a SeleXor gateway does.");
        }
    }

    private InputStream send(HttpRequest.Builder request) throws IOException {
        HttpResponse<InputStream> response;
        try {
            response = http.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
        } catch (IOException e) {
            throw new Away(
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
                throw new Away(detail);
            }
            throw new Failure(
                    status == 413 || (isProblem && status != 401) ? Failure.BAD_INPUT : Failure.UNREACHABLE, detail);
        }
    }
}
