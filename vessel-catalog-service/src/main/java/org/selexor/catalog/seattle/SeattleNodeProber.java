package org.selexor.catalog.seattle;

import static java.util.stream.Collectors.toMap;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.selexor.catalog.CatalogConfig;
import org.selexor.catalog.address.AddressGuard;
import org.selexor.catalog.address.Sites;
import org.selexor.catalog.node.KnownNode;
import org.selexor.catalog.node.Location;
import org.selexor.catalog.node.ProbeResult;
import org.selexor.catalog.node.Reprobe;
import org.selexor.catalog.probe.Progress;
import org.selexor.seattle.Address;
import org.selexor.seattle.ReadLimits;
import org.selexor.seattle.SeattleKey;
import org.selexor.seattle.advertise.AdvertiseClient;
import org.selexor.seattle.frame.FrameClient;
import org.selexor.seattle.geoip.GeoIpClient;
import org.selexor.seattle.node.NodeManagerClient;
import org.selexor.seattle.node.VesselList;
import org.selexor.seattle.xmlrpc.TrustStore;
import org.selexor.seattle.xmlrpc.XmlRpcClient;

/** Finds Seattle nodes through the advertise servers, and asks each about its vessels, one call at a time. */
@Singleton
class SeattleNodeProber {
    private static final int MAX_LOOKUP_BYTES = 8 << 20;
    /** Enough for about 100 vessels. With thousands of probes at once, this limit bounds the memory of a pass. */
    private static final int MAX_NODE_REPLY_BYTES = 64 << 10;

    private static final int MAX_GEOIP_BYTES = 16 << 10;

    private final SeattleKey stateKey;
    private final List<AdvertiseClient> advertiseServers;
    private final NodeManagerClient nodes;
    private final Sites sites;
    private final AddressGuard guard;
    private final CatalogConfig config;

    SeattleNodeProber(Vertx vertx, CatalogConfig config) {

        this.config = config;
        stateKey = SeattleKey.parse(config.stateKey().orElseThrow());
        var lookups = new FrameClient(vertx, new ReadLimits(config.timeout(), MAX_LOOKUP_BYTES), Optional.empty());
        advertiseServers = config.advertiseServers().orElseThrow().stream()
                .map(server -> new AdvertiseClient(lookups, address(server)))
                .toList();
        nodes = new NodeManagerClient(new FrameClient(
                vertx,
                new ReadLimits(config.timeout(), MAX_NODE_REPLY_BYTES),
                config.nodeProxy().map(SeattleNodeProber::address)));
        Optional<TrustStore> trustStore =
                config.geoipTrustStore().map(file -> new TrustStore(file, config.geoipTrustStorePassword()));
        Optional<GeoIpClient> geoIp = config.geoipUrl()
                .map(url -> new GeoIpClient(
                        new XmlRpcClient(vertx, url, trustStore), new ReadLimits(config.timeout(), MAX_GEOIP_BYTES)));
        sites = new Sites(
                vertx,
                config,
                host -> geoIp.map(client -> client.locate(host))
                        .orElseGet(() -> Future.succeededFuture(Optional.empty()))
                        .map(found -> found.map(place -> Location.checked(
                                        place.countryCode(), place.city(), place.latitude(), place.longitude()))
                                .orElse(Location.UNKNOWN)));
        guard = new AddressGuard(config.allowedRanges().orElse(List.of()));
    }

    private static Address address(String setting) {
        return Address.parse(setting)
                .orElseThrow(() -> new IllegalArgumentException("\"" + setting + "\" is not of the form host:port."));
    }

    /**
     * Emits a sighting for each address that answers, so a node with two addresses appears twice. A lookup can omit a
     * live node, so the known nodes are always probed.
     */
    Multi<ProbeResult> survey(Map<String, KnownNode> known, Progress progress) {
        // New addresses and those that were silent last time go first, so that their timeouts run while the others
        // answer.
        List<Address> knownAddresses = known.values().stream()
                .sorted(Comparator.comparing(node -> node.presence().misses() == 0))
                .map(node -> new Address(node.site().host(), node.port()))
                .toList();
        var logged = new AtomicBoolean();
        return new AdvertisedNodeLookup(advertiseServers, progress)
                .nodesUnder(stateKey)
                .collect()
                .asList()
                .map(advertised -> {
                    var addresses = new LinkedHashSet<>(advertised);
                    knownAddresses.forEach(addresses::remove);
                    addresses.addAll(knownAddresses);
                    List<Address> permitted = addresses.stream()
                            .filter(address -> guard.permits(address.host()))
                            .toList();
                    progress.refused.set(addresses.size() - permitted.size());
                    progress.addresses.set(permitted.size());
                    return permitted;
                })
                .onItem()
                .transformToMulti(Multi.createFrom()::iterable)
                .onItem()
                .transformToUni(address -> uni(() -> probe(address, known, progress))
                        .invoke(progress.answered::incrementAndGet)
                        .onFailure()
                        .invoke(failure -> logOnce(logged, address, failure))
                        .onFailure()
                        .recoverWithNull()
                        .invoke(progress.probed::incrementAndGet))
                .merge(config.concurrency());
    }

