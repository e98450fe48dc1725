package org.selexor.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.selexor.cli.Failure;
import org.selexor.cli.client.Gateway.GatewayUnavailableException;
import org.selexor.model.account.User;
import org.selexor.model.http.Problem;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;

/** The client against a server on loopback that misbehaves as gateways and proxies can. */
@Timeout(60)
class GatewayTest {
    private static final String ADA = "{\"username\": \"ada\"}";

    private final List<String> calls = new CopyOnWriteArrayList<>();
    private HttpServer server;

    private Gateway serving(HttpHandler handler) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", call -> {
            calls.add(call.getRequestMethod() + " " + call.getRequestURI() + " "
                    + new String(call.getRequestBody().readAllBytes(), UTF_8));
            handler.handle(call);
        });
        server.start();
        return new Gateway(new Login("http://127.0.0.1:" + server.getAddress().getPort(), "ada", "key", null));
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private static void answer(HttpExchange call, int status, String body) throws IOException {
        call.sendResponseHeaders(status, body.length());
        call.getResponseBody().write(body.getBytes(UTF_8));
        call.close();
    }

    @Test
    void aPostWhoseResponseIsLostIsNotSentAgain() throws IOException {
        Gateway gateway = serving(HttpExchange::close);

        assertThatThrownBy(() -> gateway.post("/extend", "{}".getBytes(UTF_8), User.class))
                .isInstanceOf(GatewayUnavailableException.class);
        assertThat(calls).containsExactly("POST /api/v1/extend {}");
    }

    @Test
    void aResponseThatIsCutShortIsAnOutage() throws IOException {
        Gateway gateway = serving(call -> {
            call.sendResponseHeaders(200, 100);
            call.getResponseBody().write("BEGIN:VCALENDAR".getBytes(UTF_8));
            call.getResponseBody().flush();
            throw new IOException("The server closes the connection");
        });

        assertThatThrownBy(() -> gateway.getText("/calendar.ics")).isInstanceOf(GatewayUnavailableException.class);
    }

    @Test
    void silenceIsAnOutage() throws IOException {
        Gateway gateway = serving(call -> {});

        assertThatThrownBy(() -> gateway.post("/heartbeat", new byte[0], Duration.ofMillis(100)))
                .isInstanceOf(GatewayUnavailableException.class);
    }

    @Test
    void theKeyDoesNotFollowARedirect() throws IOException {
        Gateway gateway = serving(call -> {
            call.getResponseHeaders().add("Location", "/elsewhere");
            answer(call, 302, ADA);
        });

        assertThatThrownBy(() -> gateway.get("/account", User.class))
                .isInstanceOf(Refused.class)
                .hasMessageEndingWith("answered with HTTP status 302.");
        assertThat(calls).hasSize(1);
    }

    @Test
    void aRefusedLoginKeepsItsReason() throws IOException {
        Gateway gateway = serving(call -> {
            call.getResponseHeaders().add("WWW-Authenticate", "Basic realm=\"SeleXor\"");
            call.getResponseHeaders().add("Content-Type", Problem.MEDIA_TYPE);
            answer(call, 401, "{\"detail\": \"Wrong key.\"}");
        });

        assertThatThrownBy(() -> gateway.post("/plans", "{}".getBytes(UTF_8), User.class))
                .isInstanceOf(Refused.class)
                .hasMessage("Wrong key.");
        assertThat(calls).hasSize(1);
    }

    @Test
    void aPatchArrivesAsOne() throws IOException {
        Gateway gateway = serving(call -> answer(call, 200, ADA));

        assertThat(gateway.patch("/users/ada", "{}".getBytes(UTF_8), User.class).username())
                .isEqualTo("ada");
        assertThat(calls).containsExactly("PATCH /api/v1/users/ada {}");
    }

    @Test
    void anotherServersJsonIsNotTakenForAnEmptyList() throws IOException {
        Gateway gateway = serving(call -> answer(call, 200, "{\"status\": \"ok\"}"));

        assertThatThrownBy(() -> gateway.page("/users", User.class))
                .isInstanceOf(Failure.class)
                .hasMessageEndingWith("does not answer as a SeleXor gateway does.");
    }

    @Test
    void aProxysPageConfirmsNoHeartbeat() throws IOException {
        Gateway gateway = serving(call -> answer(call, 200, "<html>Back soon</html>"));

        assertThatThrownBy(() -> gateway.post("/heartbeat", new byte[0], Duration.ofMinutes(1)))
                .isInstanceOf(GatewayUnavailableException.class);
    }

    @Test
    void aStreamThatIsNeverReadableIsGivenUp() throws IOException {
        Gateway gateway = serving(call -> answer(call, 200, "data: ping\n\n"));

        assertThatThrownBy(() -> gateway.follow("a", state -> {}, state -> true))
                .isInstanceOf(Failure.class)
                .hasMessageEndingWith("does not answer as a SeleXor gateway does.");
    }

    @Test
    void aStreamThatEndsWithinAnEventIsOpenedAgain() throws IOException {
        String fulfilled = "data:{\"version\": 2, \"status\": \"fulfilled\"}\n\n";
        Gateway gateway =
                serving(call -> answer(call, 200, calls.size() == 1 ? fulfilled.substring(0, 20) : fulfilled));

        RequestState last = gateway.follow("a", state -> {}, state -> true);

        assertThat(last.status()).isEqualTo(Status.FULFILLED);
        assertThat(calls).hasSize(2);
    }
}
