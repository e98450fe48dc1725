package org.selexor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import org.selexor.model.Json;
import org.selexor.model.http.BadInput;
import org.selexor.model.http.Problem;
import org.selexor.model.request.RequestState;
import org.selexor.stack.DataFolder;
import org.selexor.stack.StackInfo;

/** The HTTP API, as one user. */
final class Gateway {
    private static final Duration CONNECT_LIMIT = Duration.ofSeconds(5);
    private static final Duration ANSWER_LIMIT = Duration.ofSeconds(90);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_LIMIT)
            .build();
    private final String address;
    private final String authorization;

    private Gateway(String address, List<StackInfo.User> simulatedUsers) {
        String user = System.getenv("SELEXOR_USER");
        String apiKey = System.getenv("SELEXOR_API_KEY");
        StackInfo.User login = user != null && apiKey != null
                ? new StackInfo.User(user, apiKey)
                : simulatedUsers.stream()
                        .filter(each -> user == null || each.username().equals(user))
                        .findFirst()
                        .orElseThrow(() -> new Failure(
                                Failure.UNREACHABLE,
                                "Set SELEXOR_USER and SELEXOR_API_KEY to your Clearinghouse login."));
        this.address = address.replaceFirst("/$", "");
        this.authorization = "Basic "
                + Base64.getEncoder().encodeToString((login.username() + ":" + login.apiKey()).getBytes(UTF_8));
    }

    static Gateway of(StackInfo stack) {
        return new Gateway(stack.gateway(), stack.users());
    }

    /** The one that the environment names, or else the local stack's. */
    static Gateway find(DataFolder data) throws IOException {
        String address = System.getenv("SELEXOR_URL");
        if (address == null) {
            return of(data.runningStack()
                    .orElseThrow(() -> new Failure(
                            Failure.UNREACHABLE,
                            "No stack is running in " + data.root() + ". Start one with up, or set SELEXOR_URL.")));
        }
        if (!address.matches("https?://[\\w.:\\[\\]-]+(/[\\w./-]*)?")) {
            throw new BadInput("SELEXOR_URL", "must look like https://host:port.");
        }
        return new Gateway(address, List.of());
    }

    <T> T post(String path, byte[] json, Class<T> answer) throws IOException {
        try (InputStream body = send(request(path)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(json)))) {
            return Json.MAPPER.readValue(body, answer);
        }
    }

    /** Follows a request until it is no longer under way. */
    RequestState awaitOutcome(RequestState request) throws IOException {
        try (var events = new BufferedReader(
                new InputStreamReader(send(request("/requests/" + request.id() + "/events")), UTF_8))) {
            for (String line = events.readLine(); line != null; line = events.readLine()) {
                RequestState state = line.startsWith("data:")
                        ? Json.read(line.substring("data:".length()), RequestState.class)
                        : request;
                if (!state.status().underWay()) {
                    return state;
                }
            }
        }
        throw new Failure(
                Failure.UNREACHABLE, "The gateway went away. Request " + request.id() + " goes on without it.");
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(address + "/api/v1" + path))
                .header("Authorization", authorization)
                .timeout(ANSWER_LIMIT);
    }

    private InputStream send(HttpRequest.Builder request) {
        try {
            HttpResponse<InputStream> response = http.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
            int status = response.statusCode();
            if (status < 300) {
                return response.body();
            }
            boolean isProblem =
                    response.headers().firstValue("Content-Type").orElse("").startsWith(Problem.MEDIA_TYPE);
            String detail = isProblem
                    ? Json.MAPPER.readValue(response.body(), Problem.class).detail()
                    : address + " answered with HTTP status " + status + ".";
            throw new Failure(
                    status / 100 == 4 && status != 401 && status != 429 ? Failure.BAD_INPUT : Failure.UNREACHABLE,
                    detail);
        } catch (IOException e) {
            throw new Failure(
                    Failure.UNREACHABLE,
                    "Cannot reach " + address + ": " + requireNonNullElse(e.getMessage(), "no connection"));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure(Failure.UNREACHABLE, "Interrupted.");
        }
    }
}
