package org.selexor.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selexor.api.fleet.Vessel;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.NodeEntry;
import org.selexor.engine.search.Answer;
import org.selexor.engine.search.Budget;
import org.selexor.fleet.Fleet;
import org.selexor.model.plan.Outcome;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.Group;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/** Runs a workload with the engine, CP-SAT and the greedy baseline, and checks that their answers agree. */
final class Selection {
    private static final Duration CP_SAT_LIMIT = Duration.ofSeconds(30);
    private static final int SEEDS = 5;
    private static final int GREEDY_TRIES = 20;

    private final Catalog catalog;
    private final Report report;
    private final boolean withCpSat;

    Selection(Fleet fleet, Report report, boolean withCpSat) {
        this(catalogOf(fleet), report, withCpSat);
    }

    static Catalog catalogOf(Fleet fleet) {
        return Catalog.of(fleet.machines().stream()
                .map(machine -> new NodeEntry(
                        List.of(machine.vessel()),
                        List.of(machine.online() ? Availability.FREE : Availability.OFFLINE)))
                .toList());
    }

    Selection(Catalog catalog, Report report, boolean withCpSat) {
        this.catalog = catalog;
        this.report = report;
        this.withCpSat = withCpSat;
    }

    void run(List<Workload> workload) throws IOException {
        Map<String, List<Workload>> byKind = workload.stream().collect(groupingBy(Workload::kind));
        everyday(byKind.getOrDefault("everyday", List.of()));
        hard("Hard", byKind.getOrDefault("hard", List.of()));
        spread(byKind.getOrDefault("spread", List.of()));
    }

    private void everyday(List<Workload> requests) {
        report.table("Everyday request", "Outcome", "SeleXor ms", "99th percentile", "CP-SAT ms", "Greedy finds");
        var ours = new ArrayList<Double>();
        var theirs = new ArrayList<Double>();
        for (Workload request : requests) {
            double[] millis = request.timeWarm(catalog);
            Outcome outcome = plans(request).get(0).outcome();
            ours.add(millis[0]);
            theirs.add(cpSat(request, outcome));
            report.row(
                    request.name(),
                    outcome.wireName(),
                    millis[0],
                    millis[1],
                    theirs.get(theirs.size() - 1),
                    greedy(request, outcome));
        }
        double slowest = ours.stream().max(Double::compare).orElse(0.0);
        report.target("Each everyday request under 1 ms", "slowest " + Report.figure(slowest) + " ms", slowest < 1);
        speedUp("Everyday", 100, ours, theirs);
    }

    /** After a second of each to warm up, since most take less time than compiling does. */
    void lab(List<Workload> requests) {
        var random = new SplittableRandom(SEEDS);
        for (Workload request : requests) {
            for (long end = System.nanoTime() + 1_000_000_000L; System.nanoTime() < end; ) {
                request.plan(catalog, random, Budget.DEFAULT);
            }
        }
        hard("Lab", requests);
    }

    private void hard(String kind, List<Workload> requests) {
        report.table(kind + " request", "Outcome", "SeleXor ms", "Slowest seed", "CP-SAT ms", "Greedy finds");
        var ours = new ArrayList<Double>();
        var theirs = new ArrayList<Double>();
        int undecided = 0;
        for (Workload request : requests) {
            List<Plan> plans = plans(request);
            double[] millis =
                    plans.stream().mapToDouble(Plan::searchMillis).sorted().toArray();
            undecided += (int) plans.stream()
                    .filter(plan -> plan.outcome() == Outcome.UNDECIDED)
                    .count();
            Outcome outcome = plans.stream()
                    .map(Plan::outcome)
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            ours.add(millis[SEEDS / 2]);
            theirs.add(cpSat(request, outcome));
            double their = theirs.get(theirs.size() - 1);
            report.row(
                    request.name(),
                    outcome.wireName(),
                    millis[SEEDS / 2],
                    millis[SEEDS - 1],
                    their >= CP_SAT_LIMIT.toMillis() ? "undecided" : their,
                    greedy(request, outcome));
        }
        report.target(
                "Each " + kind.toLowerCase(Locale.ROOT) + " request decided in 2 s",
                undecided + " of " + SEEDS * requests.size() + " runs undecided",
                undecided == 0);
        speedUp(kind, 10, ours, theirs);
    }

    private void spread(List<Workload> requests) throws IOException {
        var known = new Properties();
        try (InputStream in = Selection.class.getResourceAsStream("/best-known-spreads.properties")) {
            known.load(in);
        }
        report.table(
                "Spread request", "SeleXor km", "Worst seed", "Proved", "Best known", "CP-SAT km", "Farthest-first km");
        double furthestShort = 0;
        for (Workload request : requests) {
            List<Plan> plans = plans(request);
            double[] reached = plans.stream()
                    .mapToDouble(plan -> Judge.smallestDistance(vessels(plan).get(0)))
                    .sorted()
                    .toArray();
            var random = new Random(1);
            double greedy = IntStream.range(0, SEEDS)
                    .mapToDouble(seed -> Greedy.choose(request.demands(catalog), true, random)
                            .map(groups -> Judge.smallestDistance(groups.get(0)))
                            .orElse(0.0))
                    .average()
                    .orElseThrow();
            double theirs = withCpSat ? cpSatSpread(request, greedy) : Double.NaN;
            double longRun = withCpSat
                    ? Judge.smallestDistance(
                            vessels(request.plan(catalog, random, CP_SAT_LIMIT)).get(0))
                    : 0;
            double best = DoubleStream.of(
                            reached[SEEDS - 1],
                            longRun,
                            withCpSat ? theirs : 0,
                            Double.parseDouble(known.getProperty(request.name(), "0")))
                    .max()
                    .orElseThrow();
            List<Group> proved = plans.stream()
                    .map(plan -> plan.groups().get(0))
                    .filter(group -> Objects.equals(group.optimal(), true))
                    .toList();
            report.check(
                    proved.stream().allMatch(group -> requireNonNull(group.minDistanceKm()) > best - 0.5),
                    request.name() + ": a spread called optimal was beaten");
            furthestShort = Math.max(furthestShort, 100 * (1 - reached[0] / best));
            report.row(
                    request.name(),
                    reached[SEEDS / 2],
                    reached[0],
                    proved.size() + " of " + SEEDS,
                    best,
                    theirs,
                    greedy);
        }
        report.target(
                "Each spread within 1% of the best known in 2 s",
                "worst seed " + Report.figure(furthestShort) + "% short", furthestShort <= 1);
    }

