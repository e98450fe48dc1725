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
    Optional<List<String>> advertiseServers();

    /** The Clearinghouse's {@code twopercent} state key, as {@code <e> <n>}. */
    Optional<String> stateKey();

    /** A SOCKS5 proxy for reaching nodes, as {@code host:port}. */
    Optional<String> nodeProxy();

    /** Loopback, private and other non-public ranges in which nodes may be probed. */
    Optional<List<CidrAddress>> allowedRanges();

    /** {@code .mmdb} files of cities and of networks. */
    Optional<List<Path>> geoDatabases();

    /** Seattle's GeoIP server, for addresses that the files do not have. */
    Optional<URI> geoipUrl();

    /** Certificates to trust for an https GeoIP server, in place of the JVM's. */
    Optional<Path> geoipTrustStore();

    Optional<String> geoipTrustStorePassword();

    /** A JSON file of further attributes: an object of names and values for each address. */
    Optional<Path> attributesFile();

    /** By node type: testbed, university or home. */
    Map<String, NodeTypeConfig> nodeTypes();

    /** Whether to look up the reverse DNS name of each node, to work out the node's type. */
    @WithDefault("true")
    boolean reverseDns();

    /** The DNS server for reverse lookups, as {@code host:port}, in place of the system's. */
    Optional<String> dnsServer();

    /** The time from one pass to the next. */
    @WithDefault("10m")
    Duration refresh();

    /** How many nodes are probed at once. */
    @WithDefault("2048")
    int concurrency();

    /** The time that one node may take in a pass, and the limit of one call to a server. */
    @WithDefault("15s")
    Duration timeout();

    /** How many passes in a row a node must miss to be offline. */
    @WithDefault("3")
    int offlineAfter();

    /** How long after its last answer an offline node is removed. */
    @WithDefault("7d")
    Duration retention();

    /** How long a vessel that the Clearinghouse refused is not offered. */
    @WithDefault("15m")
    Duration withholdRefused();

    /** How long a vessel whose handle the Clearinghouse did not know is not offered. */
    @WithDefault("6h")
    Duration withholdUnknown();

    /** How long a vessel that has been held must show no user key before it is offered again. */
    @WithDefault("5s")
    Duration wipeMargin();

    interface NodeTypeConfig {
        /** Nodes with an address in these ranges are of this type. */
        Optional<List<CidrAddress>> ranges();

        /** Nodes whose reverse DNS name matches one of these patterns are of this type. */
        Optional<List<String>> names();
    }
}
