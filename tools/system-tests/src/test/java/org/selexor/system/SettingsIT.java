package org.selexor.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.eventually;

import com.tngtech.archunit.core.domain.JavaAnnotation;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaParameterizedType;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.api.fleet.NodeType;
import org.selexor.settings.Setting;
import org.selexor.settings.Settings;
import org.selexor.system.harness.Cli;

/** Mistakes in the settings of a service that is started on its own. Its servers are a closed port on loopback. */
@Timeout(300)
class SettingsIT {
    private static final String MAPPING = "io.smallrye.config.ConfigMapping";
    private static final Pattern EXPRESSION = Pattern.compile("\\$\\{(selexor\\.[^:}]+)");
    private static final String NOWHERE = "127.0.0.1:1";

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>(Map.ofEntries(
            Map.entry("QUARKUS_HTTP_HOST", "127.0.0.1"),
            Map.entry("QUARKUS_HTTP_PORT", "0"),
            Map.entry("KAFKA_BOOTSTRAP_SERVERS", NOWHERE),
            Map.entry("SELEXOR_SERVICE_TOKENS", "t".repeat(32)),
            Map.entry("SELEXOR_SEALING_KEYS", "k".repeat(43)),
            Map.entry("SELEXOR_DATABASE_URL", "postgresql://" + NOWHERE + "/none"),
            Map.entry("SELEXOR_CLEARINGHOUSE_URL", "http://" + NOWHERE),
            Map.entry("SELEXOR_CATALOG_ADVERTISE_SERVERS", NOWHERE),
            Map.entry("SELEXOR_CATALOG_STATE_KEY", "3 5"),
            Map.entry("SELEXOR_GATEWAY_REQUEST_SERVICE_URL", "http://" + NOWHERE),
            Map.entry("SELEXOR_GATEWAY_ACQUISITION_SERVICE_URL", "http://" + NOWHERE),
            Map.entry("SELEXOR_GATEWAY_CATALOG_SERVICE_URL", "http://" + NOWHERE)));

