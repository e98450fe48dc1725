package org.selexor.simulator.testbed;

import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.selexor.seattle.Address;
import org.selexor.seattle.SeattleKey;

/** The state that all the simulated servers share. It belongs to one event loop. */
public final class Testbed {
    private final SeattleKey stateKey;
    private final SeattleKey serviceKey;
    private final Leases leases;
    private final Map<String, Node> nodesById = new LinkedHashMap<>();
    private final Map<Address, Node> nodesByAddress = new HashMap<>();
    private final Map<String, Place> placesByHost = new HashMap<>();
    private final Map<String, User> users = new LinkedHashMap<>();

    private final List<String> retired = new ArrayList<>();

    public Testbed(SeattleKey stateKey, SeattleKey serviceKey, InstantSource clock) {
        this.stateKey = stateKey;
        this.serviceKey = serviceKey;
        this.leases = new Leases(clock);
    }

    public void add(Node node) {
        nodesById.put(node.id(), node);
        nodesByAddress.put(node.address(), node);
    }

    public void move(Node node, Address address) {
        nodesByAddress.remove(node.address());
        node.moveTo(address);
        nodesByAddress.put(address, node);
    }

    /** Retires a handle, as splitting or joining does, and gives the one issued in its place. */
    public Optional<String> resplit(String handle) {
        retired.add(handle);
        leases.end(handle);
        return standardVessel(handle)
                .map(vessel -> vessel.node().resplit(vessel).handle());
    }

    /** The handles retired so far, in order. */
    public List<String> retired() {
        return List.copyOf(retired);
    }

    public void locate(String host, Place place) {
        placesByHost.put(host, place);
    }

    public void put(User user) {
        users.put(user.name(), user);
    }

    public Collection<Node> nodes() {
        return Collections.unmodifiableCollection(nodesById.values());
    }

    public Optional<Node> node(String id) {
        return Optional.ofNullable(nodesById.get(id));
    }

    public Optional<Node> nodeAt(Address address) {
        return Optional.ofNullable(nodesByAddress.get(address));
    }

    public Optional<Place> placeOf(String host) {
        return Optional.ofNullable(placesByHost.get(host));
    }

    /** The vessel behind a handle, if it is one that the Clearinghouse knows. */
    public Optional<Vessel> standardVessel(String handle) {
        int colon = handle.indexOf(':');
        return node(handle.substring(0, Math.max(colon, 0)))
                .flatMap(node -> node.vessel(handle.substring(colon + 1)))
                .filter(vessel -> vessel.kind() == Vessel.Kind.STANDARD);
    }

    public SeattleKey ownerOf(Vessel vessel) {
        return switch (vessel.kind()) {
            case STANDARD, EXTRA -> vessel.node().ownerKey();
            case SERVICE -> serviceKey;
            case FOREIGN -> vessel.node().key();
        };
    }

    public Optional<SeattleKey> userKeyOn(Vessel vessel) {
        return vessel.kind() == Vessel.Kind.EXTRA
                ? Optional.of(stateKey)
                : leases.shownUser(vessel.handle()).flatMap(this::user).map(User::publicKey);
    }

    /** The Clearinghouse's background wipe, which skips inactive nodes. Returns whether it wiped any vessel. */
    public boolean cleanUp(Duration reset) {
        return leases.cleanUp(
                handle -> standardVessel(handle)
                        .map(vessel -> vessel.node().condition() != Node.Condition.INACTIVE)
                        .orElse(true),
                reset);
    }

    public Optional<User> user(String name) {
        return Optional.ofNullable(users.get(name));
    }

    public List<User> users() {
        return List.copyOf(users.values());
    }

    public SeattleKey stateKey() {
        return stateKey;
    }

    public Leases leases() {
        return leases;
    }
}
