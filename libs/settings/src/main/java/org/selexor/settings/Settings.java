package org.selexor.settings;

import static org.selexor.settings.ValueKind.API_KEY;
import static org.selexor.settings.ValueKind.BOOLEAN;
import static org.selexor.settings.ValueKind.DATABASE_URL;
import static org.selexor.settings.ValueKind.DNS_SERVER;
import static org.selexor.settings.ValueKind.HOSTS_AND_PORTS;
import static org.selexor.settings.ValueKind.HOST_AND_PORT;
import static org.selexor.settings.ValueKind.NUMBER;
import static org.selexor.settings.ValueKind.PATH;
import static org.selexor.settings.ValueKind.PATHS;
import static org.selexor.settings.ValueKind.PUBLIC_KEY;
import static org.selexor.settings.ValueKind.RANGES;
import static org.selexor.settings.ValueKind.SEALING_KEYS;
import static org.selexor.settings.ValueKind.TEXT;
import static org.selexor.settings.ValueKind.TIME;
import static org.selexor.settings.ValueKind.TIME_OR_OFF;
import static org.selexor.settings.ValueKind.TOKENS;
import static org.selexor.settings.ValueKind.URL;
import static org.selexor.settings.ValueKind.URLS;

import java.util.List;
import java.util.Set;

/** Every setting of every service. {@code SettingsIT} compares this list with what the services' code reads. */
public final class Settings {
    private static final Set<String> GATEWAY = Set.of("web-gateway");
    private static final Set<String> REQUESTS = Set.of("request-service");
    private static final Set<String> ACQUISITION = Set.of("acquisition-service");
    private static final Set<String> CATALOG = Set.of("vessel-catalog-service");
    private static final Set<String> SEALING = Set.of("web-gateway", "acquisition-service");
    private static final Set<String> PRUNING = Set.of("request-service", "acquisition-service");
    private static final Set<String> WITH_DATABASE =
            Set.of("request-service", "acquisition-service", "vessel-catalog-service");
    private static final Set<String> EVERY =
            Set.of("web-gateway", "request-service", "acquisition-service", "vessel-catalog-service");

    public static final String POOL = "selexor.pool.enabled";

    private static final Set<String> NEEDED_FOR_SEATTLE =
            Set.of("selexor.clearinghouse.url", "selexor.catalog.advertise-servers", "selexor.catalog.state-key");

