package org.selexor.seattle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.selexor.seattle.Futures.await;

import io.vertx.core.buffer.Buffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.selexor.seattle.advertise.AdvertiseClient;
import org.selexor.seattle.frame.Frame;
import org.selexor.seattle.serialize.Deserializer;
import org.selexor.seattle.serialize.Serializer;
import org.selexor.seattle.serialize.Value;
import org.selexor.seattle.serialize.Value.Sequence;
import org.selexor.seattle.serialize.Value.Str;

class AdvertiseReplayTest {
    @RegisterExtension
    final Peer peer = new Peer();

    static List<String> recordings() {
        return Transcript.names("advertise").stream()
                .filter(name -> !requestOf(name).get(0).equals(Str.of("PUT")))
                .toList();
    }

    private static List<Value> requestOf(String name) {
        return ((Sequence) Deserializer.decode(Transcript.payload(new Transcript(name).request()))).items();
    }

    private AdvertiseClient clientOf(Transcript recorded) {
        return new AdvertiseClient(peer.frames(Peer.LIMITS), peer.replying(recorded.response()));
    }

    @ParameterizedTest
    @MethodSource("recordings")
    void sendsTheRecordedRequestAndReadsTheRecordedReply(String name) {
        var recorded = new Transcript(name);
        List<Value> items = requestOf(name);
        String key = ((Str) items.get(1)).text();
        AdvertiseClient client = clientOf(recorded);

        if (recorded.response().length == 0) {
            assertThatThrownBy(() -> await(client.lookUp(key, 1))).hasMessageContaining("Closed before");
            return;
        }
        List<String> values =
                await(client.lookUp(key, ((Value.Int) items.get(2)).value().intValue()));
        Value reply = Sequence.tuple(
                Str.of("OK"), Sequence.list(values.stream().map(Str::of).toList()));
        assertThat(Frame.around(Serializer.encode(reply)).getBytes()).isEqualTo(recorded.response());
        // Always a tuple, since only one of the two servers takes a list.
        assertThat(Deserializer.decode(Transcript.payload(peer.request)))
                .isEqualTo(new Sequence(Value.Kind.TUPLE, items));
    }

    @Test
    void spellsAPublicKeyAsTheServerStoresIt() {
        var recorded = new Transcript("advertise/central-get-many");
        SeattleKey stateKey = SeattleKey.parse(Transcript.cast("state key", "public key"));

        assertThat(await(clientOf(recorded).lookUp(stateKey.advertiseKey(), AdvertiseClient.ALL)))
                .containsExactlyInAnyOrder("127.0.1.1:1224", "127.0.2.1:1224", "127.0.3.1:1224", "127.0.4.1:1224");
        assertThat(peer.request).isEqualTo(recorded.request());
    }

    @Test
    void asksAgainWhenTheServerIgnoresTheFirstRequest() {
        var asked = new AtomicInteger();
        Address server = peer.answering(socket -> {
            if (asked.incrementAndGet() > 1) {
                socket.end(Buffer.buffer(new Transcript("advertise/central-get-many").response()));
            }
        });
        var patient = new ReadLimits(Duration.ofDays(1), Peer.LIMITS.bytes());

        assertThat(await(new AdvertiseClient(peer.frames(patient), server).lookUp("k", 9)))
                .hasSize(4);
        assertThat(asked).hasValue(2);
    }

    @Test
    void tellsDottedAddressesFromNamesAndJunk() {
        List<String> values = await(
                clientOf(new Transcript("advertise/central-get-odd-values")).lookUp("k", 9));

        assertThat(values).hasSize(5);
        assertThat(values.stream()
                        .flatMap(value -> Address.parse(value).stream())
                        .map(Address::isIpv4))
                .containsExactlyInAnyOrder(true, false, false);
        assertThat(new Address("0177.0.0.1", 1).isIpv4()).isFalse();
        assertThat(Address.parse("192.0.2.1:65536")).isEmpty();
    }
}
