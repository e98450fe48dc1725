package org.selexor.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
}
