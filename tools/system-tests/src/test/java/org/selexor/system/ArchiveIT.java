package org.selexor.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.selexor.model.Json;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;

/** The archive, unpacked outside the checkout, on a machine with a JDK and the shell's own tools. */
class ArchiveIT {
    @TempDir
    Path folder;

    private Cli.Result selexor(String... arguments) {
        var command = new ProcessBuilder(
                        Stream.concat(Stream.of(folder.resolve("path/selexor").toString()), Stream.of(arguments))
                                .toList())
                .directory(folder.toFile());
        command.environment().clear();
        command.environment()
                .putAll(Map.of(
                        "PATH",
                        folder.resolve("path").toString(),
                        "HOME",
                        folder.toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        Cli.Result result = Cli.run(command, "");
        assertThat(result.exitCode()).as(result.err()).isZero();
        return result;
    }

    @Test
    void itPlansAndRunsTheMainJob() throws IOException {
        assertThat(Cli.run(new ProcessBuilder("tar", "-xzf", Cli.HOME + ".tar.gz", "-C", folder.toString()), "")
                        .exitCode())
                .isZero();
        Path path = Files.createDirectory(folder.resolve("path"));
        Files.createSymbolicLink(path.resolve("selexor"), Path.of("../selexor/bin/selexor"));
        for (String tool :
                List.of("dirname", "readlink", System.getProperty("os.name").equals("Linux") ? "unshare" : "nohup")) {
            Files.createSymbolicLink(path.resolve(tool), Cli.needs(tool));
        }

        try (Stream<Path> files = Files.walk(folder.resolve("selexor"))) {
            Map<Object, Path> stored = new HashMap<>();
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                stored.put(Files.readAttributes(jar, BasicFileAttributes.class).fileKey(), jar);
            }
            assertThat(stored.values().stream().filter(jar -> jar.toString().contains("kafka-clients")))
                    .as("a jar that all the programs use is stored once")
                    .hasSize(1);
        }
        assertThat(selexor("--version").out()).matches("selexor \\d+\\.\\d+.*\n");
        assertThat(selexor(
                                "plan",
                                "1 vessel in Seattle",
                                "--fleet",
                                "selexor/examples/fleet.csv",
                                "--ids",
                                "--budget=20")
                        .out())
                .startsWith("sea-");
        try {
            assertThat(selexor("demo", "--detach", "--port=0", "--nodes=100", "--set=selexor.rules.budget=20s")
                            .out())
                    .contains("(fulfilled)");
            Client.assertIsMainJob(Json.read(selexor("status", "--json").out(), JsonNode.class));
        } finally {
            selexor("down");
        }
    }

    @Test
    void theClientAloneReadsEveryFormatAndSaysWhatItCannotDo() throws IOException {
        Path archive = Cli.HOME.resolve("selexor-client.tar.gz");
        assertThat(Files.size(archive)).isLessThan(15_000_000);
        assertThat(Cli.run(new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", folder.toString()), "")
                        .exitCode())
                .isZero();
        Files.writeString(
                folder.resolve("lab.yaml"),
                "- {name: a, city: Paris, country: FR}\n- {name: b, city: Nice, country: FR}\n");
        Files.writeString(
                folder.resolve("lab.xml"),
                "<lab><m name='a' city='Paris' country='FR'/><m name='b' city='Nice' country='FR'/></lab>");
        Cli.run(new ProcessBuilder(Cli.pythonWith("openpyxl"), "-c", """
                import openpyxl
                book = openpyxl.Workbook()
                for row in ["name", "city", "country"], ["a", "Paris", "FR"], ["b", "Nice", "FR"]: book.active.append(row)
                book.save("lab.xlsx")""").directory(folder.toFile()), "");

        for (String file : List.of("lab.yaml", "lab.xml", "lab.xlsx")) {
            Cli.Result plan = client("plan", "1 machine in Nice", "--fleet", file, "--budget=20");
            assertThat(plan.out()).as(plan.err()).containsPattern("(?m)^b ");
        }
        assertThat(client("help").out()).contains("calendar");
        for (List<String> command : List.of(List.of("up"), List.of("topics", "--kafka=127.0.0.1:1"))) {
            Cli.Result refused = client(command.toArray(String[]::new));
            assertThat(refused.err()).startsWith("selexor: This is only the client.");
            assertThat(refused.exitCode()).isEqualTo(2);
        }
    }

    private Cli.Result client(String... arguments) {
        var command = new ProcessBuilder(Stream.concat(
                                Stream.of(folder.resolve("selexor/bin/selexor").toString()), Stream.of(arguments))
                        .toList())
                .directory(folder.toFile());
        command.environment().keySet().removeIf(variable -> variable.startsWith("SELEXOR_"));
        command.environment()
                .put(
                        "HOME",
                        Cli.CHECKOUT.resolve("tools/system-tests/target/client").toString());
        return Cli.run(command, "");
    }
}
