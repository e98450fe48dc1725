package org.selexor.system.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.each;
import static org.selexor.system.harness.Client.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.selexor.model.TimeFormats;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;

/** Bookings on a pool that sets a second aside for cleaning. */
@Timeout(300)
class BookingIT {
    private static final Duration HOUR = Duration.ofHours(1);
    private final Instant tomorrow = Instant.now().plus(Duration.ofDays(1)).truncatedTo(ChronoUnit.HOURS);

    private static Lab lab;

    private final Client admin = lab.admin;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        lab = new Lab(
                folder,
                "--set=selexor.ledger.cleaning-time=1s",
                "--set=selexor.ledger.booking-horizon=30d",
                "--set=selexor.ledger.longest-booking=2d");
    }

    @AfterAll
    static void stop() {
        lab.stopWithNoDeadLetters();
    }

    private static String fields(String sentence, Instant start, Duration length) {
        return "'text': '%s', 'startAt': '%s', 'keepFor': '%s', 'timeZone': 'Asia/Tokyo'"
                .formatted(sentence, start, length);
    }

    private static String book(Client user, String sentence, Instant start, Duration length) {
        String path = user.submit(fields(sentence, start, length));
        assertThat(user.outcome(path, "waiting").has("booked")).isTrue();
        return path;
    }

    private static List<String> booked(Client user, String path) {
        return user.get(path).json().path("booked").findValuesAsText("label");
    }

    private static Instant time(JsonNode json, String field) {
        return Instant.parse(json.path(field).asText());
    }

    private static Instant inSeconds(int seconds) {
        return Instant.now().plusSeconds(seconds).truncatedTo(ChronoUnit.SECONDS);
    }

    private JsonNode entries(String machine) {
        return admin.get("/calendar?machine=" + machine + "&from=" + inSeconds(-3600))
                .expect(200)
                .at("/items/0/entries");
    }

    @Test
    void oneThatCannotBeHeldIsOfferedTheEarliestTimeWhichCanBe() {
        String first = book(admin, "2 machines with use=race", tomorrow, HOUR);
        Instant clean = tomorrow.plus(HOUR).plusSeconds(1);

        assertThat(time(admin.plan(fields("1 machine with use=race", tomorrow, HOUR)), "expectedAt"))
                .isEqualTo(clean);
        JsonNode refused =
                admin.outcome(admin.submit(fields("1 machine with use=race", clean.minusSeconds(1), HOUR)), "failed");
        assertThat(time(refused, "expectedAt")).isEqualTo(clean);
        assertThat(refused.at("/explanation/message").asText())
                .endsWith("The earliest time that works is " + TimeFormats.inWords(clean, "Asia/Tokyo") + ".")
                .contains("JST");
        assertThat(time(
                        admin.outcome(
                                admin.ask(refused.at("/explanation/suggestion/text")
                                        .asText()),
                                "waiting"),
                        "expectedAt"))
                .isEqualTo(clean);
        book(admin, "2 machines with use=race", tomorrow.minus(HOUR).minusSeconds(1), HOUR);

        admin.cancel(first);
        admin.awaitStatus(first, "cancelled");
        book(admin, "2 machines with use=race", tomorrow, HOUR);
    }

    @Test
    void ofManyWhoBookOneMachineAtOnceOneGetsIt() {
        List<Client> users = IntStream.range(0, 6)
                .mapToObj(n -> admin.newUser("rival" + n, 1))
                .toList();

        List<String> outcomes = users.parallelStream()
                .map(user -> {
                    String path = user.submit(fields("1 machine with use=turn", tomorrow, HOUR));
                    return eventually()
                            .until(
                                    () -> user.get(path).json().path("status").asText(),
                                    status -> status.matches("waiting|failed"));
                })
                .toList();

        assertThat(outcomes).containsOnlyOnce("waiting");
    }

    @Test
    void noLeaseRunsIntoOne() {
        Instant start = inSeconds(7200);
        book(admin, "1 machine with use=end", start, HOUR);

        JsonNode refused = admin.outcome(admin.ask("1 machine with use=end; keep for 2 hours"), "failed");
        assertThat(time(refused, "expectedAt")).isEqualTo(start.plus(HOUR).plusSeconds(1));
        assertThat(refused.at("/explanation/message").asText())
                .contains("is booked by admin from", "shorter than 2 hours may fit");
        String waiting = admin.ask("1 machine with use=end; keep for 2 hours; wait up to 1 day");
        eventually()
                .until(() -> admin.get(waiting)
                        .json()
                        .at("/waitingOn/message")
                        .asText()
                        .contains("booked by admin until"));
        String brief = admin.ask("1 machine with use=end; keep for 1 hour");
        admin.outcome(brief, "fulfilled");

        assertThat(admin.post(brief + "/extend", "{'by': 'PT2H'}")
                        .expect(409)
                        .path("detail")
                        .asText())
                .contains(
                        "A booking by admin",
                        "cannot move",
                        "can be kept until " + TimeFormats.inWords(start.minusSeconds(1), null));
        admin.post(brief + "/extend", "{'by': 'PT30M'}").expect(202);
        assertThat(entries("end-1").findValuesAsText("kind"))
                .containsExactly("lease", "cleaning", "booking", "cleaning");
    }

    @Test
    void extensionsThatFollowEachOtherAddUpAndADrainEndsThem() {
        String path = admin.ask("1 machine with use=lost; keep for 1 hour");
        Instant end = time(admin.outcome(path, "fulfilled"), "keepUntil");

        admin.post(path + "/extend", "{'by': 'PT1H'}").expect(202);

        assertThat(time(admin.post(path + "/extend", "{'by': 'PT1H'}").expect(202), "keepUntil"))
                .isEqualTo(end.plus(HOUR).plus(HOUR));
        admin.post(lab.drainPath("lost-1"), "{'reason': 'new disk'}").expect(200);
        assertThat(admin.post(path + "/extend", "{'by': 'PT1H'}")
                        .expect(409)
                        .path("detail")
                        .asText())
                .contains("has been drained", "and no longer");
    }

    @Test
    void aRenewalStopsShortOfABookingThatCannotMove() {
        String holding = admin.ask("1 machine with use=extend");
        Instant end = Instant.parse(
                each(admin.outcome(holding, "fulfilled"), "expiresAt").get(0));
        book(admin, "1 machine with use=extend", end.plusSeconds(1), HOUR);
        eventually().until(() -> Instant.now().plus(Duration.ofHours(4)).isAfter(end.plusSeconds(2)));

        admin.post(holding + "/renew", "").expect(202);

        eventually().until(() -> admin.history(holding).contains("renewal_failed"));
        assertThat(time(entries("extend-1").path(0), "until")).isEqualTo(end);
    }

    @Test
    void anExtensionMovesTheBookingInItsWay() {
        String holding = admin.ask("1 machine with name=finish-1; keep for 1 hour");
        admin.outcome(holding, "fulfilled");
        String booking = admin.submit(
                fields("1 machine with use=finish", inSeconds(7200), HOUR) + ", 'prefer': {'0': ['finish-1:v1']}");
        admin.outcome(booking, "waiting");
        assertThat(booked(admin, booking)).containsExactly("finish-1");

        admin.post(holding + "/extend", "{'by': 'PT3H'}").expect(202);

        eventually().until(() -> booked(admin, booking).equals(List.of("finish-2")));
        assertThat(admin.get(booking + "/history").json().findValuesAsText("message"))
                .endsWith("The booking has moved from finish-1 to finish-2.");
    }

    @Test
    void itMovesWithinItsRulesOffAMachineThatIsDrainedOrRemovedAndElseItsOwnerIsToldAtOnce() throws IOException {
        String path = admin.submit(fields("2 machines with use=evict in different racks", tomorrow, HOUR)
                + ", 'prefer': {'0': ['evict-1:v1', 'evict-2:v1']}");
        admin.outcome(path, "waiting");

        admin.post(lab.drainPath("evict-1"), "{'reason': 'new disk'}").expect(200);
        eventually().until(() -> Set.copyOf(booked(admin, path)).equals(Set.of("evict-2", "evict-3")));
        admin.send("PUT", "/inventory", Files.readString(lab.file).replaceFirst("evict-3,.*\\n", ""))
                .expect(200);
        JsonNode stuck = eventually().until(() -> admin.get(path).json(), json -> json.has("explanation"));
        assertThat(stuck.path("status").asText()).isEqualTo("waiting");
        assertThat(stuck.at("/explanation/message").asText())
                .startsWith("evict-3 ")
                .contains("No other machines");
        assertThat(entries("evict-1").findValuesAsText("reason")).containsExactly("new disk");

        admin.delete(lab.drainPath("evict-1")).expect(200);
        eventually().until(() -> !admin.get(path).json().has("explanation"));
        assertThat(booked(admin, path)).containsExactlyInAnyOrder("evict-1", "evict-2");
    }

    @Test
    void itStartsAfterARestartAndTheNextStartsOnlyOnACleanMachine() throws IOException {
        Instant start = inSeconds(10);
        String first = book(admin, "1 machine with use=expire", start, HOUR);
        lab.stack.restart("acquisition-service");

        JsonNode begun = admin.awaitStatus(first, "fulfilled");
        assertThat(time(begun, "updatedAt")).isAfterOrEqualTo(start);
        assertThat(time(begun, "keepUntil")).isEqualTo(start.plus(HOUR));
        assertThat(each(begun, "label")).containsExactly("expire-1");

        admin.release(first);
        String second = book(admin, "1 machine with use=expire", inSeconds(8), HOUR);
        eventually()
                .until(() -> admin.get(second)
                        .json()
                        .at("/explanation/message")
                        .asText()
                        .startsWith("expire-1 is still being cleaned."));
        assertThat(lab.clean("expire", true)).containsExactly("expire-1");
        admin.awaitStatus(second, "fulfilled");
    }

    @Test
    void creditsAreCountedAtEachMoment() {
        Client poor = admin.newUser("poor", 2);
        Instant start = inSeconds(7200);
        book(poor, "2 machines with use=quota", start, HOUR);

        book(poor, "2 machines with use=share", start.plus(HOUR), HOUR);
        JsonNode refused = poor.outcome(poor.submit(fields("1 machine with use=load", start, HOUR)), "failed");
        assertThat(refused.at("/explanation/reason").asText()).isEqualTo("not_enough_credits");
        assertThat(time(refused, "expectedAt")).isEqualTo(start.plus(HOUR).plus(HOUR));
        poor.outcome(poor.ask("1 machine with use=load; keep for 3 hours"), "failed");
        String brief = poor.ask("1 machine with use=load; keep for 1 hour");
        poor.outcome(brief, "fulfilled");
        assertThat(poor.post(brief + "/extend", "{'by': 'PT2H'}")
                        .expect(409)
                        .path("detail")
                        .asText())
                .startsWith("A booking of yours needs the credits. The request can be kept until "
                        + TimeFormats.inWords(start, null));
    }

    @Test
    void theLimitsAreSettings() {
        Map.of(
                        fields("1 machine", tomorrow.plus(Duration.ofDays(30)), HOUR),
                                "This pool books 30 days ahead at most",
                        fields("1 machine", tomorrow, Duration.ofDays(3)), "this pool books for at most 2 days",
                        fields("1 machine", inSeconds(-600), HOUR), "has passed")
                .forEach((fields, message) -> assertThat(admin.post("/requests", "{" + fields + "}")
                                .expect(400)
                                .path("detail")
                                .asText())
                        .contains(message));
        admin.get("/calendar?from=" + tomorrow + "&to=" + tomorrow).expect(400);
        admin.get("/calendar?rack=r1").expect(400);
    }

    private Cli.Result inKolkata(String command, String... arguments) {
        ProcessBuilder builder = lab.selexor(command, arguments);
        builder.environment().put("TZ", "Asia/Kolkata");
        Cli.Result result = Cli.run(builder, "");
        assertThat(result.exitCode()).as(result.err()).isZero();
        return result;
    }

    @Test
    void theCommandLineBooksInItsOwnZoneAndShowsTheCalendar() {
        LocalDate day = LocalDate.now(ZoneOffset.UTC).plusDays(3);

        assertThat(inKolkata("get", "1 machine with name=cmd-1 on " + day + " 14:00 to 18:00")
                        .out())
                .contains("Booked   " + day + "T14:00:00+05:30 to " + day + "T18:00:00+05:30", "cmd-1");
        assertThat(inKolkata("calendar", "--machine", "cmd-1").out())
                .containsPattern("cmd-1 +booking +" + day + "T14:00:00.05:30 +" + day + "T18:00:00.05:30 +admin");

        String file = inKolkata("calendar", "--ical").out();
        Cli.Result read = Cli.run(new ProcessBuilder(Cli.pythonWith("icalendar"), "-c", """
                import icalendar, sys
                for e in icalendar.Calendar.from_ical(sys.stdin.read()).walk("VEVENT"):
                    print(e["SUMMARY"], e.decoded("DTSTART").isoformat(), e.decoded("DTEND").isoformat())"""), file);
        assertThat(read.out())
                .as(read.err())
                .contains("SeleXor: cmd-1 " + day + "T08:30:00+00:00 " + day + "T12:30:00+00:00");
    }

    @Test
    void runWaitsForItsBooking() {
        assertThat(inKolkata(
                                "run",
                                "1 machine with name=cmd-2 in 3 seconds for 1 minute",
                                "--",
                                "sh",
                                "-c",
                                "echo $SELEXOR_HOSTS")
                        .out())
                .isEqualTo("cmd-2\n");
    }
}
