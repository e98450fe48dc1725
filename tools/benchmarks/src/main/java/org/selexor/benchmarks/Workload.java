package org.selexor.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.selexor.engine.Planner;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.request.RequestEvaluator;
import org.selexor.engine.request.RequestReader;
import org.selexor.engine.search.Budget;
import org.selexor.engine.search.Demand;
import org.selexor.engine.sentence.LocalNow;
import org.selexor.model.Json;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.RequestSpec;

/** One request of the workload file. Its kind is everyday, hard, spread or lab. */
record Workload(String name, String kind, RequestSpec request) {
    private static final Rules RULES = Rules.builtIn();

    static List<Workload> read(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank())
                .map(line -> Json.read(line, JsonNode.class))
                .map(json -> new Workload(
                        json.path("name").asText(),
                        json.path("kind").asText(),
                        RequestReader.read(
                                json.path("request").toString().getBytes(UTF_8),
                                (text, zone) -> new RequestEvaluator(RULES, Catalog.EMPTY, new RuleCalls())
                                        .parse(text, new LocalNow(Instant.EPOCH, null), warning -> {}))))
                .toList();
    }

    static Workload ofSentence(String name, String kind, String sentence, Catalog catalog) {
        return new Workload(
                name,
                kind,
                new Planner(RULES, catalog, new RuleCalls())
                        .read(
                                Json.write(Map.of("text", sentence)).getBytes(UTF_8),
                                Instant.EPOCH,
                                new Budget(Budget.DEFAULT, System::nanoTime)));
    }

    /** All that a service does for a request: check it, filter, search, describe the vessels or explain. */
    Plan plan(Catalog catalog, RandomGenerator random, Duration time) {
        return new Planner(RULES, catalog, new RuleCalls()).plan(request, random, new Budget(time, System::nanoTime));
    }

    /** After the engine's own filtering. */
    List<Demand> demands(Catalog catalog) {
        return new RequestEvaluator(RULES, catalog, new RuleCalls())
                .demands(request, catalog.vessels(Availability.FREE), List.of());
    }

    /** The median and the 99th percentile of whole plans, in milliseconds, over a second after a second to warm up. */
    double[] timeWarm(Catalog catalog) {
        var random = new SplittableRandom(1);
        return timeWarm(() -> plan(catalog, random, Budget.DEFAULT));
    }

    static double[] timeWarm(Runnable work) {
        var millis = new ArrayList<Double>();
        for (int round = 0; round < 2; round++) {
            millis.clear();
            for (long end = System.nanoTime() + 1_000_000_000L; System.nanoTime() < end; ) {
                long start = System.nanoTime();
                work.run();
                millis.add((System.nanoTime() - start) / 1e6);
            }
        }
        Collections.sort(millis);
        return new double[] {millis.get(millis.size() / 2), millis.get(millis.size() * 99 / 100)};
    }
}
