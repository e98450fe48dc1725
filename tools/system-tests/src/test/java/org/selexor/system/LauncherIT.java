package org.selexor.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.selexor.system.harness.Cli;

/** The scripts that start the command, on a machine that lacks something. */
class LauncherIT {
    @TempDir
    Path checkout;

    private Cli.Result runWith(String javaHome) throws IOException {
        Path bin = Files.createDirectory(checkout.resolve("bin"));
        for (String tool : List.of("dirname", "find", "cksum", "sort", "tr", "sed")) {
            Files.createSymbolicLink(
                    bin.resolve(tool),
                    Stream.of("/usr/bin", "/bin")
                            .map(folder -> Path.of(folder, tool))
                            .filter(Files::exists)
                            .findFirst()
                            .orElseThrow());
        }
        var command = new ProcessBuilder(
                "/bin/sh",
                Files.copy(Cli.CHECKOUT.resolve("selexor"), checkout.resolve("selexor"))
                        .toString(),
                "demo");
        command.environment().putAll(Map.of("PATH", bin.toString(), "JAVA_HOME", javaHome));
        return Cli.run(command, "");
    }

    @Test
    void aMissingJdkGetsOneLine() throws IOException {
        assertThat(runWith(""))
                .isEqualTo(new Cli.Result(
                        2,
                        "",
                        "selexor: a JDK 17 or later is needed, and none was found. Install one, or set JAVA_HOME.\n"));
    }

    @Test
    void aJdkNewerThanTheSupportedOnesIsNamedAndTried() throws IOException {
        Path bin = Files.createDirectories(checkout.resolve("jdk/bin"));
        for (String program : List.of("java", "javac")) {
            Files.setPosixFilePermissions(
                    Files.writeString(bin.resolve(program), "#!/bin/sh\necho javac 26.0.1\n"),
                    PosixFilePermissions.fromString("rwx------"));
        }

        assertThat(runWith(checkout.resolve("jdk").toString()).err())
                .startsWith("selexor: JDK 26 is untested. If anything fails, set JAVA_HOME to a JDK from 17 to 25.\n")
                .contains("Node.js");
    }

    @Test
    void classesAreSavedOnFirstUseAndAnArchiveThatIsDamagedOrCannotBeMadeDoesNoHarm() throws IOException {
        Cli.Result first = version(checkout);
        assertThat(first.out()).startsWith("selexor ");
        Path archive = eventually().until(this::archive, Optional::isPresent).orElseThrow();
        assertThat(version(checkout, "-Xlog:class+load").out())
                .contains("org.selexor.cli.Selexor source: shared objects file");

        assertThat(version(checkout, "-XX:+UseParallelGC").out()).isEqualTo(first.out());

        Files.delete(archive);
        Files.writeString(archive, "of another Java");
        assertThat(version(checkout)).isEqualTo(first);
        assertThat(version(archive.resolve("no folder"))).isEqualTo(first);
    }

    private static Cli.Result version(Path home, String... javaOptions) {
        var command = new ProcessBuilder(Cli.HOME.resolve("bin/selexor").toString(), "--version");
        command.environment().putAll(Map.of("HOME", home.toString(), "JAVA_HOME", System.getProperty("java.home")));
        command.environment().remove("SELEXOR_CHECKOUT");
        Stream.of(javaOptions).forEach(option -> command.environment().put("JDK_JAVA_OPTIONS", option));
        return Cli.run(command, "");
    }

    private Optional<Path> archive() throws IOException {
        try (Stream<Path> folders = Files.list(checkout.resolve(".selexor/cache"))) {
            return folders.map(folder -> folder.resolve("classes.jsa"))
                    .filter(Files::exists)
                    .findFirst();
        }
    }

    /** Maven chooses its profiles by this property. */
    @Test
    void onAJdkThatTheLintersCrashOnMavenSkipsThemAndSaysSo() {
        Cli.Result result = Cli.run(
                new ProcessBuilder("./mvnw", "-B", "-ntp", "-N", "-Djava.version=26.0.1", "validate")
                        .directory(Cli.CHECKOUT.toFile()),
                "");

        assertThat(result.exitCode()).as(result.out()).isZero();
        assertThat(result.out()).contains("SeleXor supports JDK 17 to 25").doesNotContain("spotless");
    }

    @Test
    void aMissingNodeGetsOneLine() throws IOException {
        assertThat(runWith(System.getProperty("java.home")))
                .isEqualTo(
                        new Cli.Result(
                                2,
                                "",
                                "selexor: Node.js 20.19+ or 22.12+, with npm, is needed for the build and is not on the PATH.\n"));
    }
}
