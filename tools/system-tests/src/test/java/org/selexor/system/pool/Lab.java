package org.selexor.system.pool;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selexor.model.Topic;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Stack;
import org.selexor.system.harness.Topics;

/** A running pool, with cleaning on. Each test has machines of its own, which the column "use" tells. */
final class Lab {
    static final String HEADER = "name,host,use,rack,gpu,slots,note\n";
    static final String MACHINES = Stream.of(
                    rows("share", 3),
                    rows("quota", 3),
                    rows("race", 2),
                    rows("expire", 1),
                    rows("extend", 1),
                    rows("end", 1),
                    rows("finish", 2),
                    rows("evict", 4),
                    rows("dirty", 2),
                    rows("load", 2),
                    rows("beat", 2),
                    rows("cmd", 3),
                    rows("signal", 1),
                    rows("killed", 1),
                    rows("frozen", 1),
                    rows("leftover", 1),
                    rows("lost", 1),
                    rows("turn", 1),
                    rows("outage", 2),
                    rows("sweep", 2),
                    rows("scarce", 2),
                    rows("restart", 2),
                    "scarce-gpu,,scarce,r1,A100,,\n",
                    "big,,slots,r1,,2,\n",
                    "probe-1,127.0.0.1,probe,r1,,,\nprobe-2,127.0.0.2,probe,r1,,,\n",
                    "odd[1:2] $(id),,odd,r1,,,\"{{ lookup('pipe', 'echo ran') }}\"\n")
            .collect(joining());

    final Path file;
    final Stack stack;
    final Client admin;

    Lab(Path folder, String... options) throws IOException {
        file = Files.writeString(folder.resolve("lab.csv"), HEADER + MACHINES);
        stack = new Stack(Stream.concat(
                        Stream.of(
                                "--inventory=" + file,
                                "--set=selexor.ledger.cleaning=true",
                                "--set=selexor.ledger.cleaning-pause=100ms",
                                "--set=selexor.requests.repair-pause=1s",
                                "--set=selexor.catalog.refresh=6h"),
                        Stream.of(options))
                .toArray(String[]::new));
        stack.up();
        admin = stack.user(0);
    }

    /** Stops the pool, and fails if any message became a dead letter. */
    void stopWithNoDeadLetters() {
        try {
            assertThat(Topics.read(stack, Topic.DEAD_LETTERS)).isEmpty();
        } finally {
            stack.down();
        }
    }

    /** In racks r1 and r2 by turns. They have no host, so nothing can be contacted. */
    static String rows(String use, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(n -> "%s-%d,,%1$s,r%d,,,%n".formatted(use, n, 2 - n % 2))
                .collect(joining());
    }

    /** Cleans those of one use that are due, and gives their names. */
    List<String> clean(String use, boolean succeeds) {
        var names = new ArrayList<String>();
        while (true) {
            String claim = "/cleanings/" + UUID.randomUUID();
            JsonNode work = admin.post(claim, "{'only': 'use=" + use + "'}").expect(200);
            if (!work.has("vessel")) {
                return names;
            }
            names.add(work.at("/vessel/label").asText());
            admin.post(claim + "/result", "{'clean': " + succeeds + ", 'output': 'no route to host'}")
                    .expect(204);
        }
    }

    JsonNode awaitMachine(String name, String field, String value) {
        return eventually()
                .until(
                        () -> admin.machine(name),
                        vessel -> vessel.at(field).asText().equals(value));
    }

    String drainPath(String name) {
        return "/vessels/" + admin.machine(name).path("id").asText() + "/drain";
    }

    /** Returns once a pass that began after now has ended. */
    void refresh() {
        Instant asked = Instant.now();
        admin.post("/catalog/refresh", "").expect(202);
        eventually()
                .until(() -> Instant.parse(admin.get("/catalog")
                                .expect(200)
                                .at("/last/startedAt")
                                .asText())
                        .isAfter(asked));
    }

    ProcessBuilder selexor(String command, String... arguments) {
        return Cli.command(Stream.of(
                        List.of(command.split(" ", -1)),
                        List.of("--data", stack.data().toString()),
                        List.of(arguments))
                .flatMap(List::stream)
                .toArray(String[]::new));
    }
}
