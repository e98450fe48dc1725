package org.selexor.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.place.DistanceBand;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.rule.Constraint;
import org.selexor.engine.search.Answer;
import org.selexor.engine.search.Demand;

/**
 * The same problem for OR-Tools' CP-SAT, for fleets with one vessel a node. It gets the engine's filtering, and equal
 * vessels merged into one variable. Only its solving is timed, not the building of the model.
 */
final class CpSat {
    /** {@code groups} is empty unless the verdict is yes. */
    record Result(Answer.Verdict verdict, double millis, List<List<Vessel>> groups) {}

    /** How many of a kind a group gets, and whether it gets any. */
    private record Choice(List<Vessel> kind, IntVar number, Literal any) {
        GeoPoint point() {
            return requireNonNull(kind.get(0).node().point());
        }
    }

    private final CpModel model;
    private final List<Demand> demands;
    private final List<List<Choice>> choices;

    CpSat(List<Demand> demands) {
        Loader.loadNativeLibraries();
        this.model = new CpModel();
        this.demands = demands;
        this.choices =
                demands.stream().<List<Choice>>map(demand -> new ArrayList<>()).toList();
        addKinds();
        for (int g = 0; g < demands.size(); g++) {
            model.addEquality(sum(choices.get(g)), demands.get(g).count());
            for (Constraint constraint : demands.get(g).constraints()) {
                add(g, constraint);
            }
        }
    }

    private void addKinds() {
        var groupsOf = new LinkedHashMap<Vessel, List<Integer>>();
        IntStream.range(0, demands.size())
                .forEach(g -> demands.get(g).candidates().stream()
                        .forEach(vessel -> groupsOf.computeIfAbsent(vessel, unused -> new ArrayList<>())
                                .add(g)));
        boolean linked = demands.stream()
                .flatMap(demand -> demand.constraints().stream())
                .anyMatch(Constraint.DistanceToGroup.class::isInstance);
        var kinds = new LinkedHashMap<List<Object>, List<Vessel>>();
        groupsOf.forEach((vessel, groups) -> {
            String point = String.valueOf(vessel.node().point());
            Stream<String> values = IntStream.range(0, demands.size())
                    .boxed()
                    .flatMap(g -> demands.get(g).constraints().stream()
                            .filter(constraint -> groups.contains(g)
                                    || (constraint instanceof Constraint.ValueAsGroup tie
                                            && groups.contains(indexOf(tie)))))
                    .map(constraint -> Demand.attributeOf(constraint)
                            .map(attribute -> attribute.keyOf(vessel))
                            .orElse(point));
            kinds.computeIfAbsent(List.of(groups, values.toList(), linked ? point : ""), unused -> new ArrayList<>())
                    .add(vessel);
        });
        for (List<Vessel> kind : kinds.values()) {
            List<Choice> sharing = requireNonNull(groupsOf.get(kind.get(0))).stream()
                    .map(g -> addChoice(g, kind))
                    .toList();
            if (sharing.size() > 1) {
                model.addLessOrEqual(sum(sharing), kind.size());
            }
        }
    }

    private Choice addChoice(int group, List<Vessel> kind) {
        var anywhere = new GeoPoint(0, 0);
        int most = Math.min(kind.size(), demands.get(group).count());
        for (Constraint constraint : demands.get(group).constraints()) {
            boolean onlyOne = (constraint instanceof Constraint.PairDistance pair
                            && !pair.band().admits(anywhere, anywhere))
                    || (constraint instanceof Constraint.DistinctValues distinct
                            && !distinct.outside()
                            && distinct.number().min() >= demands.get(group).count());
            most = Math.min(most, onlyOne ? 1 : constraint instanceof Constraint.MaxPerValue max ? max.limit() : most);
        }
        BoolVar any = model.newBoolVar("");
        IntVar number = most == 1 ? any : model.newIntVar(0, most, "");
        if (most > 1) {
            model.addGreaterOrEqual(number, any);
            model.addEquality(number, 0).onlyEnforceIf(any.not());
        }
        var choice = new Choice(kind, number, any);
        choices.get(group).add(choice);
        return choice;
    }

    private void add(int group, Constraint constraint) {
        List<Choice> own = choices.get(group);
        Collection<List<Choice>> byValue = Demand.attributeOf(constraint)
                .map(attribute -> own.stream()
                        .collect(groupingBy(choice -> String.valueOf(attribute.keyOf(choice.kind.get(0)))))
                        .values())
                .orElse(List.of());
        int count = demands.get(group).count();
        if (constraint instanceof Constraint.MaxPerValue max) {
            byValue.forEach(same -> model.addLessOrEqual(sum(same), max.limit()));
        } else if (constraint instanceof Constraint.DistinctValues distinct) {
            long[] allowed = LongStream.rangeClosed(1, count)
                    .filter(number -> distinct.number().contains((double) number) != distinct.outside())
                    .toArray();
            long mostOfOne = count + 1 - LongStream.of(allowed).min().orElse(count);
            LinearExprBuilder different = LinearExpr.newBuilder();
            for (List<Choice> same : byValue) {
                BoolVar used = model.newBoolVar("");
                model.addGreaterOrEqual(sum(same), used);
                model.addLessOrEqual(sum(same), LinearExpr.term(used, mostOfOne));
                different.add(used);
            }
            model.addLinearExpressionInDomain(different, Domain.fromValues(allowed));
        } else if (constraint instanceof Constraint.CountPerValue each) {
            LinearExprBuilder different = LinearExpr.newBuilder();
            for (List<Choice> same : byValue) {
                BoolVar used = model.newBoolVar("");
                model.addGreaterOrEqual(sum(same), LinearExpr.term(used, (long)
                        Math.max(1, each.times().min())));
                model.addLessOrEqual(sum(same), LinearExpr.term(used, (long)
                        Math.min(count, each.times().max())));
                different.add(used);
            }
            model.addLinearConstraint(different, (long) each.number().min(), (long)
                    Math.min(count, each.number().max()));
        } else if (constraint instanceof Constraint.ValueAsGroup tie) {
            addTie(group, tie);
        } else if (constraint instanceof Constraint.DistanceToGroup distance) {
            addImplications(own, indexOf(distance), distance.band());
        } else if (constraint instanceof Constraint.PairDistance pair) {
            if (!pair.band().outside()
                    && Double.isInfinite(pair.band().kilometres().max())) {
                addCliques(own, pair.band());
            } else {
                addImplications(own, group, pair.band());
            }
        }
    }

