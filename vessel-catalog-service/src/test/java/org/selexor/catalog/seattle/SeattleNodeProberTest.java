package org.selexor.catalog.seattle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.selexor.catalog.Configs;
import org.selexor.catalog.node.KnownNode;
import org.selexor.catalog.node.ProbeResult;
import org.selexor.catalog.probe.Progress;
import org.selexor.seattle.SeattleKey;
import org.selexor.seattle.frame.Frame;
import org.selexor.seattle.serialize.Deserializer;
import org.selexor.seattle.serialize.Serializer;
import org.selexor.seattle.serialize.Value.Sequence;
import org.selexor.seattle.serialize.Value.Str;

/** Against small servers on loopback that say what each test needs. */
@Timeout(60)
class SeattleNodeProberTest {
    private static final String STATE_KEY = SeattleKey.parse("3 5").advertiseKey();
    private static final String AFFIX = "a".repeat(40);

    private final Vertx vertx = Vertx.vertx();
    private final List<String> nodeCalls = new CopyOnWriteArrayList<>();
    private Progress progress;

    @AfterEach
    void stop() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    /** The server stays silent where {@code answer} gives null. */
    private int serve(Function<byte[], byte[]> answer) {
        return vertx.createNetServer()
                .connectHandler(socket -> Frame.read(socket, 1 << 16)
                        .map(answer)
                        .onSuccess(reply -> {
                            if (reply != null) {
                                socket.end(Frame.around(reply));
                            }
                        }))
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .join()
                .actualPort();
    }

    private String advertising(Map<String, List<String>> values) {
        return "127.0.0.1:"
                + serve(request -> {
                    String key = ((Str) ((Sequence) Deserializer.decode(request))
                                    .items()
                                    .get(1))
                            .text();
                    return Serializer.encode(Sequence.tuple(
                            Str.of("OK"),
                            Sequence.list(values.getOrDefault(key, List.of()).stream()
                                    .map(Str::of)
                                    .toList())));
                });
    }

    /** A node with the vessels v4 and v6, which never answers the command {@code silentOn}. */
    private int node(int modulus, String silentOn) {
        return serve(request -> {
            String command = new String(request, UTF_8);
            nodeCalls.add(command);
            String list = "Nodekey: 3 " + modulus
                    + "\nName: v9\nOwnerKey: 3 7\nUserKey: 3 5\nName: v4\nOwnerKey: 3 7\nName: v6\nOwnerKey: 3 7\nUserKey: 3 9\n";
            return command.equals(silentOn)
                    ? null
                    : ((command.equals("GetVessels") ? list : "resource messport 80\nresource connport 80\n")
                                    + "\nSuccess")
                            .getBytes(UTF_8);
        });
    }

    private List<ProbeResult> survey(List<ProbeResult> earlier, String... settings) {
        progress = new Progress(1);
        String[] all = Stream.concat(Stream.of("allowed-ranges=127.0.0.0/8"), Stream.of(settings))
                .toArray(String[]::new);
        return new SeattleNodeProber(vertx, Configs.of(all))
                .survey(earlier.stream().collect(toMap(ProbeResult::node, KnownNode::first)), progress)
                .collect()
                .asList()
                .await()
                .indefinitely();
    }

    @Test
    void mergesServersResolvesAffixNamesAndCountsWhatItSkips() {
        String one = "127.0.0.1:" + node(11, "");
        int affixPort = node(13, "");
        String relayed = "b".repeat(40);
        String first = advertising(
                Map.of(STATE_KEY, List.of(one, one, "", "junk", "NAT$00v2:1224", "c".repeat(40) + ":1224")));
        String second = advertising(Map.of(
                STATE_KEY,
                List.of(one, AFFIX + ":" + affixPort, relayed + ":1224"),
                AFFIX,
                List.of("127.0.0.1"),
                relayed + ",1224,TCP",
                List.of("(TCPRelayAffix)")));

        List<ProbeResult> seen = survey(List.of(), "advertise-servers=" + first + "," + second);

        assertThat(seen).extracting(ProbeResult::node).containsExactlyInAnyOrder("3 11", "3 13");
        assertThat(seen.get(0).vessels())
                .containsExactly(
                        new ProbeResult.SeenVessel("v4", List.of(80), false),
                        new ProbeResult.SeenVessel("v6", List.of(80), true));
        assertThat(progress.snapshot())
                .extracting("advertised", "junk", "relayed", "addresses", "answered", "calls")
                .containsExactly(7, 3, 2, 2, 2, 6);
    }

    @Test
    void probesKnownNodesWhenTheLookupFailsAndReadsResourcesOnce() {
        List<ProbeResult> first = survey(
                List.of(), "advertise-servers=" + advertising(Map.of(STATE_KEY, List.of("127.0.0.1:" + node(11, "")))));
        nodeCalls.clear();

        List<ProbeResult> second =
                survey(first, "advertise-servers=127.0.0.1:" + serve(request -> "junk".getBytes(UTF_8)));

        assertThat(second)
                .extracting(ProbeResult::vessels)
                .containsExactly(first.get(0).vessels());
        assertThat(nodeCalls).containsExactly("GetVessels");
        assertThat(progress.failedLookups).hasValue(1);
    }

    @Test
    void aSilentNodeCostsItsTimeLimitAndWhatItDidSayIsKept() {
        String servers = advertising(Map.of(
                STATE_KEY,
                Stream.of(node(11, "GetVessels"), node(13, "GetVesselResources|v6"), node(17, ""))
                        .map(port -> "127.0.0.1:" + port)
                        .toList()));

        List<ProbeResult> seen = survey(List.of(), "advertise-servers=" + servers, "timeout=3s");

        assertThat(seen.stream()
                        .map(sighting ->
                                sighting.node() + " has " + sighting.vessels().size()))
                .containsExactlyInAnyOrder("3 13 has 1", "3 17 has 2");
    }

    @Test
    void doesNotCallANodeOutsideTheAllowedRanges() {
        assertThat(survey(
                        List.of(),
                        "advertise-servers=" + advertising(Map.of(STATE_KEY, List.of("127.0.0.1:" + node(11, "")))),
                        "allowed-ranges=127.9.0.0/16"))
                .isEmpty();
        assertThat(nodeCalls).isEmpty();
        assertThat(progress.refused).hasValue(1);
    }
}
