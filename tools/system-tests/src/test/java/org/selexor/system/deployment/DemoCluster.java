package org.selexor.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.deployment.Manifests.name;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.selexor.stack.StackInfo;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Release;

/** The demo overlay's servers and services, as a Seattle testbed or as a pool, on which a release's data is recorded and read. */
final class DemoCluster implements AutoCloseable {
    private static final String OPERATOR_KEY = "a-key-that-is-only-for-the-recorded-pool";

    private final Manifests demo = Manifests.of("demo");
    private final Pods pods = new Pods();
    final Servers servers = new Servers(pods, demo);

    DemoCluster() throws IOException {}

    List<String> databases() {
        return demo.kinds("ConfigMap").stream()
                .flatMap(map -> map.at("/data/databases.sql").asText().lines())
                .map(statement -> statement.replaceAll(".* |;", ""))
                .toList();
    }

    /** Kafka is empty, as after a restore from backup. The databases are those of the release, if one is given. */
    void start(boolean asAPool, Optional<Release> release) throws IOException, SQLException {
        // A small fleet keeps a new recording small.
        servers.startSimulator(release.isPresent() ? new String[0] : new String[] {"nodes=15"});
        servers.startKafka(settings -> {});
        servers.startPostgres(Optional.empty());
        for (String database : databases()) {
            servers.sql("postgres", "create database " + database);
            if (release.isPresent()) {
                servers.sql(database, release.get().read(database + ".sql"));
            }
        }
        servers.createTopics();
        // A dump grows older with every run, and must not be pruned for that.
        var settings = new HashMap<>(Map.of("SELEXOR_REQUESTS_RETENTION", "36500d"));
        if (asAPool) {
            Files.readAllLines(Cli.CHECKOUT.resolve("k8s/overlays/pool/settings.env")).stream()
                    .filter(line -> line.startsWith("SELEXOR_"))
                    .map(line -> line.split("=", 2))
                    .forEach(pair -> settings.put(pair[0], pair[1]));
            settings.putAll(Map.of(
                    "SELEXOR_LEDGER_OPERATOR_KEY", OPERATOR_KEY,
                    "SELEXOR_LEDGER_CLEANING", "true",
                    "SELEXOR_LEDGER_LONGEST_LEASE", "90d",
                    "SELEXOR_LEDGER_BOOKING_HORIZON", "36500d"));
        }
        DeploymentIT.startServices(demo, pods, new Secrets(demo), settings);
    }

    Client poolUser(String name, String key) {
        return new Client(pods.onLoopback("http://web-gateway:8080"), null, new StackInfo.User(name, key));
    }

    Client poolOperator() {
        return poolUser("admin", OPERATOR_KEY);
    }

    /** As SQL that needs no psql. */
    String dump(String database) {
        Cli.Result dump = Cli.run(
                new ProcessBuilder(
                        "pg_dump",
                        "--inserts",
                        "--no-owner",
                        "postgresql://selexor:demo@" + pods.onLoopback("postgres:5432") + "/" + database),
                "");
        assertThat(dump.exitCode()).as(dump.err()).isZero();
        return dump.out()
                .lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("--") && !line.startsWith("\\"))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    @Override
    public void close() throws IOException {
        pods.close();
    }
}
