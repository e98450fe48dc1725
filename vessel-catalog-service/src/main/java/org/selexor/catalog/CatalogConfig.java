package org.selexor.catalog;

import io.smallrye.common.net.CidrAddress;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Nothing here defaults to a host: the historical Seattle names may belong to anyone now. */
@ConfigMapping(prefix = "selexor.catalog")
public interface CatalogConfig {
    /** The advertise servers, as {@code host:port}. */
    List<String> advertiseServers();

    /** The Clearinghouse's {@code twopercent} state key, as {@code <e> <n>}. */
    String stateKey();

    /** Seattle's GeoIP server. Without it, locations are unknown. */
    Optional<URI> geoipUrl();

    /** Certificates to trust for an https GeoIP server, in place of the JVM's. */
    Optional<Path> geoipTrustStore();

    Optional<String> geoipTrustStorePassword();

    /** A SOCKS5 proxy for reaching nodes, as {@code host:port}. */
    Optional<String> nodeProxy();

    /** Loopback, private and other non-public ranges in which nodes may be probed. */
    Optional<List<CidrAddress>> allowedRanges();

    /** By node type: testbed, university or home. */
    Map<String, NodeTypeConfig> nodeTypes();

    /** The time from one pass to the next. */
    @WithDefault("10m")
    Duration refresh();

    /** How many nodes are probed at once. */
    @WithDefault("256")
    int concurrency();

    /** The time limit of one call to a node or server. */
    @WithDefault("15s")
    Duration timeout();

    /** How long a vessel that the Clearinghouse refused is not offered. */
    @WithDefault("15m")
    Duration withholdRefused();

    /** How long a vessel whose handle the Clearinghouse did not know is not offered. */
    @WithDefault("6h")
    Duration withholdUnknown();

    interface NodeTypeConfig {
        /** Nodes with an address in these ranges are of this type. */
        List<CidrAddress> ranges();
    }
}
