package org.selexor.catalog.node;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.selexor.model.vessel.Condition;
import org.selexor.model.vessel.Holder;
import org.selexor.model.vessel.Lending;
import org.selexor.model.vessel.VesselState;

/**
 * What a pool's inventory and its ledger say of one machine, and how its vessels are shown as a result.
 *
 * @param slots how many vessels the inventory gives it; 0 once it has been removed
 * @param status what the inventory says of its use
 */
public record PoolMachine(int slots, List<Integer> ports, Status status, Lending lending) {
    public enum Status {
        IN_SERVICE,
        TAKEN,
        OUT_OF_SERVICE
    }

    public PoolMachine with(Lending news) {
        return news.version() > lending.version() ? new PoolMachine(slots, ports, status, news) : this;
    }

    public PoolMachine removed() {
        return new PoolMachine(0, ports, status, lending);
    }

    /** A vessel that the inventory no longer has stays for as long as it is held or not yet cleaned. */
    List<KnownVessel> vessels() {
        var names = new TreeSet<>(lending.holders().keySet());
        names.addAll(lending.cleaning());
        IntStream.rangeClosed(1, slots).forEach(slot -> names.add("v" + slot));
        return names.stream()
                .map(name -> new KnownVessel(name, ports, VesselState.FREE, null, null, null))
                .toList();
    }

    VesselAppearance show(String vessel, boolean silent) {
        Holder holder = lending.holders().get(vessel);
        Lending.Drain drain = lending.drain();
        if (drain != null) {
            return new VesselAppearance(VesselState.OFFLINE, drain.condition(), drain.reason(), holder);
        } else if (silent) {
            return new VesselAppearance(VesselState.OFFLINE, null, "It does not answer.", holder);
        } else if (Integer.parseInt(vessel.substring(1)) > slots) {
            return new VesselAppearance(
                    VesselState.OFFLINE, Condition.DRAINED, "It has been removed from the inventory.", holder);
        } else if (status == Status.OUT_OF_SERVICE) {
            return new VesselAppearance(
                    VesselState.OFFLINE, Condition.DRAINED, "The inventory has it as out of service.", holder);
        }
        return new VesselAppearance(
                lending.occupies(vessel) || status == Status.TAKEN ? VesselState.TAKEN : VesselState.FREE,
                lending.cleaning().contains(vessel) ? Condition.CLEANING : null,
                status == Status.TAKEN ? "The inventory has it as in use." : null,
                holder);
    }
}
