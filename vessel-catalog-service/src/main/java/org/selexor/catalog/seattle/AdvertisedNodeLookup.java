package org.selexor.catalog.seattle;

import static java.util.stream.Collectors.toCollection;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.selexor.catalog.probe.Progress;
import org.selexor.seattle.Address;
import org.selexor.seattle.SeattleKey;
import org.selexor.seattle.advertise.AdvertiseClient;

/** Finds the addresses of nodes through the advertise servers, for one pass. */
final class AdvertisedNodeLookup {
    private static final Pattern AFFIX_NAME = Pattern.compile("\\p{XDigit}{40}(\\.zenodotus\\.poly\\.edu)?");
    private static final Pattern RELAY = Pattern.compile("(?is).*(relay|natpunch).*");
    /** Kept low, since one of the real servers answers only requests that arrive within a second of connecting. */
    private static final int LOOKUPS_AT_ONCE = 32;

    private final Progress progress;
    private final List<AdvertiseClient> answering;

    AdvertisedNodeLookup(List<AdvertiseClient> servers, Progress progress) {
        this.answering = new CopyOnWriteArrayList<>(servers);
        this.progress = progress;
    }

    /** The nodes' IPv4 addresses, perhaps with repeats. A server that fails is not asked again in this pass. */
    Multi<Address> nodesUnder(SeattleKey stateKey) {
        return lookUp(stateKey.advertiseKey())
                .invoke(values -> progress.advertised.set(values.size()))
                .onItem()
                .transformToMulti(Multi.createFrom()::iterable)
                .onItem()
                .transformToMulti(this::resolve)
                .merge(LOOKUPS_AT_ONCE);
    }

    private Multi<Address> resolve(String value) {
        Optional<Address> address = Address.parse(value);
        if (address.filter(Address::isIpv4).isPresent()) {
            return Multi.createFrom().item(address.get());
        }
        if (address.filter(named -> AFFIX_NAME.matcher(named.host()).matches()).isPresent()) {
            return resolveAffix(address.get());
        }
        return none(
                address.filter(named -> named.host().startsWith("NAT$")).isPresent()
                        ? progress.relayed
                        : progress.junk);
    }

    /** Resolves an Affix name. It is looked up on the advertise servers, and never given to DNS. */
    private Multi<Address> resolveAffix(Address named) {
        return lookUp(named.host() + "," + named.port() + ",TCP")
                .onItem()
                .transformToMulti(affixes -> affixes.stream().anyMatch(RELAY.asMatchPredicate())
                        ? none(progress.relayed)
                        : lookUp(named.host()).onItem().transformToMulti(hosts -> {
                            // A node that has moved is listed at both addresses for a while. Many more addresses would
                            // suggest abuse.
                            List<Address> found = hosts.stream()
                                    .map(host -> new Address(host, named.port()))
                                    .filter(Address::isIpv4)
                                    .limit(4)
                                    .toList();
                            return found.isEmpty()
                                    ? none(progress.junk)
                                    : Multi.createFrom().iterable(found);
                        }));
    }

    private static Multi<Address> none(AtomicInteger count) {
        count.incrementAndGet();
        return Multi.createFrom().empty();
    }

    private Uni<Set<String>> lookUp(String key) {
        return SeattleNodeProber.uni(() -> {
            List<Future<List<String>>> lookups = answering.stream()
                    .map(server -> server.lookUp(key, AdvertiseClient.ALL).otherwise(failure -> {
                        if (answering.remove(server)) {
                            progress.failedLookups.incrementAndGet();
                            System.getLogger(AdvertisedNodeLookup.class.getName())
                                    .log(
                                            System.Logger.Level.WARNING,
                                            "The advertise server " + server + " failed: " + failure.getMessage());
                        }
                        return List.of();
                    }))
                    .toList();
            return Future.all(lookups)
                    .map(done -> lookups.stream()
                            .flatMap(lookup -> lookup.result().stream())
                            .collect(toCollection(LinkedHashSet::new)));
        });
    }
}
