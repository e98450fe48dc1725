package org.selexor.engine.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.place.DistanceBand;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Range;

/** Some groups and their kinds, with the constraints sorted as the strategies need them. */
final class Problem {
    final Kinds kinds;
    final List<Demand> demands;
    /** A link between two groups is listed in both directions. */
    final List<Link> links = new ArrayList<>();

    private final List<List<ValueLimits>> limits = new ArrayList<>();
    private final List<List<ItemLimits>> itemLimits = new ArrayList<>();
    private final List<List<CrowdingLimits>> crowding = new ArrayList<>();

    /** The demands may be stricter about distances than those that the kinds were made for. */
    Problem(Kinds kinds, List<Demand> demands) {
        this.kinds = kinds;
        this.demands = demands;
        var constraints = new ArrayList<List<Constraint>>();
        demands.forEach(demand -> constraints.add(new ArrayList<>(demand.constraints())));
        for (int g = 0; g < demands.size(); g++) {
            for (Constraint constraint : demands.get(g).constraints()) {
                if (constraint instanceof Constraint.PairDistance pair) {
                    links.add(new Link.ByDistance(g, g, pair.band(), kinds));
                } else if (constraint instanceof Constraint.Tie tie) {
                    link(g, tie, constraints);
                }
            }
        }
        for (int g = 0; g < demands.size(); g++) {
            addLimits(count(g), constraints.get(g));
        }
    }

    private void link(int group, Constraint.Tie tie, List<List<Constraint>> constraints) {
        int other = demands.stream().map(Demand::name).toList().indexOf(tie.group());
        if (other < 0) {
            return;
        }
        if (tie instanceof Constraint.DistanceToGroup distance) {
            links.add(new Link.ByDistance(group, other, distance.band(), kinds));
            links.add(new Link.ByDistance(other, group, distance.band(), kinds));
        } else if (tie instanceof Constraint.ValueAsGroup value) {
            int[][] items = kinds.items(value.attribute());
            links.add(new Link.ByValue(group, other, value.attribute(), items, value.same()));
            links.add(new Link.ByValue(other, group, value.attribute(), items, value.same()));
            if (value.same() && !kinds.isList(value.attribute())) {
                // Each group then has exactly one value. Stating that lets the counting propagators prune early.
                var one = new Constraint.DistinctValues(value.attribute(), new Range(1, 1), false);
                constraints.get(group).add(one);
                constraints.get(other).add(one);
            }
        }
    }

    private void addLimits(int count, List<Constraint> constraints) {
        var attributes = new LinkedHashSet<Attribute>();
        for (Constraint constraint : constraints) {
            if (constraint instanceof Constraint.OnValues values && !(constraint instanceof Constraint.Tie)) {
                attributes.add(values.attribute());
            }
        }
        var ofValues = new ArrayList<ValueLimits>();
        var ofLists = new ArrayList<ItemLimits>();
        var ofCrowding = new ArrayList<CrowdingLimits>();
        for (Attribute attribute : attributes) {
            ValueRules rules = ValueRules.of(attribute, count, constraints);
            int fewestValues = 0;
            if (kinds.isList(attribute)) {
                ofLists.add(new ItemLimits(kinds, attribute, rules));
            } else {
                var own = new ValueLimits(kinds, attribute, rules, count);
                ofValues.add(own);
                fewestValues = own.fewest;
            }
            if (rules.limitCrowding()) {
                ofCrowding.add(new CrowdingLimits(kinds, attribute, rules, fewestValues));
            }
        }
        limits.add(ofValues);
        itemLimits.add(ofLists);
        crowding.add(ofCrowding);
    }

    List<CrowdingLimits> crowding(int group) {
        return crowding.get(group);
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
                .filter(link -> link.from == from && link.to == to && link instanceof Link.ByDistance)
                .map(link -> ((Link.ByDistance) link).band)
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
