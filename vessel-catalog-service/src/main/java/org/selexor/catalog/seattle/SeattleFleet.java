package org.selexor.catalog.seattle;

import static java.util.stream.Collectors.toCollection;

import io.quarkus.logging.Log;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.selexor.catalog.CatalogConfig;
import org.selexor.catalog.address.AddressGuard;
import org.selexor.catalog.address.NodeTypes;
import org.selexor.catalog.node.KnownNode;
import org.selexor.catalog.node.Location;
import org.selexor.catalog.node.Sighting;
import org.selexor.catalog.probe.Fleet;
import org.selexor.seattle.Address;
import org.selexor.seattle.ReadLimits;
import org.selexor.seattle.SeattleKey;
import org.selexor.seattle.advertise.AdvertiseClient;
import org.selexor.seattle.frame.FrameClient;
import org.selexor.seattle.geoip.GeoIpClient;
import org.selexor.seattle.node.NodeManagerClient;
import org.selexor.seattle.node.Resources;
import org.selexor.seattle.node.VesselList;
import org.selexor.seattle.xmlrpc.TrustStore;
import org.selexor.seattle.xmlrpc.XmlRpcClient;

/** Finds Seattle nodes through the advertise servers, and asks each about its vessels. */
@io.quarkus.runtime.Startup
@ApplicationScoped
class SeattleFleet implements Fleet {
    private static final int MAX_LOOKUP_BYTES = 8 << 20;
    private static final int MAX_NODE_REPLY_BYTES = 256 << 10;
    private static final int MAX_GEOIP_BYTES = 16 << 10;

    private final SeattleKey stateKey;
    private final Map<String, AdvertiseClient> advertiseServers = new LinkedHashMap<>();
    private final NodeManagerClient nodes;
    private final Optional<GeoIpClient> geoIp;
    private final AddressGuard guard;
    private final NodeTypes types;
    private final int concurrency;

    SeattleFleet(Vertx vertx, CatalogConfig config) {
        stateKey = SeattleKey.parse(config.stateKey());
        var lookups = new FrameClient(vertx, new ReadLimits(config.timeout(), MAX_LOOKUP_BYTES), Optional.empty());
        config.advertiseServers()
                .forEach(server -> advertiseServers.put(server, new AdvertiseClient(lookups, address(server))));
        nodes = new NodeManagerClient(new FrameClient(
                vertx,
                new ReadLimits(config.timeout(), MAX_NODE_REPLY_BYTES),
                config.nodeProxy().map(SeattleFleet::address)));
        Optional<TrustStore> trustStore =
                config.geoipTrustStore().map(file -> new TrustStore(file, config.geoipTrustStorePassword()));
        geoIp = config.geoipUrl()
                .map(url -> new GeoIpClient(
                        new XmlRpcClient(vertx, url, trustStore), new ReadLimits(config.timeout(), MAX_GEOIP_BYTES)));
        guard = new AddressGuard(config.allowedRanges().orElse(List.of()));
        types = new NodeTypes(config.nodeTypes());
        concurrency = config.concurrency();
    }

    private static Address address(String setting) {
        return Address.parse(setting)
                .orElseThrow(() -> new IllegalArgumentException("\"" + setting + "\" is not of the form host:port."));
    }

    @Override
    public Multi<Sighting> survey(Map<String, KnownNode> known) {
        return uni(() -> addresses(known.values()))
                .onItem()
                .transformToMulti(Multi.createFrom()::iterable)
                .onItem()
                .transformToUni(address -> uni(() -> probe(address, known))
                        .onFailure()
                        .invoke(failure -> Log.debugf("No sighting at %s: %s", address, failure))
                        .onFailure()
                        .recoverWithNull())
                .merge(concurrency);
    }

    /** One lookup can omit a live node, so the known ones are always included. */
    private Future<Set<Address>> addresses(Collection<KnownNode> known) {
        List<Future<List<String>>> lookups = advertiseServers.entrySet().stream()
                .map(server -> server.getValue()
                        .lookUp(stateKey.advertiseKey(), AdvertiseClient.ALL)
                        .onFailure(failure ->
                                Log.warnf("The advertise server %s failed: %s", server.getKey(), failure.getMessage()))
                        .otherwise(List.of()))
                .toList();
        return Future.all(lookups)
                .map(done -> Stream.concat(
                                known.stream().map(node -> new Address(node.host(), node.port())),
                                lookups.stream()
                                        .flatMap(lookup -> lookup.result().stream())
                                        .flatMap(value -> Address.parse(value).stream()))
                        .filter(address -> address.isIpv4() && guard.permits(address.host()))
                        .collect(toCollection(LinkedHashSet::new)));
    }

    private Future<Sighting> probe(Address address, Map<String, KnownNode> known) {
        Instant began = Instant.now().truncatedTo(ChronoUnit.MICROS);
        return nodes.vessels(address).compose(list -> {
            String key = list.nodeKey().toString();
            Optional<KnownNode> before = Optional.ofNullable(known.get(key));
            var vessels = new ArrayList<Sighting.SeenVessel>();
            Future<?> inTurn = Future.succeededFuture();
            for (VesselList.VesselEntry vessel : list.acquirable(stateKey)) {
                inTurn = inTurn.compose(previous -> ports(address, vessel.name(), before))
                        .map(ports -> vessels.add(new Sighting.SeenVessel(
                                vessel.name(), ports, !vessel.users().isEmpty())));
            }
            return inTurn.compose(all -> locate(address.host(), before))
                    .map(location -> new Sighting(
                            key, address.host(), address.port(), location, types.of(address.host()), vessels, began));
        });
    }

    /** A vessel's resources never change: splitting or joining gives it a new name. */
    private Future<List<Integer>> ports(Address address, String vessel, Optional<KnownNode> before) {
        return before.flatMap(node -> node.vessel(vessel))
                .map(known -> Future.succeededFuture(known.ports()))
                .orElseGet(() -> nodes.resources(address, vessel).map(Resources::ports));
    }

    private Future<Location> locate(String host, Optional<KnownNode> before) {
        Location kept = before.filter(node -> node.host().equals(host))
                .map(KnownNode::location)
                .orElse(Location.UNKNOWN);
        if (!kept.equals(Location.UNKNOWN) || geoIp.isEmpty()) {
            return Future.succeededFuture(kept);
        }
        return geoIp.get()
                .locate(host)
                .map(found -> found.map(place -> Location.checked(
                                place.countryCode(), place.city(), place.latitude(), place.longitude()))
                        .orElse(Location.UNKNOWN))
                .onFailure(failure -> Log.warnf("Cannot locate %s: %s", host, failure.getMessage()))
                .otherwise(Location.UNKNOWN);
    }

    private static <T> Uni<T> uni(Supplier<Future<T>> call) {
        return Uni.createFrom().completionStage(() -> call.get().toCompletionStage());
    }
}
