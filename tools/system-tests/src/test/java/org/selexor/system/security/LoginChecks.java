package org.selexor.system.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.model.Json;
import org.selexor.model.Topic;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Http;
import org.selexor.system.harness.Stack;
import org.selexor.system.harness.Topics;

/** Who is let in. */
abstract class LoginChecks {
    private final Stack stack;

    LoginChecks(Stack stack) {
        this.stack = stack;
    }

    private HttpRequest.Builder anonymous(String path) {
        return HttpRequest.newBuilder(URI.create(stack.info().gateway() + path));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) {
        return Http.send(request, HttpResponse.BodyHandlers.ofString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET /requests/x/history",
                "GET /vessels/x",
                "GET /vessels/x/node",
                "GET /catalog",
                "GET /catalog/points",
                "POST /requests",
                "POST /plans",
                "POST /previews",
                "POST /session",
                "POST /catalog/refresh",
                "POST /requests/x/renew",
                "POST /requests/x/release",
                "DELETE /requests/x"
            })
    void aRouteNeedsALogin(String route) {
        String[] parts = route.split(" ", 2);

        Client.send(anonymous("/api/v1" + parts[1])
                        .header("Content-Type", "application/json")
                        .method(parts[0], HttpRequest.BodyPublishers.ofString("{}")))
                .expect(401);
    }

    @Test
    void thePageAndHealthNeedNone() {
        HttpResponse<String> page = send(anonymous("/"));

        assertThat(page.statusCode()).isEqualTo(200);
        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .startsWith("default-src 'none'; script-src 'self';")
                .doesNotContain("unsafe");
        assertThat(send(anonymous("/q/health/ready")).statusCode()).isEqualTo(200);
    }

    @Test
    void aCookieLogsInButAnotherSiteCannotUseIt() {
        Client user = stack.user(1);
        String set =
                user.post("/session", "").headers().firstValue("Set-Cookie").orElseThrow();
        String cookie = set.replaceFirst(";.*", "");
        Function<String, HttpRequest.Builder> plan = value -> anonymous("/api/v1/plans")
                .headers("Cookie", value, "Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString("{\"text\": \"1 vessel\"}"));

        assertThat(set.toLowerCase(Locale.ROOT)).contains("httponly", "samesite=strict");
        assertThat(new String(Base64.getUrlDecoder().decode(cookie.replaceFirst(".*=", "")), UTF_8))
                .doesNotContain(user.login().apiKey());
        Client.send(anonymous("/api/v1/account").header("Cookie", cookie)).expect(200);
        Client.send(plan.apply(cookie).header("X-Requested-With", "test")).expect(200);
        Client.send(plan.apply(cookie)).expect(403);
        user.post("/requests/x/renew", "", "Origin", "https://elsewhere.invalid")
                .expect(403);
        assertThat(user.post("/session", "", "Origin", "https://selexor.invalid", "X-Requested-With", "test")
                        .headers()
                        .firstValue("Set-Cookie")
                        .orElseThrow())
                .containsIgnoringCase("secure");

        String overheard = eventually()
                .until(() -> Topics.read(stack, Topic.COMMANDS), records -> !records.isEmpty())
                .get(0)
                .value();
        String forged = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(Json.read(overheard, JsonNode.class)
                        .at("/data/credential")
                        .toString()
                        .getBytes(UTF_8));
        for (String value : List.of(forged, "junk", "e30", "bnVsbA")) {
            Client.Answer answer =
                    Client.send(plan.apply("selexor_login=" + value).header("X-Requested-With", "test"));
            answer.expect(401);
            assertThat(answer.headers().firstValue("WWW-Authenticate")).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"request-service,/users/demo/requests", "acquisition-service,/rules", "vessel-catalog-service,/vessels"
    })
    void aServiceAnswersOnlyAnother(String service, String path) throws IOException {
        Properties settings = stack.settingsOf(service);
        HttpRequest.Builder request = HttpRequest.newBuilder(
                URI.create("http://127.0.0.1:" + settings.getProperty("quarkus.http.port") + path));

        Client.send(request).expect(403);
        Client.send(request.setHeader("Authorization", "Bearer " + "x".repeat(44)))
                .expect(403);
        Client.send(request.setHeader("Authorization", "Bearer " + settings.getProperty("selexor.service-tokens")))
                .expect(200);
    }
}
