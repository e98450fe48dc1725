package org.selexor.simulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.selexor.seattle.Futures.await;
import static org.selexor.simulator.RecordedTestbed.auth;
import static org.selexor.simulator.RecordedTestbed.node;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.selexor.seattle.SeattleException;
import org.selexor.seattle.Transcript;
import org.selexor.seattle.clearinghouse.Auth;
import org.selexor.seattle.clearinghouse.ClearinghouseClient;
import org.selexor.seattle.clearinghouse.VesselInfo;
import org.selexor.seattle.xmlrpc.Fault;
import org.selexor.seattle.xmlrpc.MethodCall;
import org.selexor.seattle.xmlrpc.XmlRpcReader;

class ClearinghouseTest {
    private static final Auth ALICE = auth("alice");
    private static final String A4 = node('A') + ":v4";

    @TempDir
    Path folder;

    private RecordedTestbed simulator;

    @BeforeEach
    void start() throws IOException {
        simulator = new RecordedTestbed(folder);
    }

    @AfterEach
    void stop() {
        simulator.close();
    }

    /** One test, since each recording starts from the state that those before it left. */
    @Test
    void answersEveryRecordedRequestAsTheRealServerDid() throws IOException {
        simulator.control("set_condition", node('C'), "inactive");
        simulator.control("set_condition", node('D'), "down");
        List<String> names = Transcript.names("clearinghouse");
        assertThat(names).hasSizeGreaterThan(55);

        for (String name : names) {
            var recorded = new Transcript(name);
            arrangeFor(name.substring(name.indexOf('/') + 1));
            byte[] request = new String(recorded.request(), ISO_8859_1)
                    .replaceFirst("HTTP/1.1", "HTTP/1.0")
                    .getBytes(ISO_8859_1);
            byte[] response = simulator.exchange(simulator.ports.http(), request);

            assertThat(new String(response, UTF_8))
                    .as(name)
                    .startsWith("HTTP/1.0 200 OK")
                    .containsIgnoringCase("content-type: text/html");
            assertThat(meaning(response)).as(name).isEqualTo(meaning(recorded.response()));
        }
    }

    /** What happened between the recordings, from the index's "state beforehand". */
    private void arrangeFor(String name) {
        switch (name) {
            case "renew-over-credit" -> simulator.control("set_credits", "carol", 1);
            case "acquire-just-released" -> await(simulator.clearinghouse().release(ALICE, List.of(A4)));
            case "acquire-broken-node" -> simulator.control("set_condition", node('B'), "broken");
            case "resource-info-inactive-node" -> simulator.control("set_condition", node('B'), "inactive");
            case "resource-info-after-expiry" -> {
                simulator.control("set_condition", node('B'), "healthy");
                assertThat(await(simulator.clearinghouse().acquire(ALICE, List.of(node('B') + ":v10"))))
                        .hasSize(1);
                simulator.now.addAndGet(Duration.ofHours(4).toMillis());
            }
            case "acquire-internal-error-partial", "acquire-internal-error-partial-intended" ->
                simulator.control("set_condition", node('B'), "key_lost");
            case "acquire-hung-node" -> simulator.control("set_condition", node('B'), "hung");
            case "unknown-method-intended" -> simulator.control("set", "logging-defect", "false");
            case "html-instead-of-xml" -> simulator.control("set", "html", "true");
            default -> {}
        }
    }

    /** Leaves out what may differ: order, the seconds that the recording took, and the random padding of a cipher. */
    private static Object meaning(byte[] response) {
        Object result;
        try {
            result = XmlRpcReader.result(Transcript.httpBody(response));
        } catch (Fault fault) {
            return fault.code() + " " + fault.text();
        } catch (SeattleException notXml) {
            return new String(Transcript.httpBody(response), UTF_8).startsWith("<b>") ? "an HTML note" : notXml;
        }
        if (result instanceof List<?> infodicts) {
            return infodicts.stream()
                    .map(infodict -> {
                        var members = new HashMap<Object, Object>((Map<?, ?>) infodict);
                        members.compute("expires_in_seconds", (key, seconds) -> (Integer) seconds / 60);
                        return members;
                    })
                    .collect(groupingBy(members -> members, counting()));
        }
        return result instanceof String text && text.matches("\\d+")
                ? decryptedByAlice(text).replaceFirst("^\u0001\\p{Alnum}{20}!", "key ")
                : result;
    }

    private static String decryptedByAlice(String cipher) {
        List<BigInteger> key = Stream.of(Transcript.cast("alice", "private key").split(" "))
                .map(BigInteger::new)
                .toList();
        return new String(
                new BigInteger(cipher)
                        .modPow(key.get(0), key.get(1).multiply(key.get(2)))
                        .toByteArray(),
                US_ASCII);
    }

