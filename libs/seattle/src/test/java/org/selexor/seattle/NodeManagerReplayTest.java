package org.selexor.seattle;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.selexor.seattle.Futures.await;

import io.vertx.core.Future;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.seattle.node.NodeManagerClient;
import org.selexor.seattle.node.Resources;
import org.selexor.seattle.node.VesselList;
import org.selexor.seattle.node.VesselList.VesselEntry;

class NodeManagerReplayTest {
    @RegisterExtension
    final Peer peer = new Peer();

    private final NodeManagerClient client = new NodeManagerClient(peer.frames(Peer.LIMITS));

    private <T> T replay(String name, Function<Address, Future<T>> call) {
        var recorded = new Transcript("nodemanager/" + name);
        try {
            return await(call.apply(peer.replying(recorded.response())));
        } finally {
            assertThat(Transcript.payload(peer.request)).isEqualTo(Transcript.payload(recorded.request()));
        }
    }

    @ParameterizedTest
    @CsvSource({"all-free,''", "one-taken,v4", "just-released,v4 v6", "after-cleanup,''"})
    void findsTheAcquirableVesselsAndWhichAreTaken(String name, String taken) {
        VesselList list = replay("getvessels-" + name, client::vessels);
        List<VesselEntry> acquirable = list.acquirable(SeattleKey.parse(Transcript.cast("state key", "public key")));

        assertThat(list.nodeKey()).hasToString(Transcript.cast("node A", "node key"));
        assertThat(acquirable).extracting(VesselEntry::name).containsExactlyInAnyOrder("v4", "v6", "v8", "v10");
        assertThat(acquirable.stream()
                        .filter(vessel -> !vessel.users().isEmpty())
                        .map(VesselEntry::name)
                        .collect(joining(" ")))
                .isEqualTo(taken);
        assertThat(list.acquirable(SeattleKey.parse("3 5"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"twopercent,v4", "twopercent-2,v6", "extra,v9", "v2,v2"})
    void readsEveryRecordedKindOfVessel(String name, String vessel) {
        assertThat(replay("resources-" + name, node -> client.resources(node, vessel))
                        .ports())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void readsPorts() {
        assertThat(replay("resources-twopercent", node -> client.resources(node, "v4"))
                        .ports())
                .containsExactly(63116, 63121, 63130, 63140, 63141, 63142, 63144, 63162, 63166, 63177);
    }

    @Test
    void countsAPortOnlyIfBothProtocolsHaveIt() {
        assertThat(Resources.parse("resource messport 1.0\nresource connport 1\nresource connport 2")
                        .ports())
                .containsExactly(1);
    }

    @Test
    void skipsComments() {
        assertThat(Resources.parse(replay("offcut", node -> client.call(node, "GetOffcutResources")))
                        .ports())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "resources-unknown-vessel,GetVesselResources|v99,No such vessel",
        "resources-no-argument,GetVesselResources,Internal Error",
        "unknown-command,Frobnicate,Unknown Call"
    })
    void reportsErrors(String name, String command, String error) {
        assertThatThrownBy(() -> replay(name, node -> client.call(node, command)))
                .hasMessage("The node refused: " + error);
    }

    @Test
    void reportsAConnectionClosedWithNoReply() {
        Address node = peer.replying(new Transcript("nodemanager/bad-frame").response());
        assertThatThrownBy(() -> await(client.vessels(node))).hasMessageContaining("Closed before");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Nodekey: 5 3",
                "Nodekey: 3 5\nName: v1:x\nOwnerKey: 3 5",
                "Nodekey: 3 5\nName: v1",
                "Nodekey: 3 5\nName: v1\nOwnerKey: 3 5\nName: v1\nOwnerKey: 3 5"
            })
    void refusesAMalformedVesselList(String body) {
        assertThatThrownBy(() -> VesselList.parse(body)).isInstanceOf(SeattleException.class);
    }
}
