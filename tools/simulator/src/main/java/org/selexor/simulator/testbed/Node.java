package org.selexor.simulator.testbed;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.selexor.seattle.Address;
import org.selexor.seattle.SeattleKey;

/** A volunteer's machine. */
public final class Node {
    public enum Condition {
        HEALTHY,
        /** Refuses connections and stops announcing itself. */
        DOWN,
        /** Accepts connections and says nothing. */
        HUNG,
        /** Answers with a reply that never ends. */
        BABBLING,
        /** Answers, but the Clearinghouse has marked it inactive. */
        INACTIVE,
        /** The Clearinghouse has flagged it, which changes nothing. */
        BROKEN,
        /** The Clearinghouse cannot load its owner key, and fails half way through an acquire. */
        KEY_LOST
    }

    /** How a node announces its location. */
    public enum Naming {
        ADDRESS,
        AFFIX,
        AFFIX_BEHIND_RELAY,
        OLD_NAT
    }

    private final SeattleKey key;
    private final String id;
    private final SeattleKey ownerKey;
    private final Naming naming;
    private final List<Vessel> vessels = new ArrayList<>();
    private Address address;
    private Condition condition = Condition.HEALTHY;

    public Node(SeattleKey key, SeattleKey ownerKey, Address address, Naming naming) {
        this.key = key;
        this.id = key.toString();
        this.ownerKey = ownerKey;
        this.address = address;
        this.naming = naming;
    }

    public Vessel add(String name, Vessel.Kind kind, List<Integer> ports) {
        var vessel = new Vessel(this, name, kind, ports);
        vessels.add(vessel);
        return vessel;
    }

    Vessel resplit(Vessel vessel) {
        int last = vessels.stream()
                .mapToInt(each -> Integer.parseInt(each.name().substring(1)))
                .max()
                .orElseThrow();
        vessels.remove(vessel);
        return add("v" + (last + 1), vessel.kind(), vessel.ports());
    }

    public Optional<Vessel> vessel(String name) {
        return vessels.stream().filter(vessel -> vessel.name().equals(name)).findFirst();
    }

    /** The host that it announces, which need not be an address. */
    public String announcedHost() {
        return switch (naming) {
            case ADDRESS -> address.host();
            case AFFIX, AFFIX_BEHIND_RELAY -> digest();
            case OLD_NAT -> "NAT$" + digest() + "v2";
        };
    }

    private String digest() {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-1")
                            .digest(id.replace(" ", "").getBytes(US_ASCII)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public SeattleKey key() {
        return key;
    }

    public String id() {
        return id;
    }

    public SeattleKey ownerKey() {
        return ownerKey;
    }

    public Naming naming() {
        return naming;
    }

    public List<Vessel> vessels() {
        return Collections.unmodifiableList(vessels);
    }

    public Address address() {
        return address;
    }

    void moveTo(Address newAddress) {
        address = newAddress;
    }

    public Condition condition() {
        return condition;
    }

    public void become(Condition newCondition) {
        condition = newCondition;
    }
}
