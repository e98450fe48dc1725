package org.selexor.system.pool;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.each;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.selexor.model.Json;
import org.selexor.model.Topic;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Topics;

/** Loads of a pool's inventory, by upload and from its file. Each test leaves the lab's own machines in force. */
@Timeout(300)
class PoolInventoryIT {
    private static final String CATALOG = "vessel-catalog-service";

    private static Lab lab;

    private final Client admin = lab.admin;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        lab = new Lab(folder);
    }

    @AfterAll
    static void stop() {
        lab.stopWithNoDeadLetters();
    }

    private Client.Answer load(String rows, String query) {
        return admin.send("PUT", "/inventory" + query, Lab.HEADER + rows);
    }

    @Test
    void aLoadShowsItsChangesFreesNoLeaseAndIsRefusedWhenBad() throws IOException {
        String path = admin.ask("1 machine with name=load-1; keep for 1 hour");
        admin.outcome(path, "fulfilled");
        String edited = Lab.MACHINES
                .replaceFirst("load-1,.*\n", "load-3,,load,r1,,,\n")
                .replace("load-2,,load,r2", "load-2,,load,r9");

        load("", "").expect(400);
        load(Lab.MACHINES + "load-1,,load,r1,,,\n", "").expect(400);
        assertThat(load("load-1,,load,r1,,,\n", "").expect(409).path("detail").asText())
                .contains("--force");
        assertThat(load(edited, "?dryRun=true").expect(200).path("applied").asBoolean())
                .isFalse();
        assertThat(admin.machine("load-3").isMissingNode()).isTrue();

        lab.awaitMachine("load-1", "/holder/user", "admin");
        assertThat(load(Lab.MACHINES.replace("load-1,,", "renamed,load-1,"), "")
                        .expect(409)
                        .path("detail")
                        .asText())
                .contains("load-1 is held");

        JsonNode changes = load(edited, "").expect(200);
        assertThat(List.of("added", "changed", "removed", "stillHeld"))
                .map(field -> changes.path(field).toString().replace('"', '\''))
                .containsExactly(
                        "['load-3']",
                        "[{'machine':'load-2','changes':['rack: r2 -> r9']}]",
                        "['load-1']",
                        "['load-1']");
        assertThat(each(admin.plan("'text': '1 machine with rack=r9'"), "label"))
                .containsExactly("load-2");
        assertThat(lab.awaitMachine("load-1", "/holder/user", "admin")
                        .path("reason")
                        .asText())
                .contains("removed");

        // The upload stands until the file changes, and a pass with no news makes no event.
        lab.refresh();
        long version = versionOf("load-2");
        lab.refresh();
        assertThat(load(edited, "").expect(200).path("changed")).isEmpty();
        assertThat(versionOf("load-2")).isEqualTo(version);
        assertThat(admin.history(path)).containsExactly("accepted", "acquired");

        admin.release(path);
        assertThat(lab.clean("load", true)).containsExactly("load-1");
        eventually().until(() -> admin.machine("load-1").isMissingNode());

        Files.writeString(lab.file, Lab.HEADER);
        lab.refresh();
        assertThat(admin.get("/inventory").expect(200).path("problem").asText()).contains("lists no machines");
        Files.writeString(lab.file, Lab.HEADER + Lab.MACHINES + "\n");
        lab.refresh();
        assertThat(admin.get("/inventory").expect(200).path("problem").isNull()).isTrue();
        assertThat(admin.machine("load-1").path("state").asText()).isEqualTo("free");
    }

    private static long versionOf(String machine) {
        try {
            return Long.parseLong(lab.stack
                    .query(CATALOG, "select version from nodes where node_key = '" + machine + "'")
                    .get(0));
        } catch (IOException | SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Test
    void ofLoadsAtOnceEachIsAppliedWholeAndTheLastStands() {
        IntStream.range(0, 3)
                .mapToObj(rack -> Lab.MACHINES.replaceAll("(?m)^(load-\\d,,load),r\\d", "$1,new-" + rack))
                .map(machines -> CompletableFuture.runAsync(
                        () -> load(machines, "").expect(200), task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);

        String rack = admin.machine("load-1").at("/attributes/rack").asText();
        assertThat(rack).startsWith("new-");
        assertThat(admin.machine("load-2").at("/attributes/rack").asText()).isEqualTo(rack);
        assertThat(load(Lab.MACHINES, "").expect(200).findValues("changes"))
                .hasSize(2)
                .allSatisfy(change -> assertThat(change.get(0).asText()).startsWith("rack: " + rack + " -> "));
    }

    @Test
    void anUploadOverridesAnEarlierEditOfTheFileThatNoPassHasSeen() throws IOException {
        String original = Files.readString(lab.file);
        Files.writeString(lab.file, original.replace("load-2,,load,r2", "load-2,,load,edited"));
        load(Lab.MACHINES.replace("load-2,,load,r2", "load-2,,load,uploaded"), "")
                .expect(200);
        lab.refresh();
        assertThat(admin.machine("load-2").at("/attributes/rack").asText()).isEqualTo("uploaded");

        Files.writeString(lab.file, original);
        lab.refresh();
        assertThat(admin.machine("load-2").at("/attributes/rack").asText()).isEqualTo("r2");
    }

    @Test
    void aPassThatBeganBeforeALoadDoesNotUndoIt() throws Exception {
        String oneBatch = IntStream.range(0, 1_000)
                .mapToObj("filler-%d,,filler,r1,,,\n"::formatted)
                .collect(joining());
        String before = Lab.MACHINES + oneBatch + "last,,last,r1,,,\n";
        String after = Lab.MACHINES + oneBatch + "last,,last,r9,,,\n";
        load(before, "").expect(200);

        // The pass stops in its first batch, at a locked row that it must mend. The load changes only the second.
        try (Connection lock = lab.stack.connect(CATALOG)) {
            lock.setAutoCommit(false);
            lock.createStatement().execute("select from nodes where node_key = 'filler-0' for key share");
            lab.stack.query(CATALOG, "update nodes set host = 'damaged' where node_key = 'filler-0' returning id");
            admin.post("/catalog/refresh", "").expect(202);
            eventually()
                    .until(() -> !lab.stack
                            .query(CATALOG, "select pid from pg_locks where not granted and locktype = 'transactionid'")
                            .isEmpty());
            load(after, "").expect(200);
        }
        lab.refresh();
        load(Lab.MACHINES, "?force=true").expect(200);

        assertThat(Topics.read(lab.stack, Topic.VESSELS))
                .filteredOn(record -> record.key().equals("last") && record.value() != null)
                .map(record -> Json.read(record.value(), JsonNode.class)
                        .at("/data/attributes/rack")
                        .asText())
                .containsExactly("r1", "r9");
    }
}
