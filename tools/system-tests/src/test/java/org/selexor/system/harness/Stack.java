package org.selexor.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.selexor.model.Json;
import org.selexor.seattle.xmlrpc.MethodCall;
import org.selexor.stack.StackInfo;

/** A local stack, started from the packaged product. The tests share one, which stops when their JVM does. */
public final class Stack {
    /** Several stacks share the processors, so a process can stall for longer than the defaults allow. */
    private static final List<String> PATIENT = List.of(
            "--set=selexor.rules.budget=20s",
            "--set=selexor.catalog.timeout=2m",
            "--set=selexor.gateway.storing-wait=30s",
            // Release 0.1.0 had it, so it must still be accepted.
            "--set=selexor.requests.longest-turn=20s");

    private static Stack shared;

    private final Path data;
    private final List<String> options;

    public Stack(String... options) {
        try {
            this.data = Files.createTempDirectory(Path.of("target"), "stack with spaces ")
                    .toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        this.options = List.of(options);
    }

    /** Started if it is not running. */
    public static synchronized Stack shared() {
        if (shared == null) {
            shared = new Stack("--set=selexor.catalog.refresh=6h", "--set=selexor.gateway.login-memory=1h");
            Runtime.getRuntime().addShutdownHook(new Thread(shared::down));
        }
        if (!Files.exists(shared.data.resolve("stack.json"))) {
            Instant begun = Instant.now();
            shared.up();
            // After a restart it is ready with the catalog that it had, while a new pass still runs.
            Client.eventually()
                    .atMost(Duration.ofMinutes(3))
                    .until(() -> Instant.parse(shared.user(0)
                                    .get("/catalog")
                                    .expect(200)
                                    .at("/last/startedAt")
                                    .asText())
                            .isAfter(begun));
        }
        return shared;
    }

    public Path data() {
        return data;
    }

    public String[] arguments(String... first) {
        return Stream.of(
                        List.of(first[0], "--data", data.toString(), "--port", "0"),
                        PATIENT,
                        options,
                        List.of(first).subList(1, first.length))
                .flatMap(List::stream)
                .toArray(String[]::new);
    }

    public void up() {
        Cli.Result result = Cli.run(arguments("up", "--detach"));
        assertThat(result.exitCode()).as(result.err()).isZero();
    }

    /** Stops these services, and waits for the supervisor's new ones to be ready. */
    public void restart(String... services) throws IOException {
        List<ProcessHandle> old = Stream.of(services).map(this::process).toList();
        old.forEach(ProcessHandle::destroy);
        old.forEach(process -> process.onExit().join());
        for (String service : services) {
            URI ready = URI.create(
                    "http://127.0.0.1:" + settingsOf(service).getProperty("quarkus.http.port") + "/q/health/ready");
            Client.eventually()
                    .ignoreExceptions()
                    .until(() -> Http.send(HttpRequest.newBuilder(ready), HttpResponse.BodyHandlers.discarding())
                                    .statusCode()
                            == 200);
        }
    }

    public void saveSettings(String name, Properties settings) throws IOException {
        try (Writer file = Files.newBufferedWriter(data.resolve("run/" + name + ".properties"))) {
            settings.store(file, null);
        }
    }

    public void down() {
        Cli.Result result = Cli.run("down", "--data", data.toString());
        assertThat(result.exitCode()).as(result.err()).isZero();
    }

    public StackInfo info() {
        try {
            return Json.read(Files.readString(data.resolve("stack.json")), StackInfo.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Client user(int index) {
        return new Client(
                info().gateway(), info().clearinghouse(), info().users().get(index));
    }

    public ProcessHandle process(String name) {
        return ProcessHandle.of(info().pids().get(name)).orElseThrow();
    }

    /** A stack on a fleet of one-vessel nodes. Each row is "country,city,latitude,longitude,how many". */
    public static Stack ofFleet(String rows, String... options) {
        try {
            Path file = Files.createTempFile(Path.of("target"), "fleet", ".csv").toAbsolutePath();
            Files.write(
                    file,
                    Stream.concat(
                                    Stream.of("country,city,latitude,longitude,ports"),
                                    rows.lines()
                                            .flatMap(row -> Collections.nCopies(
                                                    Integer.parseInt(row.replaceFirst(".*,", "")),
                                                    row.replaceFirst(",\\d+$", ",63100"))
                                                    .stream()))
                            .toList());
            return new Stack(Stream.concat(Stream.of("--fleet=" + file), Stream.of(options))
                    .toArray(String[]::new));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Properties settingsOf(String service) throws IOException {
        var settings = new Properties();
        settings.load(new StringReader(Files.readString(data.resolve("run/" + service + ".properties"))));
        return settings;
    }

    public Connection connect(String service) throws IOException, SQLException {
        Properties settings = settingsOf(service);
        return DriverManager.getConnection(
                "jdbc:" + settings.getProperty("selexor.database.url"),
                settings.getProperty("quarkus.datasource.username"),
                settings.getProperty("quarkus.datasource.password"));
    }

    /** The first column of a query on a service's own database. */
    public List<String> query(String service, String sql) throws IOException, SQLException {
        try (Connection connection = connect(service);
                ResultSet rows = connection.createStatement().executeQuery(sql)) {
            var values = new ArrayList<String>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    /** A further process of a service, with the settings in {@code run/<name>.properties}. */
    public ProcessBuilder withSettings(String service, String name) {
        return new ProcessBuilder(commandOf(process(service)).stream()
                        .map(argument -> argument.replace("=" + service + ".properties", "=" + name + ".properties"))
                        .toList())
                .directory(data.resolve("run").toFile());
    }

    /** Sends a signal to one of its processes. */
    public void signal(String name, String signal) {
        assertThat(Cli.run(
                                new ProcessBuilder(
                                        "sh",
                                        "-c",
                                        "kill -" + signal + " " + process(name).pid()),
                                "")
                        .exitCode())
                .isZero();
    }

    /** For starting one of a stack's processes by hand. */
    public static List<String> commandOf(ProcessHandle process) {
        var command = new ArrayList<>(List.of(process.info().command().orElseThrow()));
        // PostgreSQL pads its arguments, and ends with one that is empty.
        Stream.of(process.info().arguments().orElseThrow())
                .filter(argument -> !argument.isBlank())
                .forEach(command::add);
        if (command.get(0).endsWith("postgres")
                && System.getProperty("user.name").equals("root")) {
            command.addAll(0, List.of("unshare", "-U"));
        }
        return command;
    }

    /** Gives what {@code submit} gave, once the user's next acquire call has arrived. The call waits for {@code let_go}. */
    public <T> T holdingTheCall(Client user, Supplier<T> submit) {
        control("order_mishap", user.login().username(), "acquire_specific_vessels", "hold");
        T submitted = submit.get();
        Client.eventually()
                .until(() -> (Boolean) control("is_holding", user.login().username()));
        return submitted;
    }

    public void letGo(Client user) {
        control("let_go", user.login().username());
    }

    /** Calls one of the simulator's controls. */
    public Object control(String method, Object... arguments) {
        return Http.xmlRpc(URI.create(info().clearinghouse()).resolve("/control/"), MethodCall.of(method, arguments));
    }
}
