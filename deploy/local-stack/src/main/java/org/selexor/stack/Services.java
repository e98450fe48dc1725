package org.selexor.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.selexor.model.Json;
import org.selexor.model.catalog.CatalogStatus;

/** The four services, as processes. */
final class Services {
    static final String GATEWAY = "web-gateway";
    static final String REQUESTS = "request-service";
    static final String ACQUISITION = "acquisition-service";
    static final String CATALOG = "vessel-catalog-service";
    static final List<String> NAMES = List.of(CATALOG, ACQUISITION, REQUESTS, GATEWAY);
    static final Map<String, String> DATABASES =
            Map.of(REQUESTS, "selexor_requests", ACQUISITION, "selexor_acquisition", CATALOG, "selexor_catalog");

    private static final int PROBE_MILLIS = 5_000;

    private final Map<String, Integer> ports = new HashMap<>();

    Services(int gatewayPort, Ports free) {
        ports.put(GATEWAY, free.claim(gatewayPort));
        NAMES.forEach(name -> ports.computeIfAbsent(name, unused -> free.any()));
    }

    String url(String name) {
        return "http://127.0.0.1:" + ports.get(name);
    }

    /** {@code given} overrides all else. */
    void start(Postgres postgres, Kafka kafka, Map<String, String> given, DataFolder data, Supervisor supervisor)
            throws IOException {
        for (String name : NAMES) {
            var settings = new HashMap<String, String>();
            settings.put("quarkus.http.host", "127.0.0.1");
            settings.put("quarkus.http.port", String.valueOf(ports.get(name)));
            settings.put(StackOptions.KAFKA, kafka.servers());
            // With a stable id, a service that was killed gets its partitions back without a session timing out.
            settings.put("mp.messaging.connector.smallrye-kafka.group.instance.id", name);
            settings.put("selexor.catalog.reverse-dns", "false");
            settings.put("selexor.sealing-keys", data.secret("sealing-key"));
            settings.put("selexor.gateway.request-service-url", url(REQUESTS));
            settings.put("selexor.gateway.acquisition-service-url", url(ACQUISITION));
            settings.put("selexor.gateway.catalog-service-url", url(CATALOG));
            if (DATABASES.containsKey(name)) {
                settings.put("selexor.database.url", postgres.urlOf(DATABASES.get(name)));
                settings.put("quarkus.datasource.username", postgres.user());
                settings.put("quarkus.datasource.password", postgres.password());
            }
            settings.putAll(given);
            data.writeProperties(name, settings);
            // A path relative to the working folder needs no escaping, whatever the data folder is called.
            List<String> command = Installation.java(512, "-Dquarkus.config.locations=" + name + ".properties");
            if (name.equals(ACQUISITION)) {
                command.add("-XX:TieredStopAtLevel=4"); // The search is worth optimising.
            }
            command.addAll(List.of("-jar", Installation.service(name).toString()));
            supervisor.start(name, command);
        }
    }

    boolean answers(String name, String path) throws IOException {
        return get(name, path).isPresent();
    }

    /** A stack with an empty catalog could serve nothing, and the counts of its pass say why. */
    void requireVessels() throws IOException {
        CatalogStatus status = Json.read(
                get(CATALOG, "/catalog").orElseThrow(() -> new IOException("The catalog service does not answer.")),
                CatalogStatus.class);
        CatalogStatus.Pass pass = status.last();
        if (status.vessels() == 0 && pass != null) {
            throw new StackException(
                    "The catalog found no vessels: %d advertise servers failed, %d values were listed under the state key, %d addresses were outside the allowed ranges, %d nodes answered."
                            .formatted(pass.failedLookups(), pass.advertised(), pass.refused(), pass.answered()));
        }
    }

    private Optional<String> get(String name, String path) throws IOException {
        var connection =
                (HttpURLConnection) URI.create(url(name) + path).toURL().openConnection(java.net.Proxy.NO_PROXY);
        connection.setConnectTimeout(PROBE_MILLIS);
        connection.setReadTimeout(PROBE_MILLIS);
        try {
            return connection.getResponseCode() / 100 == 2
                    ? Optional.of(new String(connection.getInputStream().readAllBytes(), UTF_8))
                    : Optional.empty();
        } finally {
            connection.disconnect();
        }
    }
}
