package org.selexor.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Json;
import org.selexor.model.catalog.CatalogStatus;
import org.selexor.model.catalog.InventoryStatus;

/** The four services, as processes. */
final class Services {
    static final String GATEWAY = "web-gateway";
    static final String PUBLIC_GATEWAY = "web-gateway-tls";
    static final String REQUESTS = "request-service";
    static final String ACQUISITION = "acquisition-service";
    static final String CATALOG = "vessel-catalog-service";
    private static final List<String> NAMES = List.of(CATALOG, ACQUISITION, REQUESTS, GATEWAY);
    static final Map<String, String> DATABASES =
            Map.of(REQUESTS, "selexor_requests", ACQUISITION, "selexor_acquisition", CATALOG, "selexor_catalog");

    private static final String PULSE = "selexor.gateway.pulse";
    private static final String TOKENS = "selexor.service-tokens";
    private static final String INSTANCE = "mp.messaging.connector.smallrye-kafka.group.instance.id";
    private static final int EVENT_LOOPS = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
    private static final int PROBE_MILLIS = 5_000;
    /**
     * The timeout of a catalog query. Unlike a probe it is not retried, and a first answer is slow on a busy machine.
     */
    private static final int QUESTION_MILLIS = 60_000;

    /** One replica of a service. The first has the service's own name. */
    record Replica(String service, String name, int port) {
        String url() {
            return "http://127.0.0.1:" + port;
        }
    }

    private final List<Replica> replicas = new ArrayList<>();
    private final String token;
    private final @Nullable Listener listener;

    Services(StackOptions options, Ports free, DataFolder data) throws IOException {
        token = options.setting(TOKENS).orElse(data.secret("service-token"));
        listener = options.listener();
        if (listener != null) {
            listener.requireFree();
        }
        int gatewayPort = free.claim(options.port());
        for (int n = 1; n <= options.replicas(); n++) {
            for (String service : NAMES) {
                replicas.add(new Replica(
                        service,
                        n == 1 ? service : service + "-" + n,
                        n == 1 && service.equals(GATEWAY) ? gatewayPort : free.any()));
            }
        }
    }

    static boolean isService(String process) {
        return NAMES.stream().anyMatch(process::startsWith);
    }

    List<Replica> replicasOf(String service) {
        return replicas.stream()
                .filter(replica -> replica.service.equals(service))
                .toList();
    }

    List<String> urls(String service) {
        return replicasOf(service).stream().map(Replica::url).toList();
    }

    /** Starts every replica. The settings in {@code given} override the stack's defaults. */
    void start(Postgres postgres, Kafka kafka, Map<String, String> given, DataFolder data, Supervisor supervisor)
            throws IOException {
        for (Replica replica : replicas) {
            String name = replica.name;
            String service = replica.service;
            var settings = new HashMap<String, String>();
            settings.put("quarkus.http.host", "127.0.0.1");
            // With few processors, handing work from one loop to another costs more than a second loop gives.
            settings.put("quarkus.vertx.event-loops-pool-size", String.valueOf(EVENT_LOOPS));
            settings.put("quarkus.http.port", String.valueOf(replica.port));
            settings.put(StackOptions.KAFKA, kafka.servers());
            // With a stable id, a service that was killed gets its partitions back without a session timing out.
            settings.put(INSTANCE, name);
            settings.put("selexor.catalog.reverse-dns", "false");
            settings.put("selexor.sealing-keys", data.secret("sealing-key"));
            settings.put(TOKENS, token);
            settings.put("selexor.gateway.request-service-url", String.join(",", urls(REQUESTS)));
            settings.put("selexor.gateway.acquisition-service-url", String.join(",", urls(ACQUISITION)));
            settings.put("selexor.gateway.catalog-service-url", String.join(",", urls(CATALOG)));
            settings.put(
                    "selexor.gateway.client-archive",
                    Installation.clientArchive().toString());
            if (DATABASES.containsKey(service)) {
                settings.put("selexor.database.url", postgres.urlOf(DATABASES.get(service)));
                settings.put("quarkus.datasource.reactive.max-size", "8");
                settings.put("quarkus.datasource.username", postgres.user());
                settings.put("quarkus.datasource.password", postgres.password());
            }
            settings.put(PULSE, String.valueOf(listener == null));
            settings.putAll(given);
            start(service, name, settings, data, supervisor);
            if (name.equals(GATEWAY) && listener != null) {
                // Quarkus binds its plain and its TLS port to one address, so the public one is a process of its own.
                settings.putAll(listener.settings());
                settings.put(INSTANCE, PUBLIC_GATEWAY);
                settings.put(PULSE, "true");
                start(service, PUBLIC_GATEWAY, settings, data, supervisor);
            }
        }
    }

    private static void start(
            String service, String name, Map<String, String> settings, DataFolder data, Supervisor supervisor)
            throws IOException {
        data.writeProperties(name, settings);
        // A path relative to the working folder needs no escaping, whatever the data folder is called.
        supervisor.start(
                name,
                JavaProgram.service(service, service.equals(CATALOG) || service.equals(ACQUISITION) ? 1024 : 512),
                List.of("-Dquarkus.config.locations=" + name + ".properties"));
    }

    boolean isReady(Replica replica) throws IOException {
        return get(replica, replica.service.equals(ACQUISITION) ? "/catalog/current" : "/q/health", PROBE_MILLIS)
                .isPresent();
    }

    /** Throws if the catalog is empty, since the stack could serve nothing. The last pass's counts say why. */
    void requireVessels() throws IOException {
        CatalogStatus status = ask("/catalog", CatalogStatus.class);
        CatalogStatus.Pass pass = status.last();
        if (status.vessels() == 0 && pass != null) {
            throw new StackException(
                    "The catalog found no vessels: %d advertise servers failed, %d values were listed under the state key, %d addresses were outside the allowed ranges, %d nodes answered."
                            .formatted(pass.failedLookups(), pass.advertised(), pass.refused(), pass.answered()));
        }
    }

    /** Whether a pass that began since then has ended, so that the catalog has the inventory file as it is now. */
    boolean hasRefreshedSince(Instant time) throws IOException {
        CatalogStatus.Pass last = ask("/catalog", CatalogStatus.class).last();
        return last != null && last.startedAt().isAfter(time);
    }

    /** Returns why the inventory file was not loaded, if it was not. Throws if the pool then has no machine. */
    Optional<String> checkInventory() throws IOException {
        InventoryStatus status = ask("/inventory", InventoryStatus.class);
        if (status.machines() == 0 && status.problem() != null) {
            throw new StackException(status.problem());
        }
        return Optional.ofNullable(status.problem());
    }

    private <T> T ask(String path, Class<T> answer) throws IOException {
        return Json.read(
                get(replicasOf(CATALOG).get(0), path, QUESTION_MILLIS)
                        .orElseThrow(() -> new IOException("The catalog service does not answer.")),
                answer);
    }

    private Optional<String> get(Replica replica, String path, int millis) throws IOException {
        var connection =
                (HttpURLConnection) URI.create(replica.url() + path).toURL().openConnection(Proxy.NO_PROXY);
        connection.setRequestProperty("Authorization", "Bearer " + token.split(",", -1)[0].strip());
        connection.setConnectTimeout(PROBE_MILLIS);
        connection.setReadTimeout(millis);
        try {
            return connection.getResponseCode() / 100 == 2
                    ? Optional.of(new String(connection.getInputStream().readAllBytes(), UTF_8))
                    : Optional.empty();
        } finally {
            connection.disconnect();
        }
    }
}
