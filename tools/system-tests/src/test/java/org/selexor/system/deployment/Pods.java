package org.selexor.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.deployment.Manifests.container;
import static org.selexor.system.deployment.Manifests.name;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.selexor.stack.Ports;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Http;
import org.selexor.system.harness.TcpProxy;

/** Stands in for a cluster: a pod is a process, a host and port is a port on loopback, and a mount is a folder. */
final class Pods implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("(?<=^|//|@)([a-z][\\w.-]*|0\\.0\\.0\\.0):\\d+");

    final Path folder = Files.createTempDirectory(Path.of("target"), "pods").toAbsolutePath();
    private final Map<String, Integer> ports = new HashMap<>();
    private final Map<String, Process> running = new LinkedHashMap<>();
    private final Map<String, TcpProxy> proxies = new HashMap<>();
    private final Ports free = new Ports();

    Pods() throws IOException {}

    /** Makes an address exist. Using one that does not is a fault of the manifests. */
    int open(String address) {
        return ports.computeIfAbsent(address, unused -> free.any());
    }

    void alias(String address, String same) {
        ports.put(address, open(same));
    }

    /** Has that address lead through the proxy. */
    TcpProxy proxy(String address, TcpProxy proxy) {
        ports.put(address, proxy.port());
        proxies.put(address, proxy);
        return proxy;
    }

    TcpProxy proxyOf(String address) {
        return proxies.get(address);
    }

    String onLoopback(String setting) {
        String swapped = ADDRESS.matcher(setting).replaceAll(address -> {
            assertThat(ports).containsKey(address.group());
            return "127.0.0.1:" + ports.get(address.group());
        });
        assertThat(swapped).doesNotContainPattern("//(?!127\\.0\\.0\\.1:)[\\w.-]+\\.org");
        return swapped.replace("0.0.0.0", "127.0.0.1");
    }

    void start(String name, List<String> command, Map<String, String> environment) throws IOException {
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        running.put(name, builder.start());
    }

    /** Starts from the program's saved classes, if another test's stack has made them by now. */
    static List<String> java(String program, String... arguments) throws IOException {
        var command = new ArrayList<>(List.of(
                System.getProperty("java.home") + "/bin/java",
                "-Xmx512m",
                "-XX:MetaspaceSize=160m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Xlog:cds*=off"));
        Path saved = Files.createDirectories(Cli.SAVED_CLASSES);
        try (DirectoryStream<Path> archives = Files.newDirectoryStream(saved, program + "-*.jsa")) {
            archives.forEach(archive -> command.add("-XX:SharedArchiveFile=" + archive.toAbsolutePath()));
        }
        command.addAll(List.of(arguments));
        return command;
    }

    /** {@code filledIn} is what an operator would add. */
    void startService(JsonNode deployment, Secrets secrets, Map<String, String> filledIn) throws IOException {
        String name = name(deployment);
        Map<String, String> environment = secrets.environmentOf(deployment);
        environment.putAll(filledIn);
        // Only time limits differ from the manifests', since the tests share the processors.
        environment.putAll(Map.of("SELEXOR_RULES_BUDGET", "20s", "SELEXOR_GATEWAY_STORING_WAIT", "30s"));
        environment.replaceAll((key, value) ->
                key.equals("QUARKUS_HTTP_PORT") ? String.valueOf(ports.get(name + ":" + value)) : onLoopback(value));
        for (JsonNode mount : container(deployment).path("volumeMounts")) {
            JsonNode secret = deployment
                    .at("/spec/template/spec/volumes")
                    .valueStream()
                    .filter(volume -> volume.path("name").equals(mount.path("name")))
                    .findFirst()
                    .orElseThrow()
                    .at("/secret/secretName");
            if (secret.isTextual()) {
                String path = mount.path("mountPath").asText() + "/";
                Path mounted = Files.createDirectories(folder.resolve(name + path));
                for (Map.Entry<String, byte[]> file :
                        secrets.get(secret.asText()).entrySet()) {
                    Files.write(mounted.resolve(file.getKey()), file.getValue());
                }
                environment.replaceAll((key, value) ->
                        value.startsWith(path) ? folder.resolve(name + value).toString() : value);
            }
        }
        start(
                name,
                java(
                        name,
                        "-jar",
                        Cli.HOME
                                .resolve("services/" + name + "/quarkus-run.jar")
                                .toString()),
                environment);
    }

    HttpResponse<String> get(String service, String path, String... headers) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(onLoopback("http://" + service + ":8080") + path));
        return Http.send(
                headers.length == 0 ? request : request.headers(headers), HttpResponse.BodyHandlers.ofString());
    }

    void await(Callable<Boolean> condition) {
        eventually()
                .atMost(Duration.ofMinutes(3))
                .pollInterval(Duration.ofMillis(300))
                .ignoreExceptions()
                .failFast(() -> running.forEach((name, process) -> assertThat(process.isAlive())
                        .as("%s is alive; its log is in %s", name, folder)
                        .isTrue()))
                .until(condition);
    }

    String log(String name) throws IOException {
        return Files.readString(folder.resolve(name + ".log"));
    }

    /** Sends SIGTERM, and waits. */
    void stop(String name) {
        Process process = running.remove(name);
        process.destroy();
        process.onExit()
                .orTimeout(60, TimeUnit.SECONDS)
                .whenComplete((ended, late) -> process.destroyForcibly())
                .join();
    }

    /** PostgreSQL is stopped, not killed, since it has children. */
    @Override
    public void close() throws IOException {
        for (TcpProxy proxy : proxies.values()) {
            proxy.close();
        }
        running.forEach((name, process) -> {
            if (!name.equals("postgres")) {
                process.destroyForcibly().onExit().join();
            }
        });
        if (running.containsKey("postgres")) {
            stop("postgres");
        }
    }
}