    public static final List<Setting> ALL = List.of(
            required("selexor.service-tokens", TOKENS, EVERY),
            optional("selexor.metrics-tokens", TOKENS, EVERY),
            required("selexor.database.url", DATABASE_URL, WITH_DATABASE),
            required("selexor.sealing-keys", SEALING_KEYS, SEALING),
            optional("selexor.database.timeout", TIME, WITH_DATABASE),
            optional("selexor.prune-every", TIME_OR_OFF, PRUNING),
            optional(POOL, BOOLEAN, EVERY),
            optional("selexor.ledger.operator", TEXT, ACQUISITION),
            optional("selexor.ledger.operator-key", API_KEY, ACQUISITION),
            optional("selexor.ledger.default-credits", NUMBER, ACQUISITION),
            optional("selexor.ledger.default-lease", TIME, ACQUISITION),
            optional("selexor.ledger.longest-lease", TIME, ACQUISITION),
            optional("selexor.ledger.booking-horizon", TIME, ACQUISITION),
            optional("selexor.ledger.longest-booking", TIME, ACQUISITION),
            optional("selexor.ledger.cleaning-time", TIME, ACQUISITION),
            optional("selexor.ledger.retention", TIME, ACQUISITION),
            optional("selexor.ledger.cleaning", BOOLEAN, ACQUISITION),
            optional("selexor.ledger.cleaning-attempts", NUMBER, ACQUISITION),
            optional("selexor.ledger.cleaning-pause", TIME, ACQUISITION),
            optional("selexor.ledger.janitor-heartbeat", TIME, ACQUISITION),
            optional("selexor.inventory.file", PATH, CATALOG),
            optional("selexor.inventory.read-as", TEXT, CATALOG),
            optional("selexor.inventory.probe-port", NUMBER, CATALOG),
            required("selexor.clearinghouse.url", URL, ACQUISITION),
            optional("selexor.clearinghouse.trust-store", PATH, ACQUISITION),
            optional("selexor.clearinghouse.trust-store-password", TEXT, ACQUISITION),
            optional("selexor.clearinghouse.timeout", TIME, ACQUISITION),
            optional("selexor.rules.budget", TIME, ACQUISITION),
            optional("selexor.rules.heavy-searches", NUMBER, ACQUISITION),
            optional("selexor.rules.waiting-searches", NUMBER, ACQUISITION),
            optional("selexor.rules.plugins", PATH, ACQUISITION),
            optional("selexor.rules.disabled", TEXT, ACQUISITION),
            optional("selexor.jobs.retention", TIME, ACQUISITION),
            optional("selexor.requests.check-every", TIME, REQUESTS),
            optional("selexor.requests.repair-pause", TIME, REQUESTS),
            optional("selexor.requests.max-repairs", NUMBER, REQUESTS),
            optional("selexor.requests.longest-turn", TIME, REQUESTS),
            optional("selexor.requests.retention", TIME, REQUESTS),
            required("selexor.catalog.advertise-servers", HOSTS_AND_PORTS, CATALOG),
            required("selexor.catalog.state-key", PUBLIC_KEY, CATALOG),
            optional("selexor.catalog.node-proxy", HOST_AND_PORT, CATALOG),
            optional("selexor.catalog.allowed-ranges", RANGES, CATALOG),
            optional("selexor.catalog.geo-databases", PATHS, CATALOG),
            optional("selexor.catalog.geoip-url", URL, CATALOG),
            optional("selexor.catalog.geoip-trust-store", PATH, CATALOG),
            optional("selexor.catalog.geoip-trust-store-password", TEXT, CATALOG),
            optional("selexor.catalog.attributes-file", PATH, CATALOG),
            optional("selexor.catalog.node-types.testbed.ranges", RANGES, CATALOG),
            optional("selexor.catalog.node-types.testbed.names", TEXT, CATALOG),
            optional("selexor.catalog.node-types.university.ranges", RANGES, CATALOG),
            optional("selexor.catalog.node-types.university.names", TEXT, CATALOG),
            optional("selexor.catalog.node-types.home.ranges", RANGES, CATALOG),
            optional("selexor.catalog.node-types.home.names", TEXT, CATALOG),
            optional("selexor.catalog.node-types.unknown.ranges", RANGES, CATALOG),
            optional("selexor.catalog.node-types.unknown.names", TEXT, CATALOG),
            optional("selexor.catalog.reverse-dns", BOOLEAN, CATALOG),
            optional("selexor.catalog.dns-server", DNS_SERVER, CATALOG),
            optional("selexor.catalog.refresh", TIME, CATALOG),
            optional("selexor.catalog.concurrency", NUMBER, CATALOG),
            optional("selexor.catalog.timeout", TIME, CATALOG),
            optional("selexor.catalog.offline-after", NUMBER, CATALOG),
            optional("selexor.catalog.retention", TIME, CATALOG),
            optional("selexor.catalog.wipe-margin", TIME, CATALOG),
            optional("selexor.catalog.withhold-refused", TIME, CATALOG),
            optional("selexor.catalog.withhold-unknown", TIME, CATALOG),
            required("selexor.gateway.request-service-url", URLS, GATEWAY),
            required("selexor.gateway.acquisition-service-url", URLS, GATEWAY),
            required("selexor.gateway.catalog-service-url", URLS, GATEWAY),
            optional("selexor.gateway.client-archive", TEXT, GATEWAY),
            optional("selexor.gateway.operators", TEXT, GATEWAY),
            optional("selexor.gateway.login-memory", TIME, GATEWAY),
            optional("selexor.gateway.login-grace", TIME, GATEWAY),
            optional("selexor.gateway.cookie-life", TIME, GATEWAY),
            optional("selexor.gateway.pulse", BOOLEAN, GATEWAY),
            optional("selexor.gateway.storing-wait", TIME, GATEWAY),
            optional("selexor.gateway.limits.open-requests", NUMBER, GATEWAY),
            optional("selexor.gateway.limits.event-streams", NUMBER, GATEWAY),
            optional("selexor.gateway.limits.dry-runs", NUMBER, GATEWAY),
            optional("selexor.gateway.limits.calls", NUMBER, GATEWAY),
            optional("selexor.gateway.limits.failed-logins", NUMBER, GATEWAY));

    private Settings() {}

    /** The settings in pool mode, which requires none of Seattle's but does require the first operator's key. */
    public static List<Setting> ofAPool() {
        return ALL.stream()
                .map(setting -> new Setting(
                        setting.name(),
                        setting.kind(),
                        setting.services(),
                        setting.kind() == API_KEY
                                || (setting.required() && !NEEDED_FOR_SEATTLE.contains(setting.name()))))
                .toList();
    }

    private static Setting required(String name, ValueKind kind, Set<String> services) {
        return new Setting(name, kind, services, true);
    }

    private static Setting optional(String name, ValueKind kind, Set<String> services) {
        return new Setting(name, kind, services, false);
    }
}
