package org.selexor.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.rule.Constraint;
import org.selexor.api.value.AttributeType;
import org.selexor.engine.bits.Bits;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.VesselSet;

/**
 * The candidates, merged into <em>kinds</em>: sets that the request cannot tell apart. The search decides how many of
 * each kind a group gets, so it never tries one vessel after an equal one has failed.
 *
 * <p>The members of a kind are <em>units</em>, each usable once. A unit is a node, unless vessels may share a node or a
 * callback has to see each vessel; then it is a vessel. A held vessel is a kind of its own. Kinds are numbered at
 * random.
 */
final class Kinds {
    private static final class Kind {
        final long groups;
        /** A number for the value of each attribute, and last for the point; 0 where no group of this kind cares. */
        final int[] codes;

        int[] units = new int[1];
        int size;

        Kind(long groups, int[] codes) {
            this.groups = groups;
            this.codes = codes;
        }

        void add(int unit) {
            if (size == units.length) {
                units = Arrays.copyOf(units, 2 * size);
            }
            units[size++] = unit;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Kind kind && groups == kind.groups && Arrays.equals(codes, kind.codes);
        }

        @Override
        public int hashCode() {
            long hash = groups;
            for (int code : codes) {
                hash = (hash + code) * 0x9E3779B97F4A7C15L;
            }
            return Long.hashCode(hash);
        }
    }

    final Catalog catalog;
    final boolean shareNodes;
    final boolean unitsAreNodes;

    private final List<Demand> demands;

    private final List<Attribute> attributes;
    /** For each attribute, and last for the point, the groups whose constraints use it, one bit each. */
    private final long[] caring;

    private final List<Map<Object, Integer>> dictionaries = new ArrayList<>();
    /** For each attribute, the code of each key. Equal values, such as "1 TB" and "1024 GB", share a code. */
    private final List<Map<String, Integer>> codesOfKeys = new ArrayList<>();

    private final List<AttributeType> types;
    private final List<Kind> kinds = new ArrayList<>();
    private final Map<Integer, Integer> kindOfHeld = new HashMap<>();
    private GeoPoint[] points = {};

    Kinds(List<Demand> demands, VesselSet pool, boolean shareNodes, RandomGenerator random) {
        this.catalog = pool.catalog();
        this.demands = demands;
        this.shareNodes = shareNodes;
        boolean mergeable =
                demands.stream().allMatch(demand -> demand.callbacks().isEmpty());
        unitsAreNodes = mergeable && !shareNodes;
        attributes = new ArrayList<>();
        for (Demand demand : demands) {
            demand.constraints()
                    .forEach(constraint -> Demand.attributeOf(constraint)
                            .filter(attribute -> !attributes.contains(attribute))
                            .ifPresent(attributes::add));
        }
        caring = new long[attributes.size() + 1];
        for (int g = 0; g < demands.size(); g++) {
            for (Constraint constraint : demands.get(g).constraints()) {
                int column =
                        Demand.attributeOf(constraint).map(attributes::indexOf).orElse(attributes.size());
                caring[column] |= 1L << g;
                for (int other = 0; other < demands.size(); other++) {
                    if (constraint instanceof Constraint.Tie tie
                            && tie.group().equals(demands.get(other).name())) {
                        caring[column] |= 1L << other;
                    }
                }
            }
        }
        while (dictionaries.size() < caring.length) {
            dictionaries.add(new HashMap<>());
            codesOfKeys.add(new HashMap<>());
        }
        types = attributes.stream().map(catalog::typeOf).toList();
        collect(pool, mergeable);
        for (int i = kinds.size() - 1; i > 0; i--) {
            Collections.swap(kinds, i, random.nextInt(i + 1));
        }
        for (int g = 0; g < demands.size(); g++) {
            for (int slot : demands.get(g).held()) {
                kindOfHeld.put(slot, kinds.size());
                kinds.add(describe(slot, demands.get(g).candidates().has(slot) ? 1L << g : 0));
                kinds.get(kinds.size() - 1).add(slot);
            }
        }
    }

    private void collect(VesselSet pool, boolean mergeable) {
        var known = new HashMap<Kind, Kind>();
        VesselSet[] candidates = demands.stream().map(Demand::candidates).toArray(VesselSet[]::new);
        int slot = pool.next(0);
        while (slot >= 0) {
            int start = unitsAreNodes ? catalog.nodeStart(slot) : slot;
            int end = unitsAreNodes ? catalog.nodeEnd(slot) : slot + 1;
            long groups = 0;
            for (int g = 0; g < candidates.length; g++) {
                for (int v = start; v < end && (groups & 1L << g) == 0; v++) {
                    groups |= candidates[g].has(v) ? 1L << g : 0;
                }
            }
            Kind kind = describe(slot, groups);
            Kind same = mergeable ? known.putIfAbsent(kind, kind) : null;
            if (same == null) {
                kinds.add(kind);
            }
            (same == null ? kind : same).add(slot);
            slot = pool.next(end);
        }
    }

