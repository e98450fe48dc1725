package org.selexor.engine.catalog;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.value.AttributeType;
import org.selexor.engine.bits.Bits;
import org.selexor.model.vessel.VesselHandle;

/**
 * An immutable snapshot of every vessel. An update gives a new snapshot that shares nearly all of the old one.
 *
 * <p>Nodes are ordered by a hash of their id, whose top bits choose the shard. The order thus depends on the content
 * alone, not on the history of updates, so that a seed gives the same choice on every replica. Each vessel has a
 * <em>slot</em>, its number in this snapshot; a node's vessels are in a row.
 */
public final class Catalog implements CatalogView {
    public static final Catalog EMPTY = of(List.of());

    private static final int NODES_PER_SHARD = 256;

    final Shard[] shards;
    /**
     * Each shard's first word in a catalog-wide bitmap. Shards are word-aligned, so their bitmaps are copied without
     * shifting.
     */
    final int[] firstWord;

    final int size;

    private final boolean fromFile;
    private final Scarcity scarcity;
    private final int[] shardOfWord;
    private final Map<Object, VesselSet> sets = new ConcurrentHashMap<>();
    private final Map<String, AttributeType> types = new ConcurrentHashMap<>();
    private volatile @Nullable Set<String> attributeNames;

    private Catalog(Shard[] shards, boolean fromFile, Scarcity scarcity) {
        this.scarcity = scarcity;
        this.shards = shards;
        this.fromFile = fromFile;
        size = Stream.of(shards).mapToInt(shard -> shard.vessels.length).sum();
        firstWord = new int[shards.length + 1];
        for (int s = 0; s < shards.length; s++) {
            firstWord[s + 1] = firstWord[s] + Bits.words(shards[s].vessels.length);
        }
        shardOfWord = new int[firstWord[shards.length]];
        for (int s = 0; s < shards.length; s++) {
            Arrays.fill(shardOfWord, firstWord[s], firstWord[s + 1], s);
        }
    }

    /** The entries must have different node ids. */
    public static Catalog of(Collection<NodeEntry> entries) {
        return of(entries, false);
    }

    /** Like {@link #of}, for the machines of a fleet file. Messages then say "machine" instead of "vessel". */
    public static Catalog ofFile(Collection<NodeEntry> entries) {
        return of(entries, true);
    }

    private static Catalog of(Collection<NodeEntry> entries, boolean fromFile) {
        int count = Integer.highestOneBit(2 * (entries.size() / NODES_PER_SHARD) + 1);
        List<List<NodeEntry>> dealt =
                Stream.<List<NodeEntry>>generate(ArrayList::new).limit(count).toList();
        entries.forEach(entry -> dealt.get(shardOf(entry.node().id(), count)).add(entry));
        return new Catalog(dealt.parallelStream().map(Shard::of).toArray(Shard[]::new), fromFile, Scarcity.NONE);
    }

    /** Adds or replaces some nodes, and removes others by id. */
    public Catalog with(Collection<NodeEntry> changed, Collection<String> removed) {
        if (removed.isEmpty()
                && changed.stream()
                        .allMatch(now -> entry(now.node().id())
                                .filter(now::hasTheVesselsOf)
                                .isPresent())) {
            return withAvailabilities(changed);
        }
        var touched = new HashMap<Integer, Map<String, NodeEntry>>();
        Function<String, Map<String, NodeEntry>> shardFor = id -> touched.computeIfAbsent(
                shardOf(id, shards.length),
                s -> Stream.of(shards[s].entries)
                        .collect(toMap(entry -> entry.node().id(), entry -> entry, (a, b) -> b, LinkedHashMap::new)));
        changed.forEach(
                entry -> shardFor.apply(entry.node().id()).put(entry.node().id(), entry));
        removed.forEach(id -> shardFor.apply(id).remove(id));

        Shard[] next = shards.clone();
        touched.forEach((s, entries) -> next[s] = Shard.of(new ArrayList<>(entries.values())));
        boolean outgrown =
                Stream.of(next).mapToInt(shard -> shard.nodes.length).sum() > 2 * NODES_PER_SHARD * next.length;
        return outgrown
                ? of(Stream.of(next).flatMap(shard -> Stream.of(shard.entries)).toList(), fromFile)
                        .sparing(scarcity)
                : new Catalog(next, fromFile, scarcity);
    }

