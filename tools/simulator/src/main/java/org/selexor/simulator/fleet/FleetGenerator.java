package org.selexor.simulator.fleet;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.value.AttributeType;
import org.selexor.fleet.Fleet;
import org.selexor.seattle.Address;
import org.selexor.seattle.SeattleKey;
import org.selexor.simulator.testbed.Leases;
import org.selexor.simulator.testbed.Node;
import org.selexor.simulator.testbed.Node.Condition;
import org.selexor.simulator.testbed.Node.Naming;
import org.selexor.simulator.testbed.Place;
import org.selexor.simulator.testbed.Testbed;
import org.selexor.simulator.testbed.User;
import org.selexor.simulator.testbed.Vessel;
import org.selexor.simulator.testbed.Vessel.Kind;

/** Makes a testbed from a seed. A larger fleet from the same seed begins with the same nodes. */
public final class FleetGenerator {
    /** The user that holds the vessels which are taken from the start. Nobody can log in as it. */
    public static final String OTHERS = "_others";

    public static final int MAX_NODES = Network.SIZE;

    private static final List<String> USERS =
            List.of("demo", "user1", "user2", "user3", "user4", "user5", "user6", "user7", "user8", "user9");
    public static final int CREDITS = 100;
    private static final int FIRST_PORT = 63_100;
    private static final int PORT_POOL = 80;
    private static final int PORTS_PER_VESSEL = 10;
    private static final String EXPONENT = "65537";

    private final Random random;
    private final Testbed testbed;

    private FleetGenerator(long seed, InstantSource clock) {
        random = new Random(seed);
        testbed = new Testbed(opaqueKey(), opaqueKey(), clock);
    }

    public static Testbed generate(long seed, int nodes, InstantSource clock) {
        var generator = new FleetGenerator(seed, clock);
        generator.addUsers();
        var geography = new PlaceSampler();
        for (int i = 0; i < nodes; i++) {
            generator.addNode(i, geography);
        }
        return generator.testbed;
    }

    /** A healthy node for each machine of a fleet file. {@code attributes} gets the content of the catalog's attributes file. */
    public static Testbed from(
            Fleet fleet, long seed, InstantSource clock, Map<String, Map<String, String>> attributes) {
        var generator = new FleetGenerator(seed, clock);
        generator.addUsers();
        for (int i = 0; i < fleet.machines().size(); i++) {
            Fleet.Machine machine = fleet.machines().get(i);
            String host = Network.valueOf(machine.node().type().name()).host(i);
            generator.addMachine(machine, host);
            var own = new TreeMap<>(machine.node().attributes());
            own.putIfAbsent("row_id", machine.node().id());
            attributes.put(host, own);
            attributes
                    .computeIfAbsent("labels", section -> new TreeMap<>())
                    .put(host, machine.node().label());
            Map<String, String> types = attributes.computeIfAbsent("types", section -> new TreeMap<>());
            own.keySet()
                    .forEach(name -> types.putIfAbsent(
                            name,
                            machine.node()
                                    .types()
                                    .getOrDefault(name, AttributeType.TEXT)
                                    .toString()));
        }
        return generator.testbed;
    }

    private void addMachine(Fleet.Machine machine, String host) {
        var node = new Node(opaqueKey(), opaqueKey(), new Address(host, 1224), Naming.ADDRESS);
        node.become(machine.online() ? Condition.HEALTHY : Condition.DOWN);
        List<Integer> pool = portPool();
        node.add("v2", Kind.SERVICE, List.of());
        node.add("v5", Kind.EXTRA, List.of());
        node.add("v4", Kind.STANDARD, requireNonNullElse(machine.ports(), pool.subList(0, PORTS_PER_VESSEL)));
        // A data folder of release 0.1.0, which read only the column "ports", may hold a lease on the second vessel.
        if (machine.ports() == null || machine.node().attributes().containsKey("port")) {
            node.add(
                    "v6",
                    Kind.STANDARD,
                    requireNonNullElse(machine.ports(), pool.subList(PORTS_PER_VESSEL, 2 * PORTS_PER_VESSEL)));
        }
        if (machine.taken()) {
            node.vessels().stream()
                    .filter(vessel -> vessel.kind() == Kind.STANDARD)
                    .forEach(vessel -> testbed.leases().put(new Leases.Lease(vessel.handle(), OTHERS, Long.MAX_VALUE)));
        }
        testbed.add(node);
        Optional<GeoPoint> point = Optional.ofNullable(machine.node().point());
        testbed.locate(
                host,
                new Place(
                        Objects.toString(machine.node().country(), null),
                        machine.node().city(),
                        point.map(GeoPoint::latitude).orElse(null),
                        point.map(GeoPoint::longitude).orElse(null)));
    }