    /**
     * Logs only the first failed probe of a pass. Dead nodes are normal, but if none answers the cause may be local,
     * such as too few file descriptors.
     */
    private static void logOnce(AtomicBoolean logged, Address address, Throwable failure) {
        if (!logged.getAndSet(true)) {
            System.getLogger(SeattleNodeProber.class.getName())
                    .log(
                            System.Logger.Level.INFO,
                            "The first probe of this pass to fail was of " + address + ": " + failure);
        }
    }

    /** Asks one node which of its vessels show a user's key. It never fails. */
    Uni<Reprobe> reprobe(Reprobe.Target target) {
        return uni(() -> {
            Instant began = Instant.now().truncatedTo(ChronoUnit.MICROS);
            Future<VesselList> answer = guard.permits(target.host())
                    ? nodes.vessels(new Address(target.host(), target.port()))
                    : Future.failedFuture("outside the allowed ranges");
            return answer.map(list -> list.acquirable(stateKey).stream()
                            .filter(vessel -> list.nodeKey().toString().equals(target.node()))
                            .collect(toMap(
                                    VesselList.VesselEntry::name,
                                    vessel -> !vessel.users().isEmpty())))
                    .otherwise(Map.of())
                    .map(showsAKey -> new Reprobe(target.node(), began, showsAKey));
        });
    }

    private Future<ProbeResult> probe(Address address, Map<String, KnownNode> known, Progress progress) {
        Instant began = Instant.now().truncatedTo(ChronoUnit.MICROS);
        progress.calls.incrementAndGet();
        return nodes.vessels(address).compose(list -> {
            String key = list.nodeKey().toString();
            Optional<KnownNode> before = Optional.ofNullable(known.get(key));
            List<VesselList.VesselEntry> acquirable = list.acquirable(stateKey);
            var ports = new ConcurrentHashMap<String, List<Integer>>();
            // A vessel's resources never change: splitting or joining gives it a new name.
            before.ifPresent(node -> node.vessels().forEach(vessel -> ports.put(vessel.name(), vessel.ports())));
            Iterator<String> unread = acquirable.stream()
                    .map(VesselList.VesselEntry::name)
                    .filter(name -> !ports.containsKey(name))
                    .toList()
                    .iterator();
            return readPorts(address, unread, ports, began.plus(config.timeout()), progress)
                    .compose(read -> sites.of(address.host(), before.map(KnownNode::site)))
                    .map(site -> new ProbeResult(
                            key,
                            site,
                            address.port(),
                            acquirable.stream()
                                    .flatMap(vessel -> Optional.ofNullable(ports.get(vessel.name()))
                                            .map(own -> new ProbeResult.SeenVessel(
                                                    vessel.name(),
                                                    own,
                                                    !vessel.users().isEmpty()))
                                            .stream())
                                    .toList(),
                            began));
        });
    }

    /** Reads the ports of the unread vessels until the deadline. The remaining vessels wait for the next pass. */
    private Future<Void> readPorts(
            Address address,
            Iterator<String> unread,
            Map<String, List<Integer>> ports,
            Instant deadline,
            Progress progress) {
        Duration left = Duration.between(Instant.now(), deadline);
        if (!unread.hasNext() || left.toMillis() < 1) {
            return Future.succeededFuture();
        }
        String name = unread.next();
        progress.calls.incrementAndGet();
        return nodes.within(left)
                .resources(address, name)
                .onSuccess(resources -> ports.put(name, resources.ports()))
                .transform(done -> readPorts(address, unread, ports, deadline, progress));
    }

    static <T> Uni<T> uni(Supplier<Future<T>> call) {
        return Uni.createFrom().completionStage(() -> call.get().toCompletionStage());
    }
}
