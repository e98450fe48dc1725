package org.selexor.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.selexor.fleet.table.ReadOptions;

/** Reads text as a fleet file. In it, {@code ~} is a line break. */
final class Sample {
    private Sample() {}

    static Fleet read(String text) {
        return read(text.replace('~', '\n').getBytes(UTF_8), ReadOptions.NONE);
    }

    static Fleet read(byte[] bytes, ReadOptions options) {
        try {
            return FleetFile.read("fleet", new ByteArrayInputStream(bytes), options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ReadOptions choosing(String list) {
        return new ReadOptions(Map.of(), Map.of(), Map.of(), Optional.of(list), false);
    }

    static List<String> labels(Fleet fleet) {
        return fleet.machines().stream().map(machine -> machine.node().label()).toList();
    }

    static List<String> values(Fleet fleet, String attribute) {
        return fleet.machines().stream()
                .map(machine -> machine.node().attributes().get(attribute))
                .toList();
    }

    /** Runs a program that a user may not have. CI must have it. */
    static byte[] output(Path folder, String... command) throws IOException, InterruptedException {
        Process process;
        try {
            var builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectError(folder.resolve("errors").toFile());
            builder.environment().putAll(Map.of("LC_ALL", "C.UTF-8", "HOME", folder.toString()));
            process = builder.start();
        } catch (IOException missing) {
            assertThat(System.getenv("CI"))
                    .as("%s is missing, and CI may skip nothing", command[0])
                    .isNull();
            System.err.println("SKIPPED the tests that need " + command[0] + ".");
            return Assumptions.abort();
        }
        process.getOutputStream().close();
        byte[] output = process.getInputStream().readAllBytes();
        int status = process.waitFor();
        String errors = Files.readString(folder.resolve("errors"));
        Assumptions.assumeFalse(errors.contains("ModuleNotFoundError") && System.getenv("CI") == null, errors);
        assertThat(status).as(errors).isZero();
        return output;
    }
}
