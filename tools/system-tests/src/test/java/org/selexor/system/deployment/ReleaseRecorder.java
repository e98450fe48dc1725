package org.selexor.system.deployment;

import static org.selexor.system.harness.Client.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.selexor.model.Json;
import org.selexor.system.harness.Client;

/** Records a release in {@code target/release}. It is run only by name, and needs a {@code pg_dump} of version 17. */
@Timeout(600)
class ReleaseRecorder {
    static final String BOOKED_TIME = "at 2060-01-01T09:00:00Z for 2 hours";

    private static final Path FOLDER = Path.of("target/release");
    private static final String INVENTORY = """
            name,rack,ram,gpu,slots
            held,r1,64 GB,A100,
            booked,r1,1 TB,,
            dirty,r2,64 GB,,
            drained,r2,128 GB,H100,
            free,r2,32 GB,,2
            """;

    @Test
    void seattle() throws Exception {
        try (var cluster = new DemoCluster()) {
            cluster.start(false, Optional.empty());
            Client user = cluster.servers.user(0);
            eventually()
                    .until(() -> user.plan("'text': '9 vessels'")
                            .path("outcome")
                            .asText()
                            .equals("found"));
            String released = user.ask("2 vessels in different countries");
            user.outcome(released, "fulfilled");
            user.release(released);
            user.outcome(user.ask("900 vessels in the US"), "failed");
            String cancelled = user.ask("1 vessel in Antarctica; wait up to 1 day");
            user.outcome(cancelled, "waiting");
            user.cancel(cancelled);
            String kept = user.ask("a: 1 vessel; b: 2 vessels, spread out; keep for 30 days");
            user.outcome(kept, "fulfilled");
            user.post(kept + "/renew", "").expect(202);
            eventually().until(() -> user.history(kept).contains("renewed"));
            user.outcome(user.ask("1 vessel in Antarctica; wait up to 1 week"), "waiting");
            cluster.servers.control("order_mishap", user.login().username(), "acquire_specific_vessels", "hold");
            user.awaitStatus(user.ask("2 vessels"), "working");
            eventually().until(() ->
                    (Boolean) cluster.servers.control("is_holding", user.login().username()));

            record(cluster, user, FOLDER);
            cluster.servers.control("let_go", user.login().username());
        }
    }

    @Test
    void pool() throws Exception {
        try (var cluster = new DemoCluster()) {
            cluster.start(true, Optional.empty());
            Client operator = cluster.poolOperator();
            operator.send("PUT", "/inventory", INVENTORY).expect(200);
            Client user = operator.newUser("ann", 10);
            eventually()
                    .until(() -> user.plan("'text': '5 machines'")
                            .path("outcome")
                            .asText()
                            .equals("found"));
            String released = user.ask("1 machine with name=dirty");
            user.outcome(released, "fulfilled");
            user.release(released);
            operator.post(
                            "/vessels/" + user.machine("drained").path("id").asText() + "/drain",
                            "{'reason': 'New disk'}")
                    .expect(200);
            user.outcome(user.ask("1 machine with name=held; keep for 89 days"), "fulfilled");
            user.outcome(user.ask("2 machines with gpu=A100"), "failed");
            user.outcome(user.ask("1 machine with name=held; wait up to 1 week"), "waiting");
            String booking = user.ask("1 machine with name=booked " + BOOKED_TIME);
            eventually().until(() -> user.get(booking).json().has("booked"));
            eventually().until(() -> user.machine("held").hasNonNull("holder"));

            record(cluster, user, FOLDER.resolve("pool"));
            Files.writeString(
                    FOLDER.resolve("pool/pool.json"),
                    Json.write(Map.of(
                                    "user", user.login(),
                                    "machines", user.get("/vessels").expect(200).path("items"),
                                    "actions",
                                            operator.get("/operator-actions")
                                                    .expect(200)
                                                    .path("items")))
                            + "\n");
        }
    }

    private static void record(DemoCluster cluster, Client user, Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(
                folder.resolve("requests.json"),
                user.get("/requests")
                        .expect(200)
                        .path("items")
                        .valueStream()
                        .map(request -> Json.write(Map.of(
                                "request",
                                request,
                                "history",
                                user.get("/requests/" + request.path("id").asText() + "/history")
                                        .expect(200)
                                        .path("items"))))
                        .collect(Collectors.joining(",\n", "[\n", "\n]\n")));
        for (String database : cluster.databases()) {
            Files.writeString(folder.resolve(database + ".sql"), cluster.dump(database));
        }
    }
}