    private int indexOf(Constraint.Tie tie) {
        return demands.stream().map(Demand::name).toList().indexOf(tie.group());
    }

    /** One variable a value: whether both groups are all on it or, for different values, which of the two may use it. */
    private void addTie(int group, Constraint.ValueAsGroup tie) {
        int other = indexOf(tie);
        Function<Integer, Map<String, List<Choice>>> byValue = g -> choices.get(g).stream()
                .collect(groupingBy(choice -> String.valueOf(tie.attribute().keyOf(choice.kind.get(0)))));
        Map<String, List<Choice>> own = byValue.apply(group);
        Map<String, List<Choice>> theirs = byValue.apply(other);
        var values = new TreeSet<>(own.keySet());
        values.addAll(theirs.keySet());
        for (String value : values) {
            BoolVar used = model.newBoolVar("");
            LinearExpr ours = sum(own.getOrDefault(value, List.of()));
            LinearExpr others = sum(theirs.getOrDefault(value, List.of()));
            if (tie.same()) {
                model.addEquality(ours, LinearExpr.term(used, demands.get(group).count()));
                model.addEquality(
                        others, LinearExpr.term(used, demands.get(other).count()));
            } else {
                model.addLessOrEqual(
                        ours, LinearExpr.term(used, demands.get(group).count()));
                model.addLessOrEqual(
                        others, LinearExpr.term(used.not(), demands.get(other).count()));
            }
        }
    }

    /** A choice rules out those at a wrong distance, said through whichever of the two lists is shorter. */
    private void addImplications(List<Choice> from, int group, DistanceBand band) {
        for (Choice choice : from) {
            Map<Boolean, List<Choice>> admitted = choices.get(group).stream()
                    .collect(Collectors.partitioningBy(other -> other.number.getIndex() == choice.number.getIndex()
                            || band.admits(choice.point(), other.point())));
            List<Choice> right = admitted.getOrDefault(true, List.of());
            List<Choice> wrong = admitted.getOrDefault(false, List.of());
            if (right.size() < wrong.size()) {
                model.addEquality(sum(right), demands.get(group).count()).onlyEnforceIf(choice.any);
            } else {
                model.addBoolAnd(wrong.stream().map(other -> other.any.not()).toList())
                        .onlyEnforceIf(choice.any);
            }
        }
    }

    /** Covers the pairs that are too close by large at-most-one sets, which is the strong way to state a packing. */
    private void addCliques(List<Choice> own, DistanceBand band) {
        List<BitSet> close = own.stream()
                .map(a -> {
                    var row = new BitSet();
                    IntStream.range(0, own.size())
                            .filter(b -> a.number.getIndex()
                                            != own.get(b).number.getIndex()
                                    && !band.admits(a.point(), own.get(b).point()))
                            .forEach(row::set);
                    return row;
                })
                .toList();
        List<BitSet> uncovered = close.stream().map(row -> (BitSet) row.clone()).toList();
        for (int first = 0; first < own.size(); first++) {
            while (!uncovered.get(first).isEmpty()) {
                var clique = new BitSet();
                var fitting = (BitSet) close.get(first).clone();
                var fresh = (BitSet) uncovered.get(first).clone();
                clique.set(first);
                while (!fitting.isEmpty()) {
                    fresh.and(fitting);
                    int next = (fresh.isEmpty() ? fitting : fresh).nextSetBit(0);
                    clique.set(next);
                    fitting.and(close.get(next));
                }
                clique.stream().forEach(member -> uncovered.get(member).andNot(clique));
                model.addAtMostOne(
                        clique.stream().mapToObj(member -> own.get(member).any).toList());
            }
        }
    }

    private static LinearExpr sum(List<Choice> some) {
        return LinearExpr.sum(some.stream().map(Choice::number).toArray(IntVar[]::new));
    }

    Result solve(Duration limit) {
        var solver = new CpSolver();
        solver.getParameters().setNumWorkers(2).setMaxTimeInSeconds(limit.toMillis() / 1e3);
        CpSolverStatus status = solver.solve(model);
        double millis = Math.min(solver.wallTime() * 1e3, (double) limit.toMillis());
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException(model.validate());
        }
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            return new Result(
                    status == CpSolverStatus.INFEASIBLE ? Answer.Verdict.NO : Answer.Verdict.UNDECIDED,
                    millis,
                    List.of());
        }
        var used = new HashSet<Vessel>();
        return new Result(
                Answer.Verdict.YES,
                millis,
                choices.stream()
                        .map(group -> group.stream()
                                .flatMap(choice -> choice.kind.stream()
                                        .filter(vessel -> !used.contains(vessel))
                                        .limit(solver.value(choice.number))
                                        .toList()
                                        .stream())
                                .filter(used::add)
                                .toList())
                        .toList());
    }
}
