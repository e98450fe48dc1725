package org.selexor.api.rule;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.text.Numbers;
import org.selexor.api.value.AttributeType;
import org.selexor.api.value.Dimension;
import org.selexor.api.value.Quantity;
import org.selexor.api.value.Version;

/** The order of an attribute's values: as amounts, or as versions, which also suits ISO dates. */
public final class Scale {
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d(-\\d\\d.*)?");

    private final CatalogView catalog;
    private final Attribute attribute;
    private final AttributeType type;

    public Scale(CatalogView catalog, Attribute attribute) {
        this.catalog = catalog;
        this.attribute = attribute;
        this.type = catalog.typeOf(attribute);
    }

    public boolean ofAmounts() {
        return type.kind() == AttributeType.Kind.NUMBER || type.kind() == AttributeType.Kind.QUANTITY;
    }

    public boolean ofVersions() {
        return type.kind() == AttributeType.Kind.VERSION || ofDates();
    }

    public boolean ofDates() {
        return !ofAmounts()
                && catalog.keysOf(attribute)
                        .allMatch(key -> key.isEmpty() || DATE.matcher(key).matches())
                && catalog.keysOf(attribute).anyMatch(key -> !key.isEmpty());
    }

    /** The rank of each key that can be ordered, from 0 for the lowest. Equal values have the same rank. */
    public Map<String, Integer> ranks() {
        return ofVersions()
                ? ranks(Version::parse, Version::compareFully)
                : ranks(type::quantityOf, Comparator.comparingDouble(Quantity::binary));
    }

    private <T> Map<String, Integer> ranks(Function<String, Optional<T>> read, Comparator<T> order) {
        var sorted = new TreeMap<T, List<String>>(order);
        catalog.keysOf(attribute)
                .distinct()
                .forEach(key -> read.apply(key)
                        .ifPresent(value -> sorted.computeIfAbsent(value, unused -> new ArrayList<>())
                                .add(key)));
        var ranks = new HashMap<String, Integer>();
        int rank = 0;
        for (List<String> equal : sorted.values()) {
            for (String key : equal) {
                ranks.put(key, rank);
            }
            rank++;
        }
        return ranks;
    }

    /** The catalog's different values as it spells them. */
    public List<String> values(boolean highestFirst) {
        var byRank = new TreeMap<Integer, String>();
        ranks().forEach((key, rank) -> byRank.merge(rank, key, BinaryOperator.minBy(Comparator.naturalOrder())));
        List<String> keys = List.copyOf((highestFirst ? byRank.descendingMap() : byRank).values());
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return catalog.vessels().withKey(attribute, keys.get(index), true).stream()
                        .findFirst()
                        .map(vessel -> vessel.node().attributes().get(attribute.name()))
                        .map(Quantity::withoutRemark)
                        .map(Scale.this::withUnit)
                        .orElse(keys.get(index));
            }

            @Override
            public int size() {
                return keys.size();
            }
        };
    }

    /** Appends the column's unit, if it has one, to a bare number. */
    public String withUnit(String value) {
        return type.bareUnit()
                .filter(unit -> unit.dimension() != Dimension.CORES
                        && Numbers.parse(value).isPresent())
                .map(unit -> value + " " + unit.symbol())
                .orElse(value);
    }
}
