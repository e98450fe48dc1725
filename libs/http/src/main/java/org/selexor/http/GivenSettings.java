package org.selexor.http;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfig;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.selexor.api.text.Lists;
import org.selexor.api.text.Names;
import org.selexor.settings.Finding;
import org.selexor.settings.Setting;
import org.selexor.settings.SettingNames;
import org.selexor.settings.Settings;
import org.selexor.settings.ValueKind;

/** The settings that a service was given, from all of its sources. */
record GivenSettings(SmallRyeConfig config) {

    /** Only this service's values are checked, since Kubernetes gives every service the same ConfigMap. */
    List<Finding> check() {
        Stream<Finding> names = StreamSupport.stream(config.getConfigSources().spliterator(), false)
                .flatMap(this::unknownNamesIn)
                .distinct();
        Stream<Finding> values = own().filter(setting -> !isReplaced(setting))
                .flatMap(setting -> setting.check(valueOf(setting)).stream());
        return Stream.of(names, values, checkPaths(), checkKafka())
                .flatMap(findings -> findings)
                .toList();
    }

    /** A GeoIP server's trust store is opened only if there is such a server. */
    private Stream<Finding> checkPaths() {
        return ownWithPaths()
                .filter(setting -> !setting.name().endsWith(".geoip-trust-store")
                        || !value("selexor.catalog.geoip-url").isEmpty())
                .flatMap(setting -> pathsOf(setting).stream()
                        .filter(path -> !new File(path).canRead())
                        .map(path -> Finding.error(setting.name() + ": Cannot read " + path
                                + ". It is missing, or not open to this user.")));
    }

    /** Kafka's client would refuse a bad address too, but its message would be buried in stack traces. */
    private Stream<Finding> checkKafka() {
        return Lists.split(value("kafka.bootstrap.servers")).stream().allMatch(server -> server.matches(".*:\\d+"))
                ? Stream.empty()
                : Stream.of(Finding.error(
                        "kafka.bootstrap.servers: must be " + ValueKind.HOSTS_AND_PORTS.expected() + "."));
    }

    /** The setting that gave a path which this message quotes. */
    Optional<Setting> withPathIn(String message) {
        return ownWithPaths()
                .filter(setting -> pathsOf(setting).stream().anyMatch(message::contains))
                .findFirst();
    }

    private Stream<Setting> ownWithPaths() {
        return own().filter(setting -> setting.kind() == ValueKind.PATH || setting.kind() == ValueKind.PATHS)
                .filter(setting -> !valueOf(setting).isEmpty());
    }

    private List<String> pathsOf(Setting setting) {
        return setting.kind() == ValueKind.PATHS ? Lists.split(valueOf(setting)) : List.of(valueOf(setting));
    }

    private String service() {
        return value("quarkus.application.name");
    }

    private Stream<Setting> own() {
        boolean pool = value(Settings.POOL).matches("(?i)true|yes|y|on|1");
        return (pool ? Settings.ofAPool() : Settings.ALL)
                .stream().filter(setting -> setting.services().contains(service()));
    }

    private Stream<Finding> unknownNamesIn(ConfigSource source) {
        boolean isEnvironment = source instanceof EnvConfigSource;
        // The environment lists each variable a second time, in lower case with dots. The spelling that the user typed
        // sorts first.
        var typed = new TreeMap<String, String>();
        source.getPropertyNames().stream()
                .sorted()
                .forEach(name -> typed.putIfAbsent(isEnvironment ? Names.fold(name) : name, name));
        return typed.values().stream()
                .filter(SettingNames::isMistyped)
                .map(name -> new Finding(
                        SettingNames.unknown(name),
                        !isEnvironment && SettingNames.servicesThatRefuse(name).contains(service())));
    }

    /** The database URL is not needed if Quarkus's JDBC and reactive URLs, normally derived from it, are both set. */
    private boolean isReplaced(Setting setting) {
        return setting.kind() == ValueKind.DATABASE_URL
                && valueOf(setting).isEmpty()
                && value("quarkus.datasource.jdbc.url").startsWith("jdbc:postgresql:")
                && !value("quarkus.datasource.reactive.url").isEmpty();
    }

    /** A list may be given one item at a time, as {@code name[0]}. */
    private String valueOf(Setting setting) {
        List<String> items = Stream.iterate(0, index -> index + 1)
                .map(index -> value(setting.name() + "[" + index + "]"))
                .takeWhile(item -> !item.isEmpty())
                .toList();
        return items.isEmpty() ? value(setting.name()) : String.join(",", items);
    }

    private String value(String name) {
        return requireNonNullElse(config.getConfigValue(name).getValue(), "");
    }
}