    /** Changes the availability of some vessels. Those not in the catalog are skipped. */
    public Catalog with(Map<VesselHandle, Availability> changes) {
        var changed = new HashMap<String, NodeEntry>();
        changes.forEach((handle, availability) -> entry(handle.node()).ifPresent(stored -> {
            var updated =
                    new ArrayList<>(changed.getOrDefault(handle.node(), stored).availability());
            for (int v = 0; v < updated.size(); v++) {
                if (stored.vessels().get(v).name().equals(handle.name())
                        && updated.set(v, availability) != availability) {
                    changed.put(handle.node(), new NodeEntry(stored.vessels(), updated));
                }
            }
        }));
        return changed.isEmpty() ? this : withAvailabilities(changed.values());
    }

    private Catalog withAvailabilities(Collection<NodeEntry> changed) {
        var touched = new HashMap<Integer, Map<Integer, List<Availability>>>();
        for (NodeEntry entry : changed) {
            int s = shardOf(entry.node().id(), shards.length);
            touched.computeIfAbsent(s, unused -> new HashMap<>())
                    .put(shards[s].indexOf(entry.node().id()), entry.availability());
        }
        Shard[] next = shards.clone();
        touched.forEach((s, byNode) -> next[s] = new Shard(shards[s], byNode));
        return new Catalog(next, fromFile, scarcity);
    }

