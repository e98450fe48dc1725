package org.selexor.engine.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.place.DistanceBand;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.rule.Constraint;

/** Some groups and their kinds, with the constraints sorted as the strategies need them. */
final class Problem {
    final Kinds kinds;
    final List<Demand> demands;
    /** A link between two groups is listed in both directions. */
    final List<Link> links = new ArrayList<>();

    private final List<List<ValueLimits>> limits = new ArrayList<>();
    private final List<List<ItemLimits>> itemLimits = new ArrayList<>();

    /** The demands may be stricter about distances than those that the kinds were made for. */
    Problem(Kinds kinds, List<Demand> demands) {
        this.kinds = kinds;
        this.demands = demands;
        for (int g = 0; g < demands.size(); g++) {
            Demand demand = demands.get(g);
            var attributes = new LinkedHashSet<Attribute>();
            for (Constraint constraint : demand.constraints()) {
                Demand.attributeOf(constraint).ifPresent(attributes::add);
                if (constraint instanceof Constraint.PairDistance pair) {
                    links.add(new Link(g, g, pair.band()));
                } else if (constraint instanceof Constraint.DistanceToGroup distance) {
                    link(g, distance);
                }
            }
            var ofGroup = new ArrayList<ValueLimits>();
            var ofLists = new ArrayList<ItemLimits>();
            for (Attribute attribute : attributes) {
                if (kinds.isList(attribute)) {
                    ofLists.add(new ItemLimits(kinds, attribute, demand));
                } else {
                    ofGroup.add(new ValueLimits(kinds, attribute, demand));
                }
            }
            limits.add(ofGroup);
            itemLimits.add(ofLists);
        }
    }

    private void link(int group, Constraint.DistanceToGroup distance) {
        for (int other = 0; other < demands.size(); other++) {
            if (demands.get(other).name().equals(distance.group())) {
                links.add(new Link(group, other, distance.band()));
                links.add(new Link(other, group, distance.band()));
            }
        }
    }

    int groups() {
        return demands.size();
    }

    int count(int group) {
        return demands.get(group).count();
    }

    List<ValueLimits> limits(int group) {
        return limits.get(group);
    }

    List<ItemLimits> itemLimits(int group) {
        return itemLimits.get(group);
    }

    List<DistanceBand> bands(int from, int to) {
        return links.stream()
                .filter(link -> link.from() == from && link.to() == to)
                .map(Link::band)
                .toList();
    }

    boolean hasCallbacks() {
        return demands.stream().anyMatch(demand -> !demand.callbacks().isEmpty());
    }

    /** How many units of each kind the group could use, were there no other kind or group. */
    int[] usableUnits(int group) {
        var anywhere = new GeoPoint(0, 0);
        int most = bands(group, group).stream().allMatch(band -> band.admits(anywhere, anywhere)) ? count(group) : 1;
        for (ValueLimits each : limits(group)) {
            most = Math.min(most, each.limit);
        }
        int[] units = new int[kinds.count()];
        for (int kind = 0; kind < units.length; kind++) {
            units[kind] =
                    (kinds.groups(kind) & 1L << group) == 0 ? 0 : Math.max(0, Math.min(most, kinds.capacity(kind)));
        }
        return units;
    }
}