    @Test
    void anAcquireGoesOnAfterADisconnectAndOnlyReleaseWaitsForIt() {
        ClearinghouseClient client = simulator.clearinghouse();
        String b4 = node('B') + ":v4";
        simulator.control("set", "latency", "8s");
        simulator.control("order_mishap", "alice", "acquire_specific_vessels", "hang_up_early");

        assertThatThrownBy(() -> await(client.acquire(ALICE, List.of(A4, b4)))).isNotInstanceOf(Fault.class);
        assertThat(await(client.resourceInfo(ALICE))).isEmpty();
        await(client.release(ALICE, List.of(A4)));
        assertThat(await(client.resourceInfo(ALICE)))
                .extracting(VesselInfo::handle)
                .containsExactly(b4);
    }

    @Test
    void exactlyOneOfThreeRacingUsersWins() {
        simulator.control("set", "latency", "20ms");
        var calls = Stream.of("alice", "bob", "carol")
                .map(name -> simulator.clearinghouse().acquire(auth(name), List.of(A4)))
                .toList();

        assertThat(calls.stream().map(call -> await(call).size())).containsExactlyInAnyOrder(1, 0, 0);
    }

    @Test
    void leasesKeysAndRetiredNamesSurviveARestart() throws IOException {
        await(simulator.clearinghouse().acquire(ALICE, List.of(A4)));
        String renamed = (String) simulator.control("resplit", node('B') + ":v4");
        await(simulator.clearinghouse().acquire(ALICE, List.of(renamed)));
        Object newKey = await(simulator
                .rpc("/xmlrpc/")
                .call(
                        MethodCall.of("regenerate_api_key", Map.of("username", "alice", "api_key", ALICE.apiKey())),
                        RecordedTestbed.LIMITS));
        stop();
        start();

        assertThat(await(simulator.clearinghouse().resourceInfo(new Auth("alice", (String) newKey))))
                .extracting(VesselInfo::handle)
                .containsExactlyInAnyOrder(A4, renamed);
        assertThatThrownBy(() -> await(simulator.clearinghouse().resourceInfo(ALICE)))
                .hasMessage("The server does not accept this user name and API key.");
        assertThatThrownBy(() -> await(simulator.clearinghouse().release(auth("bob"), List.of(node('B') + ":v4"))))
                .hasMessage("The server refused the call as invalid.");
    }

    @Test
    void keysThatWereStoredAsNumbersAreRead() throws IOException {
        await(simulator.clearinghouse().acquire(ALICE, List.of(A4)));
        stop();
        Path ledger = folder.resolve("ledger.jsonl");
        String asText = Files.readAllLines(ledger).get(0);
        String asNumbers = asText.replaceAll("(exponent|modulus)\":\"(\\d+)\"", "$1\":$2");
        assertThat(asNumbers).isNotEqualTo(asText);
        Files.writeString(ledger, Files.readString(ledger).replace(asText, asNumbers));

        start();
        await(simulator.clearinghouse().release(ALICE, List.of(A4)));

        JsonNode users =
                new ObjectMapper().readTree(Files.readAllLines(ledger).get(0)).path("users");
        assertThat(users).isEqualTo(new ObjectMapper().readTree(asText).path("users"));
    }

    @Test
    void aReleaseSurvivesARestartAndHalfALineIsSkipped() throws IOException {
        String b4 = node('B') + ":v4";
        await(simulator.clearinghouse().acquire(ALICE, List.of(A4, b4)));
        await(simulator.clearinghouse().release(ALICE, List.of(A4)));

        stop();
        Files.writeString(folder.resolve("ledger.jsonl"), "{\"handle\":\"1", StandardOpenOption.APPEND);
        start();

        assertThat(await(simulator.clearinghouse().resourceInfo(ALICE)))
                .extracting(VesselInfo::handle)
                .containsExactly(b4);
    }

    @Test
    void theServersOwnChoiceFailsWhenTooFewVesselsAreFree() {
        Function<Integer, Object> acquire = count -> await(simulator
                .rpc("/xmlrpc/")
                .call(
                        MethodCall.of(
                                "acquire_resources",
                                Map.of("username", "alice", "api_key", ALICE.apiKey()),
                                Map.of("number_of_nodes", count)),
                        RecordedTestbed.LIMITS));

        assertThat((List<?>) acquire.apply(2)).hasSize(2);
        assertThatThrownBy(() -> acquire.apply(11)).hasMessage("The server has too few free vessels of that kind.");
    }
}
