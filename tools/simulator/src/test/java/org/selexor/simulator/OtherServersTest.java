package org.selexor.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.selexor.seattle.Futures.await;
import static org.selexor.simulator.RecordedTestbed.address;
import static org.selexor.simulator.RecordedTestbed.auth;
import static org.selexor.simulator.RecordedTestbed.node;

import io.vertx.core.Future;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.seattle.Address;
import org.selexor.seattle.ReadLimits;
import org.selexor.seattle.Transcript;
import org.selexor.seattle.advertise.AdvertiseClient;
import org.selexor.seattle.frame.FrameClient;
import org.selexor.seattle.node.NodeManagerClient;
import org.selexor.seattle.node.VesselList;
import org.selexor.seattle.serialize.Deserializer;
import org.selexor.seattle.serialize.Serializer;
import org.selexor.seattle.serialize.Value;
import org.selexor.seattle.serialize.Value.Sequence;
import org.selexor.seattle.serialize.Value.Str;
import org.selexor.seattle.xmlrpc.Fault;
import org.selexor.seattle.xmlrpc.XmlRpcReader;

class OtherServersTest {
    private RecordedTestbed simulator;
    private NodeManagerClient nodes;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        simulator = new RecordedTestbed(folder);
        nodes = nodeClient(RecordedTestbed.LIMITS);
    }

    @AfterEach
    void stop() {
        simulator.close();
    }

    private NodeManagerClient nodeClient(ReadLimits limits) {
        return new NodeManagerClient(new FrameClient(
                simulator.vertx, limits, Optional.of(new Address("127.0.0.1", simulator.ports.socks()))));
    }

    /** Under the key "k", for 9 seconds. */
    private void announce(int port, String value) {
        Value put = Sequence.tuple(Str.of("PUT"), Str.of("k"), Str.of(value), Value.Int.of(9));
        var frames = new FrameClient(simulator.vertx, RecordedTestbed.LIMITS, Optional.empty());
        assertThat(Deserializer.decode(await(frames.exchange(new Address("127.0.0.1", port), Serializer.encode(put)))))
                .isEqualTo(Str.of("OK"));
    }

    private static Set<List<Object>> amountsIn(String resources) {
        return resources
                .lines()
                .filter(line -> line.startsWith("resource"))
                .map(line -> line.split("\\s+", -1))
                .map(words -> List.<Object>of(words[1], Double.parseDouble(words[2])))
                .collect(Collectors.toSet());
    }

    private AdvertiseClient advertise(int port) {
        return new AdvertiseClient(
                new FrameClient(simulator.vertx, RecordedTestbed.LIMITS, Optional.empty()),
                new Address("127.0.0.1", port));
    }

    private static String recordedBody(String name) {
        return new String(Transcript.payload(new Transcript("nodemanager/" + name).response()), UTF_8)
                .replaceFirst("\nSuccess$", "");
    }

    private void assertVesselsAsRecorded(String name) {
        assertThat(await(nodes.vessels(address('A'))).vessels())
                .containsExactlyInAnyOrderElementsOf(
                        VesselList.parse(recordedBody(name)).vessels());
    }

    @Test
    void aNodeShowsTheHoldersKeyUntilCleanup() {
        List<String> a4 = List.of(node('A') + ":v4");
        assertVesselsAsRecorded("getvessels-all-free");
        await(simulator.clearinghouse().acquire(auth("alice"), a4));
        assertVesselsAsRecorded("getvessels-one-taken");
        await(simulator.clearinghouse().release(auth("alice"), a4));
        assertVesselsAsRecorded("getvessels-one-taken");

        simulator.control("set_condition", node('A'), "inactive");
        simulator.testbed.cleanUp(Duration.ZERO);
        assertVesselsAsRecorded("getvessels-one-taken");
        simulator.control("set_condition", node('A'), "healthy");
        simulator.testbed.cleanUp(Duration.ZERO);
        assertVesselsAsRecorded("getvessels-after-cleanup");
    }

    @Test
    void aStandardVesselHasTheRecordedResources() {
        assertThat(amountsIn(await(nodes.call(address('A'), "GetVesselResources|v4"))))
                .isNotEmpty()
                .isEqualTo(amountsIn(recordedBody("resources-twopercent")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"resources-unknown-vessel", "resources-no-argument", "unknown-command", "bad-frame"})
    void aNodeGivesTheRecordedErrors(String name) throws IOException {
        var recorded = new Transcript("nodemanager/" + name);
        try (var socket = new Socket(new Proxy(
                Proxy.Type.SOCKS, new InetSocketAddress(InetAddress.getLoopbackAddress(), simulator.ports.socks())))) {
            socket.connect(new InetSocketAddress(address('A').host(), 1224));
            socket.getOutputStream().write(recorded.request());
            assertThat(socket.getInputStream().readAllBytes()).isEqualTo(recorded.response());
        }
    }

    @Test
    void aNodeClosesTwoOfEightSimultaneousConnections() {
        simulator.control("set", "node-latency", "1h");
        var closed = new CountDownLatch(2);
        List<Future<VesselList>> calls = IntStream.range(0, 8)
                .mapToObj(i -> nodes.vessels(address('A')).onFailure(cause -> closed.countDown()))
                .toList();

        assertThat(closed)
                .satisfies(
                        latch -> assertThat(latch.await(20, TimeUnit.SECONDS)).isTrue());
        assertThat(calls).filteredOn(Future::isComplete).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"down,FAILURE|REFUSED", "hung,No answer", "babbling,No answer"})
    void aSickNodeGivesNoAnswer(String condition, String message) {
        simulator.control("set_condition", node('A'), condition);
        NodeManagerClient client =
                condition.equals("down") ? nodes : nodeClient(new ReadLimits(Duration.ofMillis(500), 1 << 20));

        assertThatThrownBy(() -> await(client.vessels(address('A')))).hasMessageFindingMatch(message);
    }

    @Test
    void onlyCentralObeysMaxvalsAndLosesAnEntryOnRenewal() {
        AdvertiseClient central = advertise(simulator.ports.central());
        AdvertiseClient centralV2 = advertise(simulator.ports.centralV2());
        for (String value : List.of("x", "y", "z", "x")) {
            announce(simulator.ports.central(), value);
            announce(simulator.ports.centralV2(), value);
        }

        assertThat(await(central.lookUp("k", 9))).containsExactly("x", "y", "x");
        assertThat(await(central.lookUp("k", 2))).containsExactly("x", "y");
        assertThat(await(centralV2.lookUp("k", 2))).containsExactly("x", "y", "z");
        assertThat(await(centralV2.lookUp("%all", 9))).contains("z", "127.0.1.1:1224");
        simulator.now.addAndGet(9_000);
        assertThat(await(centralV2.lookUp("k", 9))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "central-get-one",
                "central-get-none",
                "central-get-key-as-e-n",
                "central-get-key-without-L",
                "central-put",
                "central-get-as-list",
                "central-v2-get-one",
                "central-v2-put",
                "central-v2-bad-maxvals-0",
                "central-v2-bad-verb",
                "central-v2-get-as-list"
            })
    void anAdvertiseServerGivesTheRecordedBytes(String name) throws IOException {
        var recorded = new Transcript("advertise/" + name);
        int port = name.contains("v2") ? simulator.ports.centralV2() : simulator.ports.central();

        assertThat(simulator.exchange(port, recorded.request())).isEqualTo(recorded.response());
    }

    @ParameterizedTest
    @CsvSource({"central-bad-verb,0", "central-bad-maxvals-0,0", "central-get-one,1600"})
    void centralLeavesABadOrLateRequestUnanswered(String name, int delay) throws IOException {
        try (Socket socket = simulator.connect(simulator.ports.central())) {
            await(advertise(simulator.ports.central()).lookUp("accepted after the first connection", 1));
            simulator.now.addAndGet(delay);
            socket.getOutputStream().write(new Transcript("advertise/" + name).request());
            socket.setSoTimeout(300);

            assertThatThrownBy(() -> socket.getInputStream().read()).isInstanceOf(SocketTimeoutException.class);
        }
    }

    static List<String> geoIpRecordings() {
        return Transcript.names("geoip");
    }

    @ParameterizedTest
    @MethodSource("geoIpRecordings")
    void geoIpAnswersAsRecorded(String name) throws IOException {
        var recorded = new Transcript(name);
        byte[] request = new String(recorded.request(), UTF_8)
                .replace("POST / ", "POST /geoip/ ")
                .getBytes(UTF_8);

        assertThat(geoIpMeaning(simulator.exchange(simulator.ports.http(), request)))
                .isEqualTo(geoIpMeaning(recorded.response()));
    }

    private static Object geoIpMeaning(byte[] response) {
        try {
            Object result = XmlRpcReader.result(Transcript.httpBody(response));
            return result instanceof Map<?, ?> record
                    ? List.of(
                            record.keySet(),
                            Stream.of("country_code", "country_code3", "city", "latitude", "longitude", "faultCode")
                                    .map(record::get)
                                    .toList())
                    : result;
        } catch (Fault fault) {
            return fault.code() + fault.text();
        }
    }
}
