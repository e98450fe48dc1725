package org.selexor.seattle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.selexor.seattle.Futures.await;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.net.PfxOptions;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.seattle.frame.Frame;
import org.selexor.seattle.xmlrpc.Fault;
import org.selexor.seattle.xmlrpc.MethodCall;
import org.selexor.seattle.xmlrpc.NotSent;
import org.selexor.seattle.xmlrpc.TrustStore;
import org.selexor.seattle.xmlrpc.XmlRpcClient;
import org.selexor.seattle.xmlrpc.XmlRpcReader;
import org.selexor.seattle.xmlrpc.XmlRpcWriter;

class HostilePeerTest {
    private static final ReadLimits BRIEF = new ReadLimits(Duration.ofMillis(300), 1 << 20);
    private static final ReadLimits SMALL = new ReadLimits(Duration.ofSeconds(30), 100);
    private static final MethodCall PING = MethodCall.of("ping");
    private static final String HTTP_OK = "HTTP/1.0 200 OK\r\n\r\n";

    @RegisterExtension
    final Peer peer = new Peer();

    private Address dripping(String head) {
        return peer.answering(socket -> {
            socket.write(head);
            long timer = peer.vertx.setPeriodic(20, tick -> socket.write(" "));
            socket.closeHandler(closed -> peer.vertx.cancelTimer(timer));
        });
    }

    @Test
    void aDrippingPeerCannotStretchTheTimeLimit() {
        assertThatThrownBy(() -> await(peer.frames(BRIEF).exchange(dripping("99999\n"), new byte[0])))
                .hasMessage("No answer within 300 ms");
        assertThatThrownBy(() -> await(peer.rpc(dripping(HTTP_OK)).call(PING, BRIEF)))
                .hasMessage("No answer within 300 ms");
    }

    @Test
    void aLongReplyIsRefused() {
        assertThatThrownBy(() -> await(peer.frames(SMALL).exchange(dripping("101\n"), new byte[0])))
                .hasMessageContaining("limit of 100 bytes");
        assertThatThrownBy(() ->
                        await(peer.rpc(dripping(HTTP_OK + "x".repeat(101))).call(PING, SMALL)))
                .hasMessageContaining("limit of 100 bytes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1\n", "\n", "GetVessels\n", "00000000000000000000"})
    void aBadFrameHeaderIsRefused(String header) {
        assertThatThrownBy(() -> new Frame(100).add(Buffer.buffer(header))).isInstanceOf(SeattleException.class);
    }

    @Test
    void aFrameMayArriveByteByByte() {
        var frame = new Frame(100);
        assertThat("2\nhi"
                        .chars()
                        .mapToObj(next -> frame.add(Buffer.buffer().appendByte((byte) next))
                                .map(payload -> new String(payload, UTF_8))
                                .orElse("-")))
                .containsExactly("-", "-", "-", "hi");
    }

    @Test
    void xmlWithADoctypeIsRefused(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "secret");
        String body = "<methodResponse><params><param><value>%s</value></param></params></methodResponse>";

        assertThat(XmlRpcReader.result(body.formatted("plain").getBytes(UTF_8))).isEqualTo("plain");
        for (String entity : List.of("SYSTEM '" + secret.toUri() + "'", "'inner'")) {
            byte[] xml =
                    ("<!DOCTYPE methodResponse [<!ENTITY x " + entity + ">]>" + body.formatted("&x;")).getBytes(UTF_8);
            assertThatThrownBy(() -> XmlRpcReader.result(xml)).hasMessageContaining("DOCTYPE");
        }
    }

    @Test
    void deepXmlIsRefused() {
        assertThatThrownBy(() -> XmlRpcReader.result("<a>".repeat(100_000).getBytes(UTF_8)))
                .hasMessageContaining("nested more than");
    }

    @Test
    void markupInAnArgumentStaysText() {
        MethodCall call = MethodCall.of("m", "</string>&<x/>\r");
        assertThat(XmlRpcReader.call(XmlRpcWriter.call(call))).isEqualTo(call);
    }

    @Test
    void aDroppedReplyIsNotMistakenForACallThatNeverLeft() {
        assertThatThrownBy(() -> await(peer.rpc(peer.replying(new byte[0])).call(PING, Peer.LIMITS)))
                .isNotInstanceOfAny(NotSent.class, Fault.class);
    }

    @Test
    void tlsNeedsATrustedCertificateForThatHost(@TempDir Path folder) throws Exception {
        Path right = certificate(folder.resolve("right.p12"), "ip:127.0.0.1");
        Path otherHost = certificate(folder.resolve("other.p12"), "dns:other.invalid");
        Path pem = folder.resolve("right.pem");
        keytool(right, "-exportcert", "-rfc", "-file", pem.toString());

        assertThat(callOverTls(right, Optional.of(right))).isEqualTo("pong");
        assertThat(callOverTls(right, Optional.of(pem))).isEqualTo("pong");
        assertThatThrownBy(() -> callOverTls(right, Optional.empty())).isInstanceOf(NotSent.class);
        assertThatThrownBy(() -> callOverTls(otherHost, Optional.of(otherHost))).isInstanceOf(NotSent.class);
    }

    private Object callOverTls(Path serverKey, Optional<Path> trusted) {
        var options = new HttpServerOptions()
                .setSsl(true)
                .setKeyCertOptions(
                        new PfxOptions().setPath(serverKey.toString()).setPassword("password"));
        HttpServer server = await(peer.vertx
                .createHttpServer(options)
                .exceptionHandler(refusedByClient -> {})
                .requestHandler(request -> request.response().end(Buffer.buffer(XmlRpcWriter.result("pong"))))
                .listen(0, "127.0.0.1"));
        var client = new XmlRpcClient(
                peer.vertx,
                URI.create("https://127.0.0.1:" + server.actualPort() + "/"),
                trusted.map(file -> new TrustStore(file, Optional.of("password"))));
        return await(client.call(PING, Peer.LIMITS));
    }

    private static Path certificate(Path store, String name) throws Exception {
        keytool(store, "-genkeypair", "-keyalg", "EC", "-dname", "CN=test", "-ext", "san=" + name);
        return store;
    }

    private static void keytool(Path store, String... arguments) throws Exception {
        var command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/keytool"));
        command.addAll(List.of(arguments));
        command.addAll(List.of("-keystore", store.toString(), "-storepass", "password", "-alias", "test"));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    }
}
