package org.selexor.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.deployment.Manifests.container;
import static org.selexor.system.deployment.Manifests.name;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.selexor.model.Json;
import org.selexor.seattle.xmlrpc.MethodCall;
import org.selexor.stack.KafkaMain;
import org.selexor.stack.PostgresBinaries;
import org.selexor.stack.StackInfo;
import org.selexor.system.harness.Certificate;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Http;
import org.selexor.system.harness.TcpProxy;

/** Real Kafka, PostgreSQL and simulator, set up as the demo's images and production's operators would set them up. */
record Servers(Pods pods, Manifests demo) {
    private static final String CLASS_PATH = Cli.HOME + "/lib/*";
    private static final String POSTGRES = "postgres:5432";
    private static final String KAFKA = "kafka:9092";

    static final String TOKEN = "a-token-that-is-only-for-this-test-";

    /** The proxies through which production's services reach their servers. */
    static final String TLS_POSTGRES = "postgres-tls:5432";

    static final String TLS_KAFKA = "kafka-tls:9093";
    static final String TLS_CLEARINGHOUSE = "clearinghouse-tls:443";

    Servers {
        demo.kinds("Service")
                .forEach(service ->
                        service.at("/spec/ports").forEach(port -> pods.open(name(service) + ":" + port.path("port"))));
    }

    void startSimulator(String... further) throws IOException {
        Stream<String> arguments = container(demo.get("StatefulSet", "simulator"))
                .path("args")
                .valueStream()
                .map(JsonNode::asText)
                .map(argument -> argument.contains("-port=")
                        ? argument.replaceFirst("\\d+", "") + pods.open("simulator:" + argument.replaceFirst(".*=", ""))
                        : pods.onLoopback(argument).replace("=/", "=" + pods.folder + "/"));
        pods.start(
                "simulator",
                Stream.of(
                                Pods.java("simulator", "-cp", CLASS_PATH, "org.selexor.simulator.SimulatorMain")
                                        .stream(),
                                arguments,
                                Stream.of(further))
                        .flatMap(part -> part)
                        .toList(),
                Map.of());
    }

    Client user(int index) throws IOException {
        JsonNode login = Json.MAPPER
                .readTree(pods.folder.resolve("data/simulator.json").toFile())
                .path("users")
                .path(index);
        return new Client(
                pods.onLoopback("http://web-gateway:8080"),
                pods.onLoopback("http://simulator:8080/xmlrpc/"),
                Json.MAPPER.treeToValue(login, StackInfo.User.class));
    }

    Object control(String method, Object... arguments) {
        return Http.xmlRpc(
                URI.create(pods.onLoopback("http://simulator:8080/control/")), MethodCall.of(method, arguments));
    }

    /** Apache's image reads {@code KAFKA_LOG_DIRS} as {@code log.dirs}. */
    void startKafka(Consumer<Properties> change) throws IOException {
        pods.open("localhost:9093");
        pods.alias("0.0.0.0:9092", KAFKA);
        var settings = new Properties();
        new Secrets(demo)
                .environmentOf(demo.get("StatefulSet", "kafka"))
                .forEach((key, value) -> settings.put(
                        key.substring("KAFKA_".length())
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.'),
                        value.startsWith("/") ? pods.folder + value : pods.onLoopback(value)));
        settings.put("log.cleaner.dedupe.buffer.size", String.valueOf(8 << 20));
        change.accept(settings);
        try (OutputStream file = Files.newOutputStream(pods.folder.resolve("kafka.properties"))) {
            settings.store(file, null);
        }
        pods.start(
                "kafka",
                Pods.java(
                        "kafka",
                        "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                        "-cp",
                        CLASS_PATH,
                        KafkaMain.class.getName(),
                        "kafka.properties"),
                Map.of());
    }

    void createTopics() {
        Cli.Result result = Cli.run(container(demo.get("Job", "topics"))
                .path("command")
                .valueStream()
                .skip(1)
                .map(word -> word.asText().replace(KAFKA, pods.onLoopback(KAFKA)))
                .toArray(String[]::new));
        assertThat(result.exitCode()).as(result.err()).isZero();
    }

