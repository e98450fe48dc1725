package org.selexor.seattle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.selexor.seattle.Futures.await;

import io.vertx.core.Future;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.selexor.seattle.clearinghouse.AccountInfo;
import org.selexor.seattle.clearinghouse.Auth;
import org.selexor.seattle.clearinghouse.ClearinghouseClient;
import org.selexor.seattle.clearinghouse.Faults;
import org.selexor.seattle.clearinghouse.VesselInfo;
import org.selexor.seattle.geoip.GeoIpClient;
import org.selexor.seattle.geoip.GeoIpRecord;
import org.selexor.seattle.xmlrpc.Fault;
import org.selexor.seattle.xmlrpc.MethodCall;
import org.selexor.seattle.xmlrpc.Struct;
import org.selexor.seattle.xmlrpc.XmlRpcClient;
import org.selexor.seattle.xmlrpc.XmlRpcReader;

class XmlRpcReplayTest {
    private static final Auth ALICE = new Auth("alice", Transcript.cast("alice", "api key"));
    private static final String NODE_A = Transcript.cast("node A", "node key");
    private static final Pattern FAULT_CODE = Pattern.compile("(?s)<fault>.*<int>(\\d+)</int>");
    private static final Pattern HANDLE = Pattern.compile("<name>handle</name>\\s*<value><string>([^<]*)");

    /** Calls that the typed client cannot make. */
    private static final Pattern ILL_TYPED =
            Pattern.compile("not-a-|member-missing|not-string|unknown-method|argument-count|public-key");

    @RegisterExtension
    final Peer peer = new Peer();

    static Stream<String> calls() {
        return Transcript.names("clearinghouse").stream().filter(name -> !name.matches(".*(http-get|malformed-xml)"));
    }

    private XmlRpcClient rpc(String name) {
        return peer.rpc(peer.replying(new Transcript(name).response()));
    }

    private ClearinghouseClient clearinghouse(String name) {
        return new ClearinghouseClient(rpc("clearinghouse/" + name), Peer.LIMITS);
    }

    private static MethodCall callIn(byte[] httpRequest) {
        return XmlRpcReader.call(Transcript.httpBody(httpRequest));
    }

    @ParameterizedTest
    @MethodSource("calls")
    void sendsTheRecordedCallAndReadsTheRecordedAnswer(String name) {
        var recorded = new Transcript(name);
        MethodCall call = callIn(recorded.request());
        String answer = new String(recorded.response(), UTF_8);
        Future<?> result = ILL_TYPED.matcher(name).find()
                ? rpc(name).call(call, Peer.LIMITS)
                : typed(new ClearinghouseClient(rpc(name), Peer.LIMITS), call);

        Matcher fault = FAULT_CODE.matcher(answer);
        if (fault.find()) {
            assertThat(catchThrowableOfType(Fault.class, () -> await(result)).code())
                    .isEqualTo(Integer.parseInt(fault.group(1)));
        } else if (!answer.contains("<methodResponse>")) {
            assertThatThrownBy(() -> await(result)).hasMessageStartingWith("Not XML-RPC");
        } else if (await(result) instanceof List<?> vessels) {
            assertThat(vessels.stream()
                            .map(vessel -> ((VesselInfo) vessel).handle())
                            .toList())
                    .isEqualTo(HANDLE.matcher(answer)
                            .results()
                            .map(match -> match.group(1))
                            .toList());
        }
        assertThat(callIn(peer.request)).isEqualTo(call);
    }

    private static Future<?> typed(ClearinghouseClient client, MethodCall call) {
        if (call.arguments().get(0) instanceof String username) {
            return client.encryptedApiKey(username);
        }
        Struct members = Struct.of(call.arguments().get(0));
        var auth = new Auth(members.get("username", String.class), members.get("api_key", String.class));
        Supplier<List<String>> handles = () -> ((List<?>) call.arguments().get(1))
                .stream().map(String.class::cast).toList();
        return switch (call.method()) {
            case "get_account_info" -> client.accountInfo(auth);
            case "get_resource_info" -> client.resourceInfo(auth);
            case "acquire_specific_vessels" -> client.acquire(auth, handles.get());
            case "release_resources" -> client.release(auth, handles.get());
            case "renew_resources" -> client.renew(auth, handles.get());
            default -> throw new AssertionError(call);
        };
    }

    @Test
    void readsTheAnswersToBrokenRequests() {
        assertThatThrownBy(() -> await(clearinghouse("http-get").accountInfo(ALICE)))
                .hasMessageStartingWith("Not XML-RPC");
        assertThatThrownBy(() -> await(clearinghouse("malformed-xml").accountInfo(ALICE)))
                .isInstanceOfSatisfying(
                        Fault.class, fault -> assertThat(fault.code()).isOne());
    }

    @Test
    void readsEveryField() {
        assertThat(await(clearinghouse("account-info").accountInfo(ALICE)))
                .isEqualTo(new AccountInfo("alice", 63100, 10));
        assertThat(await(clearinghouse("resource-info-inactive-node").resourceInfo(ALICE)))
                .containsExactly(new VesselInfo(
                        Transcript.cast("node B", "node key") + ":v10", Duration.ofSeconds(14_399), false));
    }

    @Test
    void picksTheBadHandleOutOfAFault() {
        Function<String, Optional<String>> badHandle = name -> Faults.badHandle(catchThrowableOfType(
                Fault.class, () -> await(clearinghouse(name).acquire(ALICE, List.of()))));

        assertThat(badHandle.apply("acquire-unknown-vessel")).contains(NODE_A + ":v99");
        assertThat(badHandle.apply("acquire-malformed-handle")).contains("127.0.1.1:1224:v8");
        assertThat(badHandle.apply("acquire-empty-list")).isEmpty();
    }

    private Optional<GeoIpRecord> locate(String name, String address) {
        try {
            return await(new GeoIpClient(rpc("geoip/" + name), Peer.LIMITS).locate(address));
        } finally {
            assertThat(callIn(peer.request)).isEqualTo(callIn(new Transcript("geoip/" + name).request()));
        }
    }

    @Test
    void readsEveryKindOfGeoIpAnswer() {
        assertThat(locate("us-city", "192.0.2.10"))
                .contains(new GeoIpRecord("US", "Seattle", 47.66059999999999, -122.2919));
        assertThat(locate("non-ascii-city", "198.51.100.10").orElseThrow().city())
                .isEqualTo("Zürich");
        assertThat(locate("country-only", "203.0.113.10")).contains(new GeoIpRecord("JP", null, 35.69, 139.69));
        assertThat(locate("unknown-address", "127.0.1.1")).isEmpty();
        assertThat(locate("private-address", "10.1.2.3")).isEmpty();
        assertThatThrownBy(() -> locate("not-an-address", "example")).isInstanceOf(Fault.class);
    }
}
