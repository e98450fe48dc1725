package org.selexor.catalog.address;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.datagram.DatagramSocket;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selexor.api.fleet.NodeType;
import org.selexor.catalog.Configs;
import org.selexor.catalog.node.Location;
import org.selexor.catalog.node.Site;

class SitesTest {
    private static final String HOST = "127.1.2.3";
    private static final Location FROM_SERVER = new Location("JP", null, null, null);

    private final Vertx vertx = Vertx.vertx();
    private final AtomicInteger serverCalls = new AtomicInteger();

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        join(vertx.close());
    }

    private static <T> T join(Future<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }

    private Sites sites(String... settings) {
        return new Sites(vertx, Configs.of(settings), host -> {
            serverCalls.incrementAndGet();
            return Future.succeededFuture(FROM_SERVER);
        });
    }

    @Test
    void readsBothLayoutsAndBothFamilies() throws IOException {
        Path flat = Mmdb.write(
                folder.resolve("v4.mmdb"),
                4,
                Map.of(
                        "country_code",
                        "US",
                        "city",
                        "Seattle (Northeast Seattle)",
                        "latitude",
                        47.6f,
                        "longitude",
                        -122.3f));
        Path nested = Mmdb.write(
                folder.resolve("v6.mmdb"),
                6,
                Map.of(
                        "country",
                        Map.of("iso_code", "CH"),
                        "city",
                        Map.of("names", Map.of("en", "Zürich")),
                        "location",
                        Map.of("latitude", 47.37, "longitude", 8.55)));
        Path networks = Mmdb.write(folder.resolve("asn.mmdb"), 4, Map.of("autonomous_system_number", 64_496));
        Sites sites = sites("geo-databases=" + flat + "," + networks + "," + nested);

        assertThat(join(sites.of(HOST, Optional.empty())))
                .isEqualTo(new Site(
                        HOST,
                        new Location("US", "Seattle", 47.6, -122.3),
                        NodeType.UNKNOWN,
                        null,
                        Map.of("asn", "64496")));
        assertThat(join(sites.of("2001:db8::1", Optional.empty())))
                .isEqualTo(new Site(
                        "2001:db8::1", new Location("CH", "Zürich", 47.37, 8.55), NodeType.UNKNOWN, null, Map.of()));
        assertThat(serverCalls).hasValue(0);
        assertThat(join(sites("geo-databases=" + flat).of("192.0.2.1", Optional.empty()))
                        .location())
                .isEqualTo(FROM_SERVER);
    }

    @Test
    void dropsTheDistrictInTheNestedLayoutToo() throws IOException {
        Path nested = Mmdb.write(
                folder.resolve("nested.mmdb"),
                4,
                Map.of(
                        "country",
                        Map.of("iso_code", "US"),
                        "city",
                        Map.of("names", Map.of("en", "Seattle (Northeast Seattle)"))));

        assertThat(join(sites("geo-databases=" + nested).of(HOST, Optional.empty()))
                        .location())
                .isEqualTo(new Location("US", "Seattle", null, null));
    }

    @Test
    void asksTheServerOnceForAnAddress() {
        Site first = join(sites().of(HOST, Optional.empty()));
        assertThat(join(sites().of(HOST, Optional.of(first)))).isEqualTo(first);
        assertThat(serverCalls).hasValue(1);

        join(sites().of("127.1.2.4", Optional.of(first)));
        assertThat(serverCalls).hasValue(2);
    }

    @ParameterizedTest
    @CsvSource({
        "cs.example.edu,UNIVERSITY",
        "x.ox.AC.UK.,UNIVERSITY",
        "reduce.example.com,UNKNOWN",
        "edu.example.com,UNKNOWN",
        "example.edu.example,UNKNOWN",
        "planetlab2.example.edu,TESTBED",
        "a-b.dsl.example.net,HOME",
        "landslide.example.net,UNKNOWN",
        "'',UNKNOWN"
    })
    void aNamePatternMatchesWholeLabels(String name, NodeType type) {
        assertThat(new NodeTypes(Map.of()).of(HOST, name)).isEqualTo(type);
    }

    @Test
    void aRangeWinsOverANameAndConfiguredNamesReplaceTheUsualOnes() {
        var types =
                new NodeTypes(Configs.of("node-types.home.ranges=127.1.0.0/16", "node-types.university.names=campus")
                        .nodeTypes());

        assertThat(types.of(HOST, "a.campus.example")).isEqualTo(NodeType.HOME);
        assertThat(types.of("127.2.0.1", "a.campus.example")).isEqualTo(NodeType.UNIVERSITY);
        assertThat(types.of("127.2.0.1", "example.edu")).isEqualTo(NodeType.UNKNOWN);
    }

    @Test
    void looksAReverseNameUpOnce() {
        var queries = new AtomicInteger();
        DatagramSocket server = vertx.createDatagramSocket();
        server.handler(query -> {
            queries.incrementAndGet();
            byte[] name = "\2cs\7example\3edu\0".getBytes(US_ASCII);
            // The query, marked as a reply with one PTR answer for the name that it asked about.
            Buffer reply = query.data()
                    .copy()
                    .setByte(2, (byte) 0x81)
                    .setByte(7, (byte) 1)
                    .appendBytes(new byte[] {(byte) 0xC0, 12, 0, 12, 0, 1, 0, 0, 0, 60, 0, (byte) name.length})
                    .appendBytes(name);
            server.send(reply, query.sender().port(), "127.0.0.1");
        });
        Sites sites = sites(
                "reverse-dns=true",
                "dns-server=127.0.0.1:"
                        + join(server.listen(0, "127.0.0.1")).localAddress().port());

        Site site = join(sites.of(HOST, Optional.empty()));

        assertThat(site.type()).isEqualTo(NodeType.UNIVERSITY);
        assertThat(join(sites.of(HOST, Optional.of(site)))).isEqualTo(site);
        assertThat(queries).hasValue(1);
    }
}
