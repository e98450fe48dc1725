package org.selexor.benchmarks;

import java.io.IOException;
import java.io.StringReader;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selexor.model.Json;
import org.selexor.stack.DataFolder;
import org.selexor.stack.StackInfo;

/** A local stack with 2,000 machines and 10 users, whose limits are too high to hold a load back. Closing deletes it. */
final class LoadedStack implements AutoCloseable {
    private static final int MACHINES = 2_000;
    private static final int USERS = 10;

    /** About as many as a simulated node has. With one, a burst would ask for more vessels than there are. */
    private static final int SLOTS = 4;

    private static final List<String> PLACES = List.of(
            "US,Seattle",
            "US,Boston",
            "US,Chicago",
            "US,Denver",
            "DE,Berlin",
            "DE,Hamburg",
            "JP,Tokyo",
            "BR,Recife",
            "FR,Lyon",
            "IN,Pune");

    enum Kind {
        POOL,
        SEATTLE
    }

    private final Path folder = Files.createTempDirectory("load");
    private final DataFolder data = new DataFolder(folder.resolve("data"));
    private final StackInfo info;

    /** A setting is {@code name=value}. */
    LoadedStack(Kind kind, String... settings) throws IOException, InterruptedException {
        var command = new ArrayList<>(List.of("up", "--detach", "--port=0", "--data=" + data.root()));
        command.addAll(
                kind == Kind.POOL
                        ? List.of("--inventory=" + inventory(), "--set=selexor.ledger.default-credits=100000")
                        : List.of(
                                "--nodes=" + MACHINES,
                                "--set=simulator.latency=0ms",
                                "--set=simulator.credits=100000"));
        Stream.concat(
                        Stream.of("selexor.gateway.limits.open-requests=100000", "selexor.gateway.limits.calls=100000"),
                        Stream.of(settings))
                .forEach(setting -> command.add("--set=" + setting));
        try {
            Product.run(command.toArray(String[]::new));
            StackInfo started = data.runningStack().orElseThrow();
            ProcessUsage.awaitSavedClasses(started);
            info = kind == Kind.POOL ? withUsers(started) : started;
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    private Path inventory() throws IOException {
        Stream<String> rows = IntStream.range(0, MACHINES)
                .mapToObj(n -> "m%d,%s,%d,%d".formatted(n, PLACES.get(n % PLACES.size()), 8 << n % 3, SLOTS));
        return Files.write(
                folder.resolve("lab.csv"),
                Stream.concat(Stream.of("name,country,city,cores,slots"), rows).toList());
    }

    private record NewUser(String username, String apiKey) {}

    private static StackInfo withUsers(StackInfo pool) throws IOException, InterruptedException {
        HttpClient http = HttpClient.newHttpClient();
        var users = new ArrayList<StackInfo.User>();
        for (int n = 0; n < USERS; n++) {
            String answer = http.send(
                            Product.call(pool, 0, "POST", "/users", Json.write(Map.of("username", "user" + n))),
                            HttpResponse.BodyHandlers.ofString())
                    .body();
            NewUser user = Json.read(answer, NewUser.class);
            users.add(new StackInfo.User(user.username, user.apiKey));
        }
        return new StackInfo(pool.gateway(), pool.gateways(), null, pool.kafka(), users, pool.pids(), null);
    }

    StackInfo info() {
        return info;
    }

    /** What a service was started with. */
    Properties settingsOf(String service) throws IOException {
        var settings = new Properties();
        settings.load(new StringReader(Files.readString(data.root().resolve("run/" + service + ".properties"))));
        return settings;
    }

    /** To the database of a service with these settings. */
    static Connection connect(Properties service) throws SQLException {
        return DriverManager.getConnection(
                "jdbc:" + service.getProperty("selexor.database.url"),
                service.getProperty("quarkus.datasource.username"),
                service.getProperty("quarkus.datasource.password"));
    }

    @Override
    public void close() throws IOException {
        try {
            Product.run("down", "--data=" + data.root());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Product.delete(folder);
    }
}