    private Kind describe(int slot, long groups) {
        int[] codes = new int[caring.length];
        for (int a = 0; a < codes.length; a++) {
            if ((caring[a] & groups) != 0) {
                codes[a] = a < attributes.size()
                        ? codeOfKey(a, requireNonNull(catalog.key(attributes.get(a), slot)))
                        : codeOf(a, requireNonNull(catalog.point(slot)));
            }
        }
        return new Kind(groups, codes);
    }

    private int codeOfKey(int column, String key) {
        AttributeType type = types.get(column);
        return type.kind() == AttributeType.Kind.TEXT
                ? codeOf(column, key)
                : codesOfKeys
                        .get(column)
                        .computeIfAbsent(key, unseen -> codeOf(column, Set.copyOf(type.countedValues(key))));
    }

    private int codeOf(int column, Object value) {
        Map<Object, Integer> dictionary = dictionaries.get(column);
        Integer code = dictionary.putIfAbsent(value, dictionary.size());
        return code == null ? dictionary.size() - 1 : code;
    }

    int count() {
        return kinds.size();
    }

    int capacity(int kind) {
        return kinds.get(kind).size;
    }

    /** The groups that can use the kind, one bit each. */
    long groups(int kind) {
        return kinds.get(kind).groups;
    }

    long[] usableBy(int group) {
        long[] usable = Bits.empty(count());
        for (int kind = 0; kind < count(); kind++) {
            if ((groups(kind) & 1L << group) != 0) {
                Bits.add(usable, kind);
            }
        }
        return usable;
    }

    int ofHeld(int slot) {
        return requireNonNull(kindOfHeld.get(slot));
    }

    /** The slot of one of the kind's vessels. */
    int example(int kind) {
        return kinds.get(kind).units[0];
    }

    /** Each kind's value, as a number below {@link #valueCount}. */
    int[] values(Attribute attribute) {
        int column = attributes.indexOf(attribute);
        int[] values = new int[count()];
        Arrays.setAll(values, kind -> kinds.get(kind).codes[column]);
        return values;
    }

    boolean isList(Attribute attribute) {
        return types.get(attributes.indexOf(attribute)).kind() == AttributeType.Kind.LIST;
    }

    /** The items of each kind's list, numbered from 0 with no gaps. Any other value is one item. */
    int[][] items(Attribute attribute) {
        if (!isList(attribute)) {
            return Arrays.stream(values(attribute))
                    .mapToObj(value -> new int[] {value})
                    .toArray(int[][]::new);
        }
        int column = attributes.indexOf(attribute);
        int[][] byCode = new int[valueCount(attribute)][0];
        var numbers = new HashMap<String, Integer>();
        new TreeMap<>(codesOfKeys.get(column))
                .forEach((key, code) -> byCode[code] = types.get(column).countedValues(key).stream()
                        .mapToInt(item -> numbers.computeIfAbsent(item, unseen -> numbers.size()))
                        .toArray());
        return Arrays.stream(values(attribute)).mapToObj(code -> byCode[code]).toArray(int[][]::new);
    }

    int valueCount(Attribute attribute) {
        return Math.max(1, dictionaries.get(attributes.indexOf(attribute)).size());
    }

    /** Each kind's position, or null if unknown. It is never null for a kind in a group that measures distances. */
    GeoPoint[] points() {
        if (points.length < count()) {
            points = new GeoPoint[count()];
            Arrays.setAll(points, kind -> catalog.point(example(kind)));
        }
        return points;
    }

    /** Turns each group's kinds into vessels, drawn at random. */
    List<List<Integer>> draw(int[][] chosen, RandomGenerator random) {
        int[] drawn = new int[count()];
        var groups = new ArrayList<List<Integer>>();
        for (int g = 0; g < chosen.length; g++) {
            var slots = new ArrayList<Integer>();
            for (int k : chosen[g]) {
                Kind kind = kinds.get(k);
                int pick = random.nextInt(drawn[k], kind.size);
                int unit = kind.units[pick];
                kind.units[pick] = kind.units[drawn[k]];
                kind.units[drawn[k]++] = unit;
                slots.add(
                        unitsAreNodes && !kindOfHeld.containsKey(unit)
                                ? vesselOn(unit, demands.get(g).candidates(), random)
                                : unit);
            }
            groups.add(slots);
        }
        return groups;
    }

    private int vesselOn(int unit, VesselSet candidates, RandomGenerator random) {
        int picked = -1;
        int seen = 0;
        for (int slot = catalog.nodeStart(unit); slot < catalog.nodeEnd(unit); slot++) {
            if (candidates.has(slot) && random.nextInt(++seen) == 0) {
                picked = slot;
            }
        }
        return picked;
    }
}
