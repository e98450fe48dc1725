package org.selexor.benchmarks;

import java.time.Instant;
import java.util.List;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.request.RequestEvaluator;
import org.selexor.engine.sentence.LocalNow;
import org.selexor.fleet.Fleet;

/** How long a sentence takes to read when warm, against a geographic fleet and the generated lab. */
final class SentenceTimes {
    private static final Rules RULES = Rules.builtIn();
    private static final List<String> GEOGRAPHIC = List.of(
            "Get 3 vessels from the US, from 2 different cities",
            "10 vessels in Europe, at most 2 per country, spread out",
            "give me 4 servers in germany or france, not Vodafone",
            "the 3 closest to Denver, CO",
            "5 probes in California on different sponsors",
            "hub: 1 vessel in Paris, France; 6 vessels between 500 and 900 km from group hub");
    private static final List<String> LAB = List.of(
            "2 gpu nodes with >= 256GB ram",
            "4 nodes where kind=server and gpus>=2 and rack in (r1,r2)",
            "1 dut and 1 gen on the same switch",
            "I need three servers with 4 A100s, no two of them sharing a PDU or a switch",
            "6 duts spread evenly across rooms, not in rack r7");

    private static final long WARM_UP_NANOS = 10_000_000_000L;

    private SentenceTimes() {}

    static void run(Fleet fleet, Report report) {
        report.table("Sentence", "Median ms");
        double slowest = Math.max(
                slowest(Selection.catalogOf(fleet), GEOGRAPHIC, report), slowest(LabFleet.generate(), LAB, report));
        report.target("Each sentence read in under 1 ms", "slowest " + Report.figure(slowest) + " ms", slowest < 1);
    }

    private static double slowest(Catalog catalog, List<String> sentences, Report report) {
        // The reader is a lot of code, and the compiler needs some seconds for it.
        for (long end = System.nanoTime() + WARM_UP_NANOS; System.nanoTime() < end; ) {
            sentences.forEach(sentence -> read(sentence, catalog));
        }
        double slowest = 0;
        for (String sentence : sentences) {
            double millis = Workload.timeWarm(() -> read(sentence, catalog))[0];
            report.row(sentence, millis);
            slowest = Math.max(slowest, millis);
        }
        return slowest;
    }

    private static void read(String sentence, Catalog catalog) {
        new RequestEvaluator(RULES, catalog, new RuleCalls())
                .parse(sentence, new LocalNow(Instant.EPOCH, null), warning -> {});
    }
}
