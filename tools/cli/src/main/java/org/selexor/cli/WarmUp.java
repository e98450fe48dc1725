package org.selexor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.selexor.cli.client.Login;
import org.selexor.model.Json;
import org.selexor.model.http.Page;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.CheckedRequest;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;

/**
 * Runs the commonest commands once, so that the launcher can archive the classes that they load. The launcher starts
 * this in the background, with a separate folder as {@code XDG_CONFIG_HOME}. The commands call a stub gateway on
 * loopback.
 */
public final class WarmUp {
    private static final String FLEET =
            "name,city,country,lat,lon,ram_gb,os\na,Paris,France,48.9,2.4,8,x 1\nb,Nice,FR,43.7,7.3,16,x 2\n";
    private static final String SENTENCE = "2 in France, in 2 different cities, 8+ GB ram";

    private WarmUp() {}

    public static void main(String[] arguments) throws IOException {
        Path fleet = Files.writeString(Path.of(arguments[0], "fleet.csv"), FLEET);
        run("plan", SENTENCE, "--fleet", fleet.toString());
        Plan plan = Json.read(run("plan", SENTENCE, "--fleet", fleet.toString(), "--json"), Plan.class);

        HttpServer gateway =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        gateway.createContext("/", call -> {
            byte[] body = answer(call.getRequestMethod(), call.getRequestURI().getPath(), plan)
                    .getBytes(UTF_8);
            call.sendResponseHeaders(200, body.length);
            try (OutputStream out = call.getResponseBody()) {
                out.write(body);
            }
        });
        gateway.start();
        new Login("http://127.0.0.1:" + gateway.getAddress().getPort(), "nobody", "none", null).save(System.getenv());
        run("list");
        run("get", SENTENCE);
        run("run", SENTENCE, "--", "true");
        System.exit(0);
    }

    private static String run(String... arguments) {
        Preloading.start(List.of(arguments));
        var out = new StringWriter();
        Selexor.execute(arguments, new PrintWriter(out), new PrintWriter(Writer.nullWriter()));
        return out.toString();
    }

    private static String answer(String method, String path, Plan plan) {
        Instant now = Instant.now();
        RequestSpec asked = plan.request();
        var request = new RequestSpec(
                asked.groups(), asked.mode(), false, null, null, null, Map.of(), Duration.ofMinutes(2), null, null);
        RequestState held = RequestState.accepted("0", "nobody", new CheckedRequest(request, SENTENCE), now)
                .changedTo(
                        Status.FULFILLED,
                        Group.updating(plan.groups(), vessel -> Optional.of(vessel.heldUntil(now.plusSeconds(3_600)))),
                        null,
                        null,
                        null,
                        null,
                        null,
                        now);
        if (path.endsWith("/plans")) {
            return Json.write(plan);
        } else if (path.endsWith("/events")) {
            return "data:" + Json.write(held) + "\n\n";
        } else if (method.equals("DELETE")) {
            return Json.write(
                    held.changedTo(Status.RELEASED, Group.emptyFor(request), null, null, null, null, null, now));
        }
        return Json.write(method.equals("GET") ? new Page<>(List.of(held), 1, null) : held);
    }
}
