package org.selexor.simulator.advertise;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.selexor.seattle.SeattleKey;
import org.selexor.simulator.testbed.Node;
import org.selexor.simulator.testbed.Testbed;
import org.selexor.simulator.testbed.Vessel;

/** Announces every running node as a node manager would: under its own key, and its vessels' owner and user keys. */
public final class Announcer {
    public static final Duration EVERY = Duration.ofMinutes(5);

    private static final Duration TIME_TO_LIVE = Duration.ofSeconds(750);
    /** Invalid locations, which clients must expect since anyone can announce anything. */
    private static final List<String> JUNK = List.of("", "not a location", "127.0.0.1");

    private final Testbed testbed;
    private final List<AdvertiseServer> servers;

    public Announcer(Testbed testbed, List<AdvertiseServer> servers) {
        this.testbed = testbed;
        this.servers = servers;
    }

    public void announceAll() {
        announce(testbed.nodes());
        servers.forEach(server -> server.announce(testbed.stateKey().advertiseKey(), JUNK, TIME_TO_LIVE));
    }

    public void announce(Collection<Node> nodes) {
        var byPublicKey = new HashMap<SeattleKey, Set<String>>();
        var byName = new HashMap<String, Set<String>>();
        for (Node node : nodes) {
            if (node.condition() == Node.Condition.DOWN) {
                continue;
            }
            String location = node.announcedHost() + ":" + node.address().port();
            Consumer<SeattleKey> under = key -> byPublicKey
                    .computeIfAbsent(key, unused -> new LinkedHashSet<>())
                    .add(location);
            under.accept(node.key());
            for (Vessel vessel : node.vessels()) {
                under.accept(testbed.ownerOf(vessel));
                testbed.userKeyOn(vessel).ifPresent(under);
            }
            if (node.naming() == Node.Naming.AFFIX || node.naming() == Node.Naming.AFFIX_BEHIND_RELAY) {
                byName.put(node.announcedHost(), Set.of(node.address().host()));
                byName.put(
                        node.announcedHost() + "," + node.address().port() + ",TCP",
                        Set.of(node.naming() == Node.Naming.AFFIX ? "(NoopAffix)" : "(TCPRelayAffix)"));
            }
        }
        byPublicKey.forEach((key, locations) -> byName.put(key.advertiseKey(), locations));
        servers.forEach(server -> byName.forEach((key, values) -> server.announce(key, values, TIME_TO_LIVE)));
    }
}