    static long hash(String nodeId) {
        long mixed = nodeId.hashCode() * 0x9E3779B97F4A7C15L;
        return ((mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 32;
    }

    private static int shardOf(String nodeId, int count) {
        return (int) ((hash(nodeId) * count) >>> 32);
    }

    public Optional<NodeEntry> entry(String nodeId) {
        Shard shard = shards[shardOf(nodeId, shards.length)];
        int node = shard.indexOf(nodeId);
        return node < 0 ? Optional.empty() : Optional.of(shard.entries[node]);
    }

    public OptionalInt slotOf(VesselHandle handle) {
        int s = shardOf(handle.node(), shards.length);
        Shard shard = shards[s];
        int node = shard.indexOf(handle.node());
        return node < 0
                ? OptionalInt.empty()
                : IntStream.range(shard.firstVessel[node], shard.firstVessel[node + 1])
                        .filter(v -> shard.vessels[v].name().equals(handle.name()))
                        .map(v -> v + (firstWord[s] << 6))
                        .findFirst();
    }

    @Override
    public VesselSet vessels() {
        return remembered(
                "all",
                () -> vessels(Availability.FREE).or(vessels(Availability.TAKEN)).or(vessels(Availability.OFFLINE)));
    }

    public VesselSet vessels(Availability availability) {
        return remembered(availability, () -> new VesselSet(this, gather(shard -> shard.having(availability))));
    }

    /** The vessels whose value for the attribute is known. */
    public VesselSet knowing(Attribute attribute) {
        return remembered(attribute, () -> new VesselSet(this, gather(shard -> shard.column(attribute).known)));
    }

    /** The vessels whose coordinates are known. */
    public VesselSet located() {
        return remembered("located", () -> new VesselSet(this, gather(shard -> shard.located)));
    }

    private VesselSet remembered(Object name, Supplier<VesselSet> make) {
        VesselSet set = sets.get(name);
        if (set == null) {
            set = make.get();
            var unused = set.size(); // Counted once, which also lets a set that has every vessel be seen as such.
            sets.put(name, set);
        }
        return set;
    }

    @Override
    public Set<String> attributes() {
        Set<String> names = attributeNames;
        if (names == null) {
            names = Stream.concat(
                            Attribute.STANDARD.stream().map(Attribute::name),
                            Stream.of(shards).flatMap(shard -> shard.attributeNames.stream()))
                    .collect(toUnmodifiableSet());
            attributeNames = names;
        }
        return names;
    }

    @Override
    public AttributeType typeOf(Attribute attribute) {
        return Attribute.STANDARD.contains(attribute) || !attributes().contains(attribute.name())
                ? AttributeType.TEXT
                : types.computeIfAbsent(attribute.name(), this::findType);
    }

    private AttributeType findType(String name) {
        // Nodes published by release 0.1.0 have no types, so take the type from any node that has one.
        for (Shard shard : shards) {
            AttributeType type = shard.types.get(name);
            if (type != null) {
                return type;
            }
        }
        return AttributeType.untyped(name);
    }

    @Override
    public Stream<String> keysOf(Attribute attribute) {
        return attribute.equals(Attribute.ID)
                ? vessels().stream().map(Vessel::id)
                : Stream.of(shards).flatMap(shard -> Stream.of(shard.column(attribute).keys));
    }

    @Override
    public boolean hasKey(Attribute attribute, String key) {
        if (attribute.equals(Attribute.ID)) {
            return CatalogView.super.hasKey(attribute, key);
        }
        for (Shard shard : shards) {
            if (shard.column(attribute).firstNode(key) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** The values that a {@linkplain Terms#of term} names. */
    public Set<Mention> mentions(String term) {
        if (!shards[shards.length - 1].hasTerms()) {
            // Probably no shard has its term index yet. Building them is most of the time that the first sentence
            // takes, so do it in parallel.
            Stream.of(shards).parallel().forEach(shard -> shard.terms(this));
        }
        var found = new LinkedHashSet<Mention>();
        int hash = Terms.hash(term, 0, term.length());
        Consumer<Mention> add = found::add;
        for (Shard shard : shards) {
            shard.terms(this).find(term, hash, add);
        }
        return found;
    }

    /**
     * Whether the attribute serves as the nodes' name: each node has a different text for it, and no other column gives
     * the label. Only the first shard is checked. False below 5 nodes, which are too few to tell.
     */
    public boolean tellsNodesApart(Attribute attribute) {
        Node first = shards[0].nodes.length < 5 ? null : shards[0].nodes[0];
        return first != null
                && (first.label().equals(first.id())
                        || first.label().equals(first.attributes().get(attribute.name())))
                && typeOf(attribute).equals(AttributeType.TEXT)
                && shards[0].column(attribute).keys.length == shards[0].nodes.length;
    }

    /**
     * Whether every node's label starts with the word, as drone-01 to drone-40 start with "drone". False for a word
     * under 4 letters, and below 5 vessels, which are too few to tell.
     */
    public boolean namesAllBeginWith(String word) {
        for (Shard shard : shards) {
            for (Node node : shard.nodes) {
                String name = node.label();
                if (!name.regionMatches(true, 0, word, 0, word.length())
                        || name.length() == word.length()
                        || Character.isLetter(name.charAt(word.length()))) {
                    return false;
                }
            }
        }
        return word.length() > 3 && size >= 5;
    }

    /** A copy of this catalog in which plans take scarce machines last. */
    public Catalog sparing(Scarcity newScarcity) {
        return new Catalog(shards, fromFile, newScarcity);
    }

    public Scarcity scarcity() {
        return scarcity;
    }

    public boolean isFromFile() {
        return fromFile;
    }

    @Override
    public String noun() {
        return fromFile ? "machine" : "vessel";
    }

    /** One more than the highest slot that there may be. */
    public int slots() {
        return shardOfWord.length << 6;
    }

    public VesselSet setOf(IntStream slots) {
        long[] set = new long[shardOfWord.length];
        slots.forEach(slot -> Bits.add(set, slot));
        return new VesselSet(this, set);
    }

    long[] gather(Function<Shard, long[]> part) {
        long[] whole = new long[shardOfWord.length];
        for (int s = 0; s < shards.length; s++) {
            System.arraycopy(part.apply(shards[s]), 0, whole, firstWord[s], firstWord[s + 1] - firstWord[s]);
        }
        return whole;
    }

    public Vessel vessel(int slot) {
        int s = shardOfWord[slot >>> 6];
        return shards[s].vessels[slot - (firstWord[s] << 6)];
    }

    public @Nullable GeoPoint point(int slot) {
        int s = shardOfWord[slot >>> 6];
        return shards[s].points[shards[s].nodeOfVessel[slot - (firstWord[s] << 6)]];
    }

    /** The first slot of the node that has this slot. It serves as the node's number. */
    public int nodeStart(int slot) {
        return nodeBound(slot, 0);
    }

    /** One past the last slot of the node that has this slot. */
    public int nodeEnd(int slot) {
        return nodeBound(slot, 1);
    }

    private int nodeBound(int slot, int offset) {
        int s = shardOfWord[slot >>> 6];
        int base = firstWord[s] << 6;
        return base + shards[s].firstVessel[shards[s].nodeOfVessel[slot - base] + offset];
    }

    /** The same as {@link Attribute#keyOf}, from an index. */
    public @Nullable String key(Attribute attribute, int slot) {
        if (attribute.equals(Attribute.ID)) {
            return vessel(slot).id();
        }
        int s = shardOfWord[slot >>> 6];
        Shard.Column column = shards[s].column(attribute);
        int code = column.codeOfNode[shards[s].nodeOfVessel[slot - (firstWord[s] << 6)]];
        return code < 0 ? null : column.keys[code];
    }
}