    /** {@code setting} is a variable or a line of a properties file. */
    private ProcessBuilder service(String name, String setting) throws IOException {
        boolean isVariable = setting.matches("[A-Z_]+=.*");
        if (isVariable) {
            environment.put(setting.replaceFirst("=.*", ""), setting.replaceFirst(".*?=", ""));
        }
        Files.writeString(folder.resolve("given.properties"), isVariable ? "" : setting);
        var command = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Dquarkus.config.locations=given.properties",
                        "-jar",
                        Cli.HOME
                                .resolve("services/" + name + "/quarkus-run.jar")
                                .toString())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        command.environment().clear();
        command.environment().putAll(environment);
        return command;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    vessel-catalog-service | selexor.catalog.refesh=1m         | selexor.catalog.refesh: there is no such setting. Did you mean selexor.catalog.refresh?
                    vessel-catalog-service | SELEXOR_CATALOG_REFRESH=soon      | selexor.catalog.refresh: must be a time, such as
                    vessel-catalog-service | selexor.catalog.allowed-ranges=lan | selexor.catalog.allowed-ranges: must be address ranges
                    acquisition-service    | SELEXOR_CLEARINGHOUSE_URL=        | selexor.clearinghouse.url: is not set. It must be an http
                    request-service        | SELEXOR_DATABASE_URL=             | selexor.database.url: is not set. It must be an address like
                    web-gateway            | SELEXOR_GATEWAY_COOKIE_LIFE=      | selexor.gateway.cookie-life: must be a time
                    web-gateway            | selexor.gateway.cookie-life=${x}  | selexor.gateway.cookie-life: refers to x, which is not set.
                    web-gateway            | QUARKUS_HTTP_PORT=eighty          | quarkus.http.port: must be an integer
                    web-gateway            | quarkus.shutdown.delay=soon       | quarkus.shutdown.delay: must be a time
                    web-gateway            | QUARKUS_HTTP_INSECURE_REQUESTS=no | quarkus.http.insecure-requests: must be one of
                    web-gateway            | KAFKA_BOOTSTRAP_SERVERS=localhost | kafka.bootstrap.servers: must be host:port
                    """)
    void aMistakeEndsTheStartWithOnePlainLine(String name, String setting, String line) throws IOException {
        Cli.Result result = Cli.run(service(name, setting), "");

        assertThat(result.exitCode()).as(result.out()).isOne();
        // From Java 24 the JVM has warnings of its own about Netty.
        assertThat(result.out().lines().filter(printed -> !printed.matches("(WARNING: .*)?")))
                .singleElement()
                .asString()
                .startsWith("ERROR " + line);
    }

    @Test
    void aFailureThatIsNoMistakeKeepsItsStackTrace() throws IOException {
        Cli.Result result = Cli.run(service("request-service", "quarkus.datasource.jdbc.acquisition-timeout=1s"), "");

        assertThat(result.exitCode()).isOne();
        assertThat(result.out()).contains("Failed to start", "Connection to " + NOWHERE + " refused", "\tat ");
    }

    @Test
    void anUnknownVariableIsAWarningAndTheServiceStarts() throws Exception {
        environment.putAll(Map.of("SELEXOR_USER", "alice", "SELEXOR_CATALOG_REFRESH", "not the gateway's concern"));
        Path log = folder.resolve("log");
        Process gateway = service("web-gateway", "SELEXOR_GATEWYA_COOKIE_LIFE=1h")
                .redirectOutput(log.toFile())
                .start();
        try {
            eventually()
                    .failFast(() -> !gateway.isAlive())
                    .until(() -> Files.readString(log).contains("Profile prod activated"));
        } finally {
            gateway.destroyForcibly().waitFor();
        }

        assertThat(Files.readAllLines(log))
                .filteredOn(line -> line.contains("ServiceMain"))
                .singleElement()
                .asString()
                .contains("WARN", "SELEXOR_GATEWYA_COOKIE_LIFE", "Did you mean SELEXOR_GATEWAY_COOKIE_LIFE?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"web-gateway", "request-service", "acquisition-service", "vessel-catalog-service"})
    void theListOfSettingsIsWhatTheServiceReads(String service) throws IOException {
        var read = new TreeSet<String>();
        try (Stream<Path> files = Files.walk(Cli.HOME.resolve("services/" + service))) {
            for (Path path : files.filter(file -> file.getFileName().toString().matches(".*selexor-.*\\.jar"))
                    .toList()) {
                try (var jar = new JarFile(path.toFile())) {
                    new ClassFileImporter().importJar(jar).forEach(type -> addNamesIn(type, read));
                    var defaults = jar.getEntry("META-INF/microprofile-config.properties");
                    if (defaults != null) {
                        addExpressions(new String(jar.getInputStream(defaults).readAllBytes(), UTF_8), read);
                    }
                }
            }
        }

        assertThat(Settings.ALL.stream()
                        .filter(setting -> setting.services().contains(service))
                        .map(Setting::name))
                .as("the lines for %s in libs/settings' Settings.java", service)
                .containsExactlyInAnyOrderElementsOf(read);
    }

    private static void addNamesIn(JavaClass type, Set<String> names) {
        type.tryGetAnnotationOfType(MAPPING)
                .ifPresent(mapping ->
                        addMapping(mapping.get("prefix").orElseThrow().toString(), type, names));
        Stream<JavaAnnotation<?>> annotations = Stream.concat(
                type.getMembers().stream().flatMap(member -> member.getAnnotations().stream()),
                type.getCodeUnits().stream()
                        .flatMap(code -> code.getParameterAnnotations().stream())
                        .flatMap(Set::stream));
        annotations.forEach(annotation -> {
            addExpressions(annotation.getProperties().values().toString(), names);
            if (annotation.getRawType().getSimpleName().equals("ConfigProperty")) {
                annotation
                        .get("name")
                        .map(String::valueOf)
                        .filter(name -> name.startsWith("selexor."))
                        .ifPresent(names::add);
            }
        });
    }

    private static void addExpressions(String text, Set<String> names) {
        EXPRESSION.matcher(text).results().forEach(match -> names.add(match.group(1)));
    }

    /** The only map among the settings is the one by node type. */
    private static void addMapping(String prefix, JavaClass mapping, Set<String> names) {
        for (JavaMethod method : mapping.getMethods()) {
            String name =
                    prefix + "." + method.getName().replaceAll("(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
            JavaClass returned = method.getRawReturnType();
            if (returned.isEquivalentTo(Map.class)) {
                List<JavaType> keyAndValue = ((JavaParameterizedType) method.getReturnType()).getActualTypeArguments();
                NodeType.labels()
                        .forEach(key ->
                                addMapping(name + "." + key, keyAndValue.get(1).toErasure(), names));
            } else if (returned.isInterface() && returned.getPackageName().startsWith("org.selexor")) {
                addMapping(name, returned, names);
            } else {
                names.add(name);
            }
        }
    }
}