    /** Bisects on the distance, between the greedy answer and twice that, within the one time limit. */
    private double cpSatSpread(Workload request, double greedy) {
        GroupSpec group = request.request().groups().get(0);
        double low = greedy;
        double high = 2 * greedy;
        double reached = Double.NaN;
        for (double left = (double) CP_SAT_LIMIT.toMillis(); left > 100 && high - low > 1; ) {
            double middle = Double.isNaN(reached) ? low : (low + high) / 2;
            var apart = new RuleSpec("location_separation_radius", Map.of("min_radius", String.valueOf(middle)), false);
            RequestSpec stricter = request.request()
                    .withGroup(
                            0,
                            group.withRules(Stream.concat(group.rules().stream(), Stream.of(apart))
                                    .toList()));
            CpSat.Result result =
                    new CpSat(new Workload("", "", stricter).demands(catalog)).solve(Duration.ofMillis((long) left));
            left -= result.millis();
            if (result.verdict() == Answer.Verdict.YES) {
                reached = Judge.smallestDistance(result.groups().get(0));
                low = reached;
            } else {
                high = middle;
            }
        }
        return reached;
    }

    private List<Plan> plans(Workload request) {
        List<Plan> plans = IntStream.range(0, SEEDS)
                .mapToObj(seed -> request.plan(catalog, new SplittableRandom(seed), Budget.DEFAULT))
                .toList();
        report.check(
                plans.stream()
                        .allMatch(plan -> plan.outcome() != Outcome.FOUND
                                || Judge.accepts(request.demands(catalog), vessels(plan))),
                request.name() + ": a plan breaks a rule");
        report.check(
                plans.stream()
                                .map(Plan::outcome)
                                .filter(outcome -> outcome != Outcome.UNDECIDED)
                                .distinct()
                                .count()
                        <= 1,
                request.name() + ": seeds disagree");
        return plans;
    }

    private List<List<Vessel>> vessels(Plan plan) {
        return plan.groups().stream()
                .map(group -> group.vessels().stream()
                        .map(vessel ->
                                catalog.vessel(catalog.slotOf(vessel.handle()).orElseThrow()))
                        .toList())
                .toList();
    }

    /** A quick solve is repeated, and its best time counts. */
    private double cpSat(Workload request, Outcome ours) {
        if (!withCpSat) {
            return Double.NaN;
        }
        var model = new CpSat(request.demands(catalog));
        CpSat.Result result = model.solve(CP_SAT_LIMIT);
        boolean found = result.verdict() == Answer.Verdict.YES;
        report.check(
                !found || Judge.accepts(request.demands(catalog), result.groups()),
                request.name() + ": CP-SAT's answer breaks a rule");
        report.check(
                result.verdict() == Answer.Verdict.UNDECIDED
                        || ours == Outcome.UNDECIDED
                        || found == (ours == Outcome.FOUND),
                request.name() + ": CP-SAT disagrees");
        return DoubleStream.concat(
                        DoubleStream.of(result.millis()),
                        DoubleStream.generate(() -> model.solve(CP_SAT_LIMIT).millis())
                                .limit(result.millis() < 1000 ? 4 : 0))
                .min()
                .orElseThrow();
    }

    private String greedy(Workload request, Outcome ours) {
        var random = new Random(1);
        long start = System.nanoTime();
        long found = IntStream.range(0, GREEDY_TRIES)
                .filter(attempt ->
                        Greedy.choose(request.demands(catalog), false, random).isPresent())
                .count();
        report.check(
                found == 0 || ours == Outcome.FOUND || ours == Outcome.UNDECIDED,
                request.name() + ": the greedy choice found what was called impossible");
        return found + " of " + GREEDY_TRIES + ", " + Report.figure((System.nanoTime() - start) / 1e6 / GREEDY_TRIES)
                + " ms";
    }

    private void speedUp(String kind, int wanted, List<Double> ours, List<Double> theirs) {
        if (withCpSat) {
            double ratio = Math.exp(IntStream.range(0, ours.size())
                    .mapToDouble(i -> Math.log(theirs.get(i) / ours.get(i)))
                    .average()
                    .orElse(0));
            report.target(
                    kind + " requests " + wanted + " times faster than CP-SAT",
                    Report.figure(ratio) + " times, geometric mean",
                    ratio >= wanted);
        }
    }
}
