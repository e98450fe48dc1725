package org.selexor.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.place.DistanceBand;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.rule.Constraint;
import org.selexor.engine.search.Demand;

/** Checks vessels against constraints one by one, with no search and its own distance formula. */
final class Judge {
    private Judge() {}

    static boolean accepts(List<Demand> demands, List<List<Vessel>> groups) {
        return IntStream.range(0, demands.size())
                .allMatch(g -> groups.get(g).size() == demands.get(g).count()
                        && demands.get(g).candidates().stream().collect(toSet()).containsAll(groups.get(g))
                        && holdsSoFar(demands, groups, g));
    }

    /** Whether nothing is broken yet. The number of different values is judged from below only once the group is full. */
    static boolean holdsSoFar(List<Demand> demands, List<List<Vessel>> groups, int g) {
        List<Vessel> group = groups.get(g);
        if (groups.stream()
                        .flatMap(List::stream)
                        .map(vessel -> vessel.node().id())
                        .distinct()
                        .count()
                < groups.stream().mapToInt(List::size).sum()) {
            return false;
        }
        for (Constraint constraint : demands.get(g).constraints()) {
            Collection<Long> times = Demand.attributeOf(constraint)
                    .map(attribute -> group.stream()
                            .collect(groupingBy(vessel -> String.valueOf(attribute.keyOf(vessel)), counting()))
                            .values())
                    .orElse(List.of());
            boolean holds;
            if (constraint instanceof Constraint.MaxPerValue max) {
                holds = times.stream().allMatch(count -> count <= max.limit());
            } else if (constraint instanceof Constraint.DistinctValues distinct) {
                int missing = demands.get(g).count() - group.size();
                holds = IntStream.rangeClosed(times.size(), times.size() + missing)
                        .anyMatch(number -> distinct.number().contains(number) != distinct.outside());
            } else if (constraint instanceof Constraint.CountPerValue each) {
                boolean full = group.size() == demands.get(g).count();
                holds = times.size() <= each.number().max()
                        && times.stream()
                                .allMatch(count -> count <= each.times().max()
                                        && (!full || count >= each.times().min()))
                        && (!full || times.size() >= each.number().min());
            } else if (constraint instanceof Constraint.ValueAsGroup tie) {
                List<Vessel> others =
                        groups.get(demands.stream().map(Demand::name).toList().indexOf(tie.group()));
                holds = group.stream()
                        .allMatch(a -> others.stream()
                                .allMatch(b -> Objects.equals(
                                                tie.attribute().keyOf(a),
                                                tie.attribute().keyOf(b))
                                        == tie.same()));
            } else if (constraint instanceof Constraint.DistanceToGroup distance) {
                holds = apart(
                        group,
                        groups.get(demands.stream().map(Demand::name).toList().indexOf(distance.group())),
                        distance.band());
            } else {
                holds = apart(group, group, ((Constraint.PairDistance) constraint).band());
            }
            if (!holds) {
                return false;
            }
        }
        return true;
    }

    private static boolean apart(List<Vessel> some, List<Vessel> others, DistanceBand band) {
        return some.stream()
                .allMatch(a -> others.stream()
                        .allMatch(b -> a.equals(b) || band.kilometres().contains(kilometres(a, b)) != band.outside()));
    }

    static double smallestDistance(List<Vessel> group) {
        return group.stream()
                .flatMapToDouble(a -> group.stream().filter(b -> !a.equals(b)).mapToDouble(b -> kilometres(a, b)))
                .min()
                .orElse(0);
    }

    static double kilometres(Vessel one, Vessel other) {
        GeoPoint a = requireNonNull(one.node().point());
        GeoPoint b = requireNonNull(other.node().point());
        double north = Math.sin(Math.toRadians(a.latitude() - b.latitude()) / 2);
        double east = Math.sin(Math.toRadians(a.longitude() - b.longitude()) / 2);
        return 2
                * GeoPoint.EARTH_RADIUS_KM
                * Math.asin(Math.sqrt(north * north
                        + Math.cos(Math.toRadians(a.latitude()))
                                * Math.cos(Math.toRadians(b.latitude()))
                                * east
                                * east));
    }
}
