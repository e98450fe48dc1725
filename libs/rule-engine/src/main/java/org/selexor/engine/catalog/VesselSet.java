package org.selexor.engine.catalog;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.place.Distance;
import org.selexor.api.place.DistanceBand;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.rule.Candidates;
import org.selexor.api.rule.Range;
import org.selexor.api.value.AttributeType;
import org.selexor.engine.bits.Bits;

/** Some vessels of one catalog snapshot, as a bitmap of their slots. */
public final class VesselSet implements Candidates {
    private final Catalog catalog;
    private final long[] slots;
    /** Counted on first use. The race is harmless: two threads would get the same count. */
    private int size = -1;

    VesselSet(Catalog catalog, long[] slots) {
        this.catalog = catalog;
        this.slots = slots;
    }

    public Catalog catalog() {
        return catalog;
    }

    @Override
    public int size() {
        if (size < 0) {
            size = Bits.count(slots);
        }
        return size;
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
    public VesselSet near(GeoPoint centre, Distance radius, boolean within) {
        var band = new DistanceBand(new Range(0, radius.kilometres()), false);
        // Only a strip of latitudes can be in reach. The margin covers rounding.
        double degrees = Math.toDegrees(radius.kilometres() / GeoPoint.EARTH_RADIUS_KM) + 1e-3;
        long[] inside = new long[slots.length];
        for (int s = 0; s < catalog.shards.length; s++) {
            Shard shard = catalog.shards[s];
            int base = catalog.firstWord[s] << 6;
            shard.forEachBetween(centre.latitude() - degrees, centre.latitude() + degrees, node -> {
                if (band.admits(centre, requireNonNull(shard.points[node]))) {
                    Bits.addRange(inside, base + shard.firstVessel[node], base + shard.firstVessel[node + 1]);
                }
            });
        }
        return within ? among(inside) : outside(inside, catalog.located());
    }

    @Override
    public VesselSet wherePoint(Predicate<GeoPoint> test) {
        return byNode(shard -> node -> {
            GeoPoint point = shard.points[node];
            return point != null && test.test(point);
        });
    }

    @Override
    public VesselSet withKey(Attribute attribute, String key, boolean equal) {
        if (attribute.equals(Attribute.ID)) {
            return where(vessel -> vessel.id().equals(key) == equal);
        }
        long[] having = new long[slots.length];
        for (int s = 0; s < catalog.shards.length; s++) {
            Shard shard = catalog.shards[s];
            Shard.Column column = shard.column(attribute);
            int base = catalog.firstWord[s] << 6;
            for (int node = column.firstNode(key); node >= 0; node = column.nextNode[node]) {
                Bits.addRange(having, base + shard.firstVessel[node], base + shard.firstVessel[node + 1]);
            }
        }
        return equal ? among(having) : outside(having, catalog.knowing(attribute));
    }

    @Override
    public VesselSet withPort(int port, boolean present) {
        return among(catalog.gather(shard -> shard.withPort(port, present)));
    }

    /** Tests each node that has a member, once. */
    private VesselSet byNode(Function<Shard, IntPredicate> testFor) {
        long[] passing = new long[slots.length];
        int member = next(0);
        for (int s = 0; member >= 0; s++) {
            if (member >= catalog.firstWord[s + 1] << 6) {
                continue;
            }
            Shard shard = catalog.shards[s];
            IntPredicate test = testFor.apply(shard);
            int base = catalog.firstWord[s] << 6;
            for (int node = shard.nodeOfVessel[member - base]; node < shard.nodes.length && member >= 0; node++) {
                int after = base + shard.firstVessel[node + 1];
                if (member < after) {
                    if (test.test(node)) {
                        Bits.addRange(passing, member, after);
                    }
                    member = after >>> 6 < slots.length && has(after) ? after : next(after);
                }
            }
        }
        return among(passing);
    }

    /**
     * Intersects {@code fresh} with this set, in place: in a large catalog, allocating an array costs more than the
     * intersection.
     */
    private VesselSet among(long[] fresh) {
        for (int word = 0; word < fresh.length; word++) {
            fresh[word] &= slots[word];
        }
        return new VesselSet(catalog, fresh);
    }

    private VesselSet outside(long[] fresh, VesselSet known) {
        for (int word = 0; word < fresh.length; word++) {
            fresh[word] = ~fresh[word] & known.slots[word];
        }
        return among(fresh);
    }

    /** How many of them have each value, as group rules count values. */
    public Map<String, Integer> countByValue(Attribute attribute) {
        var byKey = new HashMap<String, Integer>();
        and(catalog.knowing(attribute))
                .slots()
                .forEach(slot -> byKey.merge(requireNonNull(catalog.key(attribute, slot)), 1, Integer::sum));
        AttributeType type = catalog.typeOf(attribute);
        var byValue = new TreeMap<String, Integer>();
        byKey.forEach(
                (key, count) -> type.countedValues(key).forEach(value -> byValue.merge(value, count, Integer::sum)));
        return byValue;
    }

    /** These, and all other vessels on their nodes. */
    public VesselSet wholeNodes() {
        long[] whole = new long[slots.length];
        for (int slot = next(0); slot >= 0; slot = next(catalog.nodeEnd(slot))) {
            Bits.addRange(whole, catalog.nodeStart(slot), catalog.nodeEnd(slot));
        }
        return new VesselSet(catalog, whole);
    }

    /** The number of nodes that these vessels are on, counting no further than {@code limit}. */
    public int nodeCount(int limit) {
        int count = 0;
        for (int slot = next(0); slot >= 0 && count < limit; slot = next(catalog.nodeEnd(slot))) {
            count++;
        }
        return count;
    }

    public boolean intersects(VesselSet other) {
        return Bits.intersect(slots, other.slots);
    }

    public VesselSet and(VesselSet other) {
        return other.isEverything()
                ? this
                : isEverything() ? other : new VesselSet(catalog, Bits.and(slots, other.slots));
    }

    private boolean isEverything() {
        return size == catalog.size;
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