    /** With a certificate, it refuses connections without TLS. */
    void startPostgres(Optional<Certificate> tls) throws IOException {
        Path programs = PostgresBinaries.unpackInto(Files.createDirectory(pods.folder.resolve("postgres")));
        Path data = pods.folder.resolve("postgres/data");
        List<String> asUser = System.getProperty("user.name").equals("root")
                ? List.of(Cli.needs("unshare").toString(), "-U")
                : List.of();
        Function<Stream<Object>, List<String>> command = words ->
                Stream.concat(asUser.stream(), words.map(String::valueOf)).toList();
        Cli.Result made = Cli.run(
                new ProcessBuilder(command.apply(Stream.of(
                        programs.resolve("initdb"),
                        "-D",
                        data,
                        "-U",
                        "selexor",
                        "--auth=scram-sha-256",
                        "--encoding=UTF8",
                        "--locale=C",
                        "--no-sync",
                        "--pwfile=" + Files.writeString(pods.folder.resolve("password"), "demo")))),
                "");
        assertThat(made.exitCode()).as(made.err()).isZero();
        if (tls.isPresent()) {
            Files.writeString(data.resolve("server.crt"), tls.get().pem());
            Files.setPosixFilePermissions(
                    Files.writeString(data.resolve("server.key"), tls.get().keyPem()),
                    PosixFilePermissions.fromString("rw-------"));
            Files.writeString(data.resolve("pg_hba.conf"), "hostssl all all 127.0.0.1/32 scram-sha-256\n");
        }
        pods.start(
                "postgres",
                command.apply(Stream.of(
                        programs.resolve("postgres"),
                        "-D",
                        data,
                        "-p",
                        pods.open(POSTGRES),
                        "--listen_addresses=127.0.0.1",
                        "--unix_socket_directories=",
                        "--ssl=" + tls.isPresent())),
                Map.of());
        pods.await(() -> sql("postgres", "select 1").equals("1"));
    }

