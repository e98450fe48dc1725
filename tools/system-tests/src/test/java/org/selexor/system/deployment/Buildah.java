package org.selexor.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.management.UnixOperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.selexor.model.Json;
import org.selexor.system.harness.Cli;

/** Builds and runs images with no engine and no registry, in a store of its own under {@code target}. */
final class Buildah implements AutoCloseable {
    private static final Pattern ABSOLUTE_PATH = Pattern.compile("(?<=\\s)/\\S+(?= \\()");
    private static final String JAVA_MODULES =
            "java.se,jdk.unsupported,jdk.crypto.ec,jdk.management,jdk.naming.dns,jdk.net,jdk.zipfs";

    private final Path program = Cli.needs("buildah");
    private final Path folder =
            Files.createTempDirectory(Path.of("target"), "images").toAbsolutePath();

    Buildah() throws IOException {}

    /** Makes a base image of a jlink runtime, the few programs that the Dockerfile asks for, and their libraries. */
    String standInBase() throws IOException {
        Path root = folder.resolve("base");
        Path java = root.resolve("opt/java");
        output(List.of(
                System.getProperty("java.home") + "/bin/jlink",
                "--add-modules",
                JAVA_MODULES,
                "--output",
                java.toString()));
        var linked = new ArrayList<>(List.of("ldd"));
        for (String name : List.of("sh", "mkdir", "chown", "dirname", "cat")) {
            linked.add(copy(Cli.needs(name), root.resolve("bin/" + name)).toString());
        }
        Stream.of("bin/java", "lib/server/libjvm.so", "lib/libzip.so", "lib/libnet.so")
                .forEach(file -> linked.add(java.resolve(file).toString()));
        for (String library : ABSOLUTE_PATH
                .matcher(output(linked))
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList()) {
            if (!library.startsWith(root.toString())) {
                copy(Path.of(library), Path.of(root + library));
            }
        }
        Files.setAttribute(Files.createDirectory(root.resolve("tmp")), "unix:mode", 01777);

        String container = call("from", "scratch");
        call("copy", container, root.toString(), "/");
        call("config", "--env", "PATH=/opt/java/bin:/bin", container);
        call("commit", "--rm", container, "localhost/stand-in");
        output(List.of("rm", "-r", root.toString()));
        return "localhost/stand-in";
    }

    private static Path copy(Path file, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        return Files.copy(file, to);
    }

    /** Builds what a service of compose.yaml describes. */
    void build(JsonNode service, String base) {
        JsonNode build = service.path("build");
        Path context = Cli.CHECKOUT
                .resolve("deploy")
                .resolve(build.path("context").asText())
                .normalize();
        List<String> command = command("bud", "--isolation=chroot", "--pull-never", "--build-arg=BASE=" + base);
        build.path("args").forEachEntry((name, value) -> command.add("--build-arg=" + name + "=" + value.asText()));
        command.addAll(List.of(
                "--file=" + context.resolve(build.path("dockerfile").asText()),
                "--target=" + build.path("target").asText(),
                "--tag=" + service.path("image").asText(),
                context.toString()));
        output(command);
    }

    /** Makes a container, and gives its name. Buildah's own limit of open files is too low for a pass of the catalog. */
    String from(String image) {
        long openFiles =
                ((UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getMaxFileDescriptorCount();
        return call("from", "--pull-never", "--ulimit=nofile=" + openFiles + ":" + openFiles, image);
    }

    List<String> entrypoint(String container) {
        return Json.read(call("inspect", container), JsonNode.class)
                .at("/OCIv1/config/Entrypoint")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    /** The command that runs a program in a container, as the image's user and on this machine's network. */
    List<String> run(String container, Map<String, String> environment, List<String> words) {
        List<String> command = command("run", "--isolation=chroot");
        environment.forEach((name, value) -> command.add("--env=" + name + "=" + value));
        command.addAll(List.of(container, "--"));
        command.addAll(words);
        return command;
    }

    private List<String> command(String... arguments) {
        var command = new ArrayList<>(List.of(
                program.toString(),
                "--root=" + folder.resolve("store"),
                "--runroot=" + folder.resolve("run"),
                "--storage-driver=vfs"));
        command.addAll(List.of(arguments));
        return command;
    }

    private String call(String... arguments) {
        return output(command(arguments)).strip();
    }

    static String output(List<String> command) {
        Cli.Result result = Cli.run(new ProcessBuilder(command), "");
        assertThat(result.exitCode()).as("%s: %s", command, result).isZero();
        return result.out();
    }

    /** A program in a container outlives a buildah that is killed, so it is killed with it. */
    void killContainers() {
        ProcessHandle.current()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains(folder.toString()))
                .flatMap(ProcessHandle::descendants)
                .toList()
                .forEach(ProcessHandle::destroyForcibly);
    }

    /** The store takes gigabytes. */
    @Override
    public void close() {
        call("rm", "--all");
        call("rmi", "--all", "--force");
    }
}
