package org.selexor.system.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.each;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.selexor.system.harness.Client;

/** The queue of a pool that cleans nothing. */
@Timeout(300)
class QueueIT {
    private static Lab lab;

    private final Client admin = lab.admin;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        lab = new Lab(folder, "--set=selexor.ledger.cleaning=false");
    }

    @AfterAll
    static void stop() {
        lab.stopWithNoDeadLetters();
    }

    private static JsonNode awaitWaitingFor(Client user, String path, String message) {
        return eventually()
                .until(
                        () -> user.get(path).json(),
                        json -> json.at("/waitingOn/message").asText().startsWith(message));
    }

    private static Instant time(JsonNode json, String field) {
        return Instant.parse(json.path(field).asText());
    }

    @Test
    void aYoungerRequestGoesFirstOnlyIfItDelaysNoOlderOne() {
        Client ci = admin.newUser("ci", 10);
        String holding = ci.ask("1 machine with use=share; keep for 1 hour");
        Instant end = time(ci.outcome(holding, "fulfilled"), "keepUntil");
        String large = admin.ask("3 machines with use=share; keep for 2 hours; wait up to 1 day");
        JsonNode waiting =
                awaitWaitingFor(admin, large, "Waiting for 3 machines with use \"share\", held by ci until ");
        assertThat(time(waiting, "expectedAt")).isEqualTo(end);

        JsonNode plan = ci.plan("'text': '1 machine with use=share; keep for 90 minutes'");
        assertThat(plan.path("outcome").asText()).isEqualTo("busy");
        assertThat(time(plan, "expectedAt")).isEqualTo(end.plus(Duration.ofHours(2)));
        assertThat(time(ci.outcome(ci.ask("1 machine with use=share; keep for 90 minutes"), "failed"), "expectedAt"))
                .isEqualTo(end.plus(Duration.ofHours(2)));
        String younger = ci.ask("1 machine with use=share; keep for 90 minutes; wait up to 1 day");
        awaitWaitingFor(ci, younger, "Waiting for 1 machine with use \"share\", promised to an earlier request until ");
        String brief = ci.ask("2 machines with use=share; keep for 30 minutes");
        ci.outcome(brief, "fulfilled");

        ci.release(holding);
        ci.release(brief);
        assertThat(admin.awaitStatus(large, "fulfilled").has("expectedAt")).isFalse();
        assertThat(ci.get(younger).json().path("status").asText()).isEqualTo("waiting");
        admin.release(large);
        ci.awaitStatus(younger, "fulfilled");
    }

    @Test
    void whatTheInventoryCannotMeetFailsAtOnceAndWhatIsDrainedIsWaitedFor() {
        JsonNode mistyped = admin.outcome(admin.ask("3 machines with use=race; wait up to 1 day"), "failed");
        assertThat(mistyped.at("/explanation/reason").asText()).isEqualTo("impossible");

        String drain = lab.drainPath("race-1");
        admin.post(drain, "{'reason': 'new disk'}");
        lab.awaitMachine("race-1", "/condition", "drained");
        String path = admin.ask("2 machines with use=race; wait up to 1 day");
        assertThat(awaitWaitingFor(admin, path, "Waiting for machines that are drained or offline.")
                        .has("expectedAt"))
                .isFalse();
        admin.delete(drain);
        assertThat(each(admin.awaitStatus(path, "fulfilled"), "label")).containsExactlyInAnyOrder("race-1", "race-2");
    }

    @Test
    void aRequestWaitsForItsUsersCreditsAndThatUsersYoungerOnesLeaveThem() {
        Client poor = admin.newUser("poor", 2);
        String holding = poor.ask("1 machine with name=quota-3; keep for 1 hour");
        Instant end = time(poor.outcome(holding, "fulfilled"), "keepUntil");
        String large = poor.ask("2 machines with name in (quota-1,quota-2); wait up to 1 day");

        assertThat(time(awaitWaitingFor(poor, large, "Waiting for credits."), "expectedAt"))
                .isEqualTo(end);
        assertThat(poor.outcome(poor.ask("1 machine with use=dirty; keep for 2 hours"), "failed")
                        .at("/explanation/message")
                        .asText())
                .contains("0 of 2 left, counting your bookings and waiting requests");
        String brief = admin.ask("1 machine with name=quota-1; keep for 30 minutes");
        admin.outcome(brief, "fulfilled");

        admin.release(brief);
        poor.release(holding);
        poor.awaitStatus(large, "fulfilled");
    }

    @Test
    void allLeavesOutWhatIsPromised() {
        admin.outcome(admin.ask("1 machine with name=evict-1"), "fulfilled");
        String pair = admin.ask("2 machines with name in (evict-1,evict-2); wait up to 1 day");
        eventually().until(() -> admin.get(pair).json().has("expectedAt"));

        assertThat(each(admin.outcome(admin.ask("all machines with use=evict; keep for 1 day"), "fulfilled"), "label"))
                .containsExactlyInAnyOrder("evict-3", "evict-4");
    }

    @Test
    void aCancelledRequestGivesUpItsSlot() {
        admin.outcome(admin.ask("1 machine with name=finish-1"), "fulfilled");
        String both = admin.ask("2 machines with use=finish; wait up to 1 day");
        eventually().until(() -> admin.get(both).json().has("expectedAt"));
        String one = admin.ask("1 machine with use=finish; keep for 1 day; wait up to 1 day");
        admin.outcome(one, "waiting");

        admin.cancel(both);

        assertThat(each(admin.awaitStatus(one, "fulfilled"), "label")).containsExactly("finish-2");
    }

    @Test
    void servingARequestDoesNotReadThroughPastJobsOrLeases() throws Exception {
        int past = 20_000;
        try (Connection database = lab.stack.connect("acquisition-service");
                Statement fill = database.createStatement()) {
            fill.execute("""
                    set session_replication_role = replica;
                    insert into jobs (id, username, ended_at) select 'past-' || n, 'admin', now() from generate_series(1, %1$d) n;
                    insert into leases (vessel_id, node, vessel, details, request, username, during, clear_at, notice, phase)
                    select left(md5(n::text), 16), 'past-' || n, 'v1', '{}', 'past-' || n, 'admin',
                        tstzrange(now() - interval '2 days', now() - interval '1 day'), now() - interval '1 day', interval '0', 'closed'
                    from generate_series(1, %1$d) n;
                    analyze jobs, leases""".formatted(past));
        }
        long scanned = statistic("seq_tup_read", "'jobs', 'leases'");
        long pruned = statistic("n_tup_del", "'queue'");

        String holding = admin.ask("1 machine with name=sweep-1");
        admin.outcome(holding, "fulfilled");
        String waiting = admin.ask("1 machine with name=sweep-1; wait up to 1 hour");
        admin.outcome(waiting, "waiting");
        admin.release(holding);
        admin.awaitStatus(waiting, "fulfilled");
        admin.release(waiting);

        // The slowest of the timers prunes the queue, and PostgreSQL reports its counts a little later.
        String id = admin.get(waiting).expect(200).required("id").asText();
        String ownRow = "select job from queue where job like '%" + id + "%'";
        eventually().until(() -> lab.stack.query("acquisition-service", ownRow).isEmpty());
        eventually().until(() -> statistic("n_tup_del", "'queue'") > pruned);
        assertThat(statistic("seq_tup_read", "'jobs', 'leases'") - scanned).isLessThan(past);
    }

    private static long statistic(String column, String tables) throws IOException, SQLException {
        String sum = "select sum(" + column + ") from pg_stat_user_tables where relname in (" + tables + ")";
        return Long.parseLong(lab.stack.query("acquisition-service", sum).get(0));
    }
}
