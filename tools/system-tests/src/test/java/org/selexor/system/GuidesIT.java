package org.selexor.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.selexor.system.harness.Cli;

/** Runs each guide's shell commands as they are written, but for the addresses, which become free ports on loopback. */
class GuidesIT {
    private static final Pattern COMMANDS = Pattern.compile("(?ms)^```sh\\n(.*?)^```");

    /** Stands for the checkout. */
    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        Cli.run("down", "--data", folder.resolve("lab").toString());
    }

    private static String freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return String.valueOf(socket.getLocalPort());
        }
    }

    private String follow(String guide) throws IOException {
        String script = COMMANDS.matcher(Files.readString(Cli.CHECKOUT.resolve("docs/guides/" + guide)))
                .results()
                .map(block -> block.group(1))
                .collect(joining())
                .replace("0.0.0.0", "127.0.0.1")
                .replace("lab.example.org", "localhost");
        Map<String, String> ports = Map.of("8080", freePort(), "8443", freePort());
        Files.createSymbolicLink(folder.resolve("selexor"), Cli.HOME.resolve("bin/selexor"));
        Files.createSymbolicLink(folder.resolve("examples"), Cli.CHECKOUT.resolve("examples"));
        ProcessBuilder shell = Cli.command()
                .command(
                        "bash",
                        "-euo",
                        "pipefail",
                        "-c",
                        Pattern.compile("8080|8443").matcher(script).replaceAll(port -> ports.get(port.group())))
                .directory(folder.toFile());
        shell.environment().put("XDG_CONFIG_HOME", folder.resolve("config").toString());
        Cli.Result result = Cli.run(shell, "", Cli.WHOLE_SUITE);
        assertThat(result.exitCode()).as(result.out() + result.err()).isZero();
        return result.out();
    }

    @Test
    void shareALab() throws IOException {
        Cli.needs("openssl");

        assertThat(follow("share-a-lab.md"))
                .contains("fulfilled, 2 of 2 machines")
                .containsPattern("gpu-01 +booking +\\S+T09:00:00\\S+ +\\S+T12:00:00\\S+ +alice");
    }

    @Test
    void useItFromCi() throws IOException {
        Cli.needs("curl");

        assertThat(follow("use-it-from-ci.md")).containsPattern("Testing rpi4-\\S+ rpi4-\\S+ with traffic from gen-0");
    }

    @Test
    void chooseFromAFile() throws IOException {
        assertThat(follow("choose-from-a-file.md"))
                .contains(
                        "which is the most possible",
                        "Only 2 machines with gpu A100 can be had. Ask for 2.",
                        "exit code 1");
        assertThat(folder.resolve("chosen.csv")).content().hasLineCount(5);
    }
}
