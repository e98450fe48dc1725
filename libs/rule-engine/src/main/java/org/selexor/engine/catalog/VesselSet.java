package org.selexor.engine.catalog;

import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.rule.Candidates;
import org.selexor.engine.bits.Bits;

/** Some vessels of one catalog snapshot, as a bitmap of their slots. */
public final class VesselSet implements Candidates {
    private final Catalog catalog;
    private final long[] slots;

    VesselSet(Catalog catalog, long[] slots) {
        this.catalog = catalog;
        this.slots = slots;
    }

    public Catalog catalog() {
        return catalog;
    }

    @Override
    public int size() {
        return Bits.count(slots);
    }

    @Override
    public Stream<Vessel> stream() {
        return slots().mapToObj(catalog::vessel);
    }

    public IntStream slots() {
        return Bits.stream(slots);
    }

    public boolean has(int slot) {
        return Bits.has(slots, slot);
    }

    /** The first slot that is at least {@code from}, or -1. */
    public int next(int from) {
        return Bits.next(slots, from);
    }

    @Override
    public VesselSet where(Predicate<Vessel> test) {
        return new VesselSet(catalog, Bits.filter(slots, slot -> test.test(catalog.vessel(slot))));
    }

    @Override
    public VesselSet whereNode(Predicate<Node> test) {
        return byNode(shard -> node -> test.test(shard.nodes[node]));
    }

    @Override
    public VesselSet whereKey(Attribute attribute, Predicate<String> test) {
        if (attribute.equals(Attribute.ID)) {
            return where(vessel -> test.test(vessel.id()));
        }
        return byNode(shard -> {
            Shard.Column column = shard.column(attribute);
            // By code + 1: 0 until tested, then 1 to keep and -1 to drop. An unknown value has code -1.
            byte[] verdicts = new byte[column.keys.length + 1];
            verdicts[0] = -1;
            return node -> {
                int code = column.codeOfNode[node];
                if (verdicts[code + 1] == 0) {
                    verdicts[code + 1] = (byte) (test.test(column.keys[code]) ? 1 : -1);
                }
                return verdicts[code + 1] > 0;
            };
        });
    }

    @Override
    public VesselSet wherePort(int port, boolean present) {
        return new VesselSet(catalog, Bits.and(slots, catalog.gather(shard -> shard.withPort(port, present))));
    }

    /** Tests each node that has a member, once. */
    private VesselSet byNode(Function<Shard, IntPredicate> testFor) {
        long[] passing = new long[slots.length];
        int slot = next(0);
        for (int s = 0; slot >= 0; s++) {
            int end = catalog.firstWord[s + 1] << 6;
            if (slot >= end) {
                continue;
            }
            Shard shard = catalog.shards[s];
            IntPredicate test = testFor.apply(shard);
            int base = catalog.firstWord[s] << 6;
            while (slot >= 0 && slot < end) {
                int node = shard.nodeOfVessel[slot - base];
                int after = base + shard.firstVessel[node + 1];
                if (test.test(node)) {
                    Bits.addRange(passing, slot, after);
                }
                slot = next(after);
            }
        }
        return new VesselSet(catalog, Bits.and(passing, slots));
    }

    public VesselSet and(VesselSet other) {
        return new VesselSet(catalog, Bits.and(slots, other.slots));
    }

    public VesselSet minus(VesselSet other) {
        return new VesselSet(catalog, Bits.andNot(slots, other.slots));
    }

    public VesselSet or(VesselSet other) {
        long[] union = slots.clone();
        Bits.addAll(union, other.slots);
        return new VesselSet(catalog, union);
    }

    /** About {@code size} members, or all of them if there are few more than that. Any member can be drawn. */
    public VesselSet sample(int size, RandomGenerator random) {
        int spacing = size() / size;
        if (spacing < 2) {
            return this;
        }
        long[] drawn = new long[slots.length];
        int skip = random.nextInt(spacing);
        for (int word = 0; word < slots.length; word++) {
            long rest = slots[word];
            while (skip < Long.bitCount(rest)) {
                for (; skip > 0; skip--) {
                    rest &= rest - 1;
                }
                drawn[word] |= Long.lowestOneBit(rest);
                skip = 1 + random.nextInt(2 * spacing - 1);
            }
            skip -= Long.bitCount(rest);
        }
        return new VesselSet(catalog, drawn);
    }
}