    private List<Integer> portPool() {
        var pool = new ArrayList<>(
                IntStream.range(FIRST_PORT, FIRST_PORT + PORT_POOL).boxed().toList());
        Collections.shuffle(pool, random);
        return pool;
    }

    /** Makes that share of the nodes fail: half of them hang, and half are down. */
    public static void sicken(Testbed testbed, int percent) {
        int index = 0;
        for (Node node : testbed.nodes()) {
            int ticket = index++ * 37 % 100;
            if (ticket < percent) {
                node.become(ticket % 2 == 0 ? Condition.HUNG : Condition.DOWN);
            }
        }
    }

    private void addUsers() {
        for (String name : USERS) {
            testbed.put(new User(
                    name, User.randomText(random, 32), opaqueKey(), FIRST_PORT + random.nextInt(PORT_POOL), CREDITS));
        }
        testbed.put(new User(OTHERS, "", opaqueKey(), FIRST_PORT, 0));
    }

    private void addNode(int index, PlaceSampler geography) {
        Network network = draw(Network.values(), 35, 25, 25, 15);
        var address = new Address(network.host(index), draw(new Integer[] {1224, 2888, 9625}, 94, 5, 1));
        var node = new Node(opaqueKey(), opaqueKey(), address, draw(Naming.values(), 97, 1, 1, 1));
        node.become(draw(
                new Condition[] {Condition.HEALTHY, Condition.DOWN, Condition.INACTIVE, Condition.BROKEN},
                96,
                2,
                1,
                1));
        addVessels(node);
        testbed.add(node);

        Place place = geography.draw(random);
        int known = random.nextInt(100);
        if (known >= 1) {
            testbed.locate(
                    address.host(),
                    known < 4 ? new Place(place.country(), null, place.latitude(), place.longitude()) : place);
        }
    }

    private void addVessels(Node node) {
        List<Integer> pool = portPool();
        int standard = 2 + random.nextInt(5);
        node.add("v2", Kind.SERVICE, List.of());
        for (int i = 0; i < standard; i++) {
            Vessel vessel = node.add(
                    "v" + (4 + 2 * i),
                    Kind.STANDARD,
                    List.copyOf(pool.subList(i * PORTS_PER_VESSEL, (i + 1) * PORTS_PER_VESSEL)));
            if (random.nextInt(100) < 15) {
                testbed.leases().put(new Leases.Lease(vessel.handle(), OTHERS, Long.MAX_VALUE));
            }
        }
        node.add(
                "v" + (2 * standard + 1),
                Kind.EXTRA,
                List.copyOf(pool.subList(standard * PORTS_PER_VESSEL, PORT_POOL)));
        if (random.nextInt(100) < 3) {
            node.add("v1", Kind.FOREIGN, List.of());
        }
    }

    /** Looks like a 1024-bit key, but has no private half. */
    private SeattleKey opaqueKey() {
        return new SeattleKey(
                EXPONENT, new BigInteger(1024, random).setBit(1023).setBit(0).toString());
    }

    private <T> T draw(T[] choices, int... percentages) {
        int ticket = random.nextInt(100);
        int index = 0;
        while (ticket >= percentages[index]) {
            ticket -= percentages[index++];
        }
        return choices[index];
    }
}