    /** Gives the first value of the result, if there is one. */
    String sql(String database, String script) throws SQLException {
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:postgresql://" + pods.onLoopback(POSTGRES) + "/" + database, "selexor", "demo");
                Statement statement = connection.createStatement()) {
            return statement.execute(script) && statement.getResultSet().next()
                    ? statement.getResultSet().getString(1)
                    : "";
        }
    }

    /** Does what Strimzi and CloudNativePG do with production's resources, and gives the Secrets that they make. */
    Secrets startAsOperatorsWould(Manifests production) throws Exception {
        var secrets = new Secrets(production);
        Certificate server = Certificate.of("server", pods.folder);
        var trusted = new StringBuilder();
        for (JsonNode user : production.kinds("KafkaUser")) {
            Certificate own = Certificate.of(name(user), pods.folder);
            trusted.append(own.pem());
            secrets.put(name(user), "user.p12", Files.readAllBytes(own.keyStore()));
            secrets.put(name(user), "user.password", Certificate.PASSWORD);
        }
        JsonNode kafka = production.kinds("Kafka").get(0);
        secrets.put(name(kafka) + "-cluster-ca-cert", "ca.crt", server.pem());
        int listener = pods.open("kafka-broker:9093");
        int advertised = pods.proxy(TLS_KAFKA, new TcpProxy(listener)).port();
        pods.alias(name(kafka) + "-kafka-bootstrap:" + kafka.at("/spec/kafka/listeners/0/port"), TLS_KAFKA);
        startKafka(settings -> {
            settings.put("listeners", settings.get("listeners") + ",SSL://127.0.0.1:" + listener);
            settings.put(
                    "advertised.listeners", settings.get("advertised.listeners") + ",SSL://127.0.0.1:" + advertised);
            settings.putAll(Map.of(
                    "ssl.keystore.location",
                    server.keyStore().toString(),
                    "ssl.keystore.password",
                    Certificate.PASSWORD,
                    "listener.security.protocol.map",
                    "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,SSL:SSL",
                    "ssl.truststore.type",
                    "PEM",
                    "ssl.truststore.certificates",
                    trusted.toString(),
                    "ssl.client.auth",
                    "required",
                    "authorizer.class.name",
                    "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                    "super.users",
                    "User:ANONYMOUS"));
        });
        startPostgres(Optional.of(server));
        pods.proxy(TLS_POSTGRES, new TcpProxy(pods.open(POSTGRES)));
        TcpProxy https = pods.proxy("simulator:443", new TcpProxy(server.serverSockets(), pods.open("simulator:8080")));
        pods.proxy(TLS_CLEARINGHOUSE, new TcpProxy(https.port()));
        for (JsonNode cluster : production.kinds("Cluster")) {
            pods.alias(name(cluster) + "-rw:5432", TLS_POSTGRES);
            sql(
                    "postgres",
                    "create database "
                            + cluster.at("/spec/bootstrap/initdb/database").asText());
            secrets.put(
                    name(cluster) + "-app",
                    "username",
                    cluster.at("/spec/bootstrap/initdb/owner").asText());
            secrets.put(name(cluster) + "-app", "password", "demo");
            secrets.put(name(cluster) + "-ca", "ca.crt", server.pem());
        }
        createTopics();
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", pods.onLoopback(KAFKA)))) {
            admin.createAcls(production.kinds("KafkaUser").stream()
                            .flatMap(Servers::acls)
                            .toList())
                    .all()
                    .get();
        }
        secrets.put("selexor", "SELEXOR_SEALING_KEYS", Base64.getEncoder().encodeToString(new byte[32]));
        secrets.put("selexor", "SELEXOR_SERVICE_TOKENS", TOKEN + "services");
        secrets.put("selexor", "SELEXOR_METRICS_TOKENS", TOKEN + "metrics");
        Files.writeString(pods.folder.resolve("server.pem"), server.pem());
        return secrets;
    }

    /** What an operator fills in to point production at the simulator. */
    Map<String, String> testbedSettings() {
        Map<String, String> settings = new Secrets(demo).environmentOf(demo.get("Deployment", "web-gateway"));
        settings.keySet().removeIf(key -> !key.startsWith("SELEXOR_CATALOG_"));
        settings.put("SELEXOR_CLEARINGHOUSE_URL", "https://" + TLS_CLEARINGHOUSE + "/xmlrpc/");
        settings.put(
                "SELEXOR_CLEARINGHOUSE_TRUST_STORE",
                pods.folder.resolve("server.pem").toString());
        return settings;
    }

    /** Runs the command as the Kafka user that production has for it. */
    Cli.Result deadLetters() throws IOException {
        Path config = Files.write(
                pods.folder.resolve("dead-letters.properties"),
                List.of(
                        "security.protocol=SSL",
                        "ssl.truststore.type=PEM",
                        "ssl.truststore.location=" + pods.folder.resolve("server.pem"),
                        "ssl.keystore.location=" + pods.folder.resolve("dead-letters.p12"),
                        "ssl.keystore.password=" + Certificate.PASSWORD));
        return Cli.run("dead-letters", "--kafka", pods.onLoopback(TLS_KAFKA), "--config", config.toString());
    }

    private static Stream<AclBinding> acls(JsonNode user) {
        return user.at("/spec/authorization/acls")
                .valueStream()
                .flatMap(acl -> acl.path("operations")
                        .valueStream()
                        .map(operation -> new AclBinding(
                                new ResourcePattern(
                                        ResourceType.fromString(
                                                acl.at("/resource/type").asText()),
                                        acl.at("/resource/name").asText(),
                                        acl.at("/resource/patternType").asText().equals("prefix")
                                                ? PatternType.PREFIXED
                                                : PatternType.LITERAL),
                                new AccessControlEntry(
                                        "User:CN=" + name(user),
                                        "*",
                                        AclOperation.fromString(operation.asText()),
                                        AclPermissionType.ALLOW))));
    }
}
