package org.selexor.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.selexor.seattle.Futures.await;

import io.vertx.core.Vertx;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.selexor.seattle.Address;
import org.selexor.seattle.ReadLimits;
import org.selexor.seattle.SeattleKey;
import org.selexor.seattle.Transcript;
import org.selexor.seattle.clearinghouse.Auth;
import org.selexor.seattle.clearinghouse.ClearinghouseClient;
import org.selexor.seattle.node.VesselList;
import org.selexor.seattle.xmlrpc.MethodCall;
import org.selexor.seattle.xmlrpc.XmlRpcClient;
import org.selexor.simulator.testbed.Node;
import org.selexor.simulator.testbed.Place;
import org.selexor.simulator.testbed.Testbed;
import org.selexor.simulator.testbed.User;
import org.selexor.simulator.testbed.Vessel.Kind;

/** A running simulator with the nodes and users of the recordings, and a clock that only a test moves. */
final class RecordedTestbed implements AutoCloseable {
    static final ReadLimits LIMITS = new ReadLimits(Duration.ofSeconds(30), 1 << 20);

    final Vertx vertx = Vertx.vertx();
    final AtomicLong now = new AtomicLong(1_800_000_000_000L);
    final Simulator.Ports ports;
    /** Touch it only while no call is under way. */
    final Testbed testbed;

    RecordedTestbed(Path folder) throws IOException {
        InstantSource clock = () -> Instant.ofEpochMilli(now.get());
        String recorded =
                new String(Transcript.payload(new Transcript("nodemanager/getvessels-all-free").response()), UTF_8);
        Map<String, SeattleKey> owners = VesselList.parse(recorded).vessels().stream()
                .collect(toMap(VesselList.VesselEntry::name, VesselList.VesselEntry::owner));
        var testbed =
                new Testbed(SeattleKey.parse(Transcript.cast("state key", "public key")), owners.get("v2"), clock);
        for (char letter = 'A'; letter <= 'D'; letter++) {
            var node = new Node(SeattleKey.parse(node(letter)), owners.get("v4"), address(letter), Node.Naming.ADDRESS);
            node.add("v2", Kind.SERVICE, List.of());
            node.add("v9", Kind.EXTRA, List.of());
            node.add(
                    "v4", Kind.STANDARD, List.of(63116, 63121, 63130, 63140, 63141, 63142, 63144, 63162, 63166, 63177));
            Stream.of("v6", "v8", "v10").forEach(name -> node.add(name, Kind.STANDARD, List.of(63100)));
            testbed.add(node);
        }
        testbed.locate("192.0.2.10", new Place("US", "Seattle", 47.66059999999999, -122.2919));
        testbed.locate("198.51.100.10", new Place("CH", "Zürich", 47.36670000000001, 8.550000000000011));
        testbed.locate("203.0.113.10", new Place("JP", null, 35.69, 139.69));
        Map.of("alice", 10, "bob", 10, "carol", 2)
                .forEach((name, credits) -> testbed.put(new User(
                        name,
                        auth(name).apiKey(),
                        SeattleKey.parse(Transcript.cast(name, "public key")),
                        63100,
                        credits)));
        var behaviour = new SimulatorSettings();
        behaviour.set("latency", "0");
        behaviour.set("hung-node-wait", "10ms");
        behaviour.set("cleanup", "1h");
        var simulator = new Simulator(
                testbed, behaviour, clock, folder.resolve("ledger.jsonl"), new Simulator.Ports(0, 0, 0, 0));
        await(vertx.deployVerticle(simulator));
        this.testbed = testbed;
        ports = simulator.ports();
    }

    static String node(char letter) {
        return Transcript.cast("node " + letter, "node key");
    }

    static Address address(char letter) {
        return new Address("127.0." + (letter - 'A' + 1) + ".1", 1224);
    }

    static Auth auth(String name) {
        return new Auth(name, Transcript.cast(name, "api key"));
    }

    XmlRpcClient rpc(String path) {
        return new XmlRpcClient(vertx, URI.create("http://127.0.0.1:" + ports.http() + path), Optional.empty());
    }

    ClearinghouseClient clearinghouse() {
        return new ClearinghouseClient(rpc("/xmlrpc/"), LIMITS);
    }

    Object control(String method, Object... arguments) {
        return await(rpc("/control/").call(MethodCall.of(method, arguments), LIMITS));
    }

    Socket connect(int port) throws IOException {
        var socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(30_000);
        return socket;
    }

    /** Sends recorded bytes as they are, and reads until the server closes. */
    byte[] exchange(int port, byte[] request) throws IOException {
        try (Socket socket = connect(port)) {
            socket.getOutputStream().write(request);
            return socket.getInputStream().readAllBytes();
        }
    }

    @Override
    public void close() {
        await(vertx.close());
    }
}
