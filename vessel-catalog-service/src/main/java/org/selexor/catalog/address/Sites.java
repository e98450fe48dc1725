package org.selexor.catalog.address;

import io.netty.resolver.dns.DnsServerAddressStreamProviders;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.dns.DnsClient;
import io.vertx.core.dns.DnsClientOptions;
import io.vertx.core.dns.DnsException;
import io.vertx.core.dns.DnsResponseCode;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.catalog.CatalogConfig;
import org.selexor.catalog.node.Location;
import org.selexor.catalog.node.Site;

/**
 * Looks up a node's location, type and attributes by its address. A GeoIP or DNS server's answer is reused for as long
 * as the node keeps that address.
 */
public final class Sites {
    private static final int MAX_NAME_LENGTH = 253;
    private static final long DNS_MILLIS = 3_000;

    private final Vertx vertx;
    private final GeoDatabases databases;
    private final Function<String, Future<Location>> geoServer;
    private final Optional<DnsClient> dns;
    private final NodeTypes types;
    private final AttributesFile facts;

    public Sites(Vertx vertx, CatalogConfig config, Function<String, Future<Location>> geoServer) {
        this.vertx = vertx;
        this.geoServer = geoServer;
        databases = new GeoDatabases(config.geoDatabases().orElse(List.of()));
        dns = config.reverseDns()
                ? Optional.of(vertx.createDnsClient(dnsOptions(config.dnsServer())))
                : Optional.empty();
        types = new NodeTypes(config.nodeTypes());
        facts = config.attributesFile().map(AttributesFile::read).orElse(AttributesFile.NONE);
    }

    private static DnsClientOptions dnsOptions(Optional<String> server) {
        var options = new DnsClientOptions().setQueryTimeout(DNS_MILLIS);
        if (server.isPresent()) {
            URI address = URI.create("dns://" + server.get());
            return options.setHost(address.getHost()).setPort(address.getPort() < 0 ? 53 : address.getPort());
        }
        InetSocketAddress system = DnsServerAddressStreamProviders.platformDefault()
                .nameServerAddressStream("")
                .next();
        return options.setHost(system.getAddress().getHostAddress()).setPort(system.getPort());
    }

    /** Never fails: what cannot be found out stays unknown, and is tried again in the next pass. */
    public Future<Site> of(String host, Optional<Site> earlier) {
        Optional<Site> same = earlier.filter(site -> site.host().equals(host));
        var nothing = new GeoDatabases.Found(Location.UNKNOWN, Optional.empty());
        Future<GeoDatabases.Found> local = databases.isEmpty()
                ? Future.succeededFuture(nothing)
                : warned(host, vertx.executeBlocking(() -> databases.lookUp(host), false))
                        .otherwise(nothing);
        Future<Location> location = local.compose(found -> Stream.of(
                        found.location(), same.map(Site::location).orElse(Location.UNKNOWN))
                .filter(known -> !known.equals(Location.UNKNOWN))
                .findFirst()
                .map(Future::succeededFuture)
                .orElseGet(() -> warned(host, geoServer.apply(host)).otherwise(Location.UNKNOWN)));
        Future<Optional<String>> name = same.map(Site::reverseName)
                .map(known -> Future.succeededFuture(Optional.of(known)))
                .orElseGet(() -> reverseName(host));
        return Future.all(location, name).map(both -> {
            var attributes = new TreeMap<String, String>();
            local.result().asn().ifPresent(asn -> attributes.put(Attribute.ASN.name(), asn));
            attributes.putAll(facts.byHost().getOrDefault(host, Map.of()));
            return new Site(
                    host,
                    location.result(),
                    types.of(host, name.result().orElse("")),
                    name.result().orElse(null),
                    attributes,
                    facts.labels().getOrDefault(host, attributes.getOrDefault("name", host)),
                    facts.typesOf(attributes.keySet()));
        });
    }

    /** The reverse DNS name: "" if the address has none, and an empty Optional if DNS did not answer. */
    private Future<Optional<String>> reverseName(String host) {
        return dns.map(client -> client.reverseLookup(host)
                        .map(name -> Optional.of(
                                name != null && name.length() <= MAX_NAME_LENGTH && name.matches("[\\w.-]+")
                                        ? name
                                        : ""))
                        .otherwise(failure ->
                                failure instanceof DnsException refusal && refusal.code() == DnsResponseCode.NXDOMAIN
                                        ? Optional.of("")
                                        : Optional.empty()))
                .orElseGet(() -> Future.succeededFuture(Optional.empty()));
    }

    private static <T> Future<T> warned(String host, Future<T> lookup) {
        return lookup.onFailure(failure -> System.getLogger(Sites.class.getName())
                .log(System.Logger.Level.WARNING, "Cannot locate " + host + ": " + failure.getMessage()));
    }
}
