package org.selexor.stack;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.selexor.model.http.BadInput;
import org.selexor.settings.Finding;
import org.selexor.settings.SettingNames;
import org.selexor.settings.Settings;

/** What {@code up} was given. {@code data} is a folder. */
public record StackOptions(
        int port,
        String data,
        int replicas,
        Map<String, String> settings,
        @Nullable Listener listener) {
    public static final String INVENTORY = "selexor.inventory.file";
    public static final String READ_AS = "selexor.inventory.read-as";

    static final String KAFKA = "kafka.bootstrap.servers";
    static final String POSTGRES = "postgres.url";
    static final String CLEARINGHOUSE = "selexor.clearinghouse.url";

    /** More replicas would need more connections than the embedded PostgreSQL allows. */
    private static final int MAX_REPLICAS = 3;

    private static final List<String> FOR_SERVICES = List.of("selexor.", "quarkus.", "kafka.", "mp.messaging.");
    private static final Set<String> FOR_POSTGRES = Set.of(POSTGRES, "postgres.user", "postgres.password");

    public StackOptions {
        if (port < 0 || port > 65_535) {
            throw new BadInput("--port", "must be from 1 to 65535, or 0 for any free one.");
        }
        if (replicas < 1 || replicas > MAX_REPLICAS) {
            throw new BadInput("--replicas", "must be from 1 to " + MAX_REPLICAS + ".");
        }
        if (settings.containsKey("simulator.listen")) {
            throw new BadInput("--set simulator.listen", "the local stack listens on loopback only.");
        }
        for (String key : settings.keySet()) {
            if (!key.startsWith("simulator.")
                    && !FOR_POSTGRES.contains(key)
                    && FOR_SERVICES.stream().noneMatch(key::startsWith)) {
                throw new StackException("--set " + SettingNames.unknown(key));
            }
        }
        for (Finding finding : findings(settings)) {
            if (finding.isError()) {
                throw new StackException("--set " + finding.line());
            }
        }
        if (!settings.getOrDefault(POSTGRES, "postgresql://host").matches("postgresql://[^/@?]+/?(\\?.*)?")) {
            throw new BadInput(
                    "--set " + POSTGRES, "must look like postgresql://host:5432, with no user and no database.");
        }
        if (settings.containsKey(CLEARINGHOUSE)
                && settings.keySet().stream().anyMatch(key -> key.startsWith("simulator."))) {
            throw new BadInput(
                    "--set " + CLEARINGHOUSE,
                    "no simulator is started then, so --nodes, --fleet and simulator settings do not apply.");
        }
        for (String needed : List.of("selexor.catalog.advertise-servers", "selexor.catalog.state-key")) {
            if (settings.containsKey(CLEARINGHOUSE) && !settings.containsKey(needed)) {
                throw new BadInput(
                        "--set " + needed, "is needed with a Clearinghouse of your own. See docs/configuration.md.");
            }
        }
    }

    public StackOptions(int port, String data, int replicas, Map<String, String> settings) {
        this(port, data, replicas, settings, null);
    }

    static boolean isOfAPool(String setting) {
        return setting.startsWith("selexor.inventory.") || setting.startsWith("selexor.ledger.");
    }

    boolean asksForAPool() {
        return settings.containsKey(INVENTORY)
                || settings.getOrDefault(Settings.POOL, "").equals("true");
    }

    boolean asksForSeattle() {
        return settings.containsKey(CLEARINGHOUSE) || !forSimulator().isEmpty();
    }

    /** Warnings about settings that are wrong but do not stop the services from starting. */
    public List<String> warnings() {
        return findings(settings).stream()
                .map(finding -> "--set " + finding.line())
                .toList();
    }

    private static List<Finding> findings(Map<String, String> settings) {
        return new TreeMap<>(settings)
                .entrySet().stream()
                        .flatMap(given -> check(given.getKey(), given.getValue()).stream())
                        .toList();
    }

    private static Optional<Finding> check(String key, String value) {
        if (SettingNames.isMistyped(key)) {
            return Optional.of(new Finding(
                    SettingNames.unknown(key),
                    !SettingNames.servicesThatRefuse(key).isEmpty()));
        }
        // Only a service can expand an expression.
        return value.contains("${") ? Optional.empty() : SettingNames.find(key).flatMap(known -> known.check(value));
    }

    Optional<String> setting(String key) {
        return Optional.ofNullable(settings.get(key));
    }

    Map<String, String> forServices() {
        return settings.entrySet().stream()
                .filter(setting ->
                        FOR_SERVICES.stream().anyMatch(setting.getKey()::startsWith) && !isOfAPool(setting.getKey()))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    Map<String, String> forSimulator() {
        return settings.entrySet().stream()
                .filter(setting -> setting.getKey().startsWith("simulator."))
                .collect(toMap(setting -> setting.getKey().substring("simulator.".length()), Map.Entry::getValue));
    }
}
