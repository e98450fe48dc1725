package org.selexor.model.vessel;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a pool's ledger says of one machine. Of two for the same machine, the higher version is the later.
 *
 * @param holders by vessel name
 * @param cleaning the names of the vessels that await their cleaning
 */
public record Lending(
        String node,
        long version,
        Map<String, Holder> holders,
        Set<String> cleaning,
        @Nullable Drain drain) implements VesselNews {

    /** Why a machine takes no new leases. */
    public record Drain(Condition condition, String reason) {}

    public Lending {
        requireNonNull(node);
        holders = Map.copyOf(holders);
        cleaning = Set.copyOf(cleaning);
    }

    public static Lending none(String node) {
        return new Lending(node, 0, Map.of(), Set.of(), null);
    }

    /** Whether the vessel is held, or not yet cleaned. */
    public boolean occupies(String vessel) {
        return holders.containsKey(vessel) || cleaning.contains(vessel);
    }

    @Override
    public String key() {
        return node;
    }

    @Override
    public String type() {
        return "lending.v1";
    }
}
