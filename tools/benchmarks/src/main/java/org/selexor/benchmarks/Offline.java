package org.selexor.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times {@code plan --fleet} as a whole process, on a CSV file whose first column is the id, and on ten times it. */
final class Offline {
    private static final String SENTENCE = "Get 3 vessels from the US, from 2 different cities";
    private static final int RUNS = 7;

    private Offline() {}

    static void run(Path fleet, Report report) throws IOException, InterruptedException {
        List<String> lines = Files.readAllLines(fleet);
        Path file = Files.createTempFile("fleet", ".csv");
        report.table("Rows", "Median seconds", "Slowest");
        var medians = new ArrayList<Double>();
        for (int times : new int[] {1, 3, 10}) {
            Files.write(
                    file,
                    Stream.concat(
                                    Stream.of(lines.get(0)),
                                    IntStream.range(0, times)
                                            .boxed()
                                            .flatMap(copy ->
                                                    lines.stream().skip(1).map(line -> copy + "-" + line)))
                            .toList());
            Product.run("plan", SENTENCE, "--fleet", file.toString());
            double[] seconds = new double[RUNS];
            for (int run = 0; run < RUNS; run++) {
                seconds[run] = Product.run("plan", SENTENCE, "--fleet", file.toString());
            }
            Arrays.sort(seconds);
            medians.add(seconds[RUNS / 2]);
            report.row((double) times * (lines.size() - 1), seconds[RUNS / 2], seconds[RUNS - 1]);
        }
        Files.delete(file);
        report.target("The whole process under 1.5 s", Report.figure(medians.get(0)) + " s", medians.get(0) < 1.5);
        report.target(
                "10 times the rows cost at most 10 times the time",
                Report.figure(medians.get(2) / medians.get(0)) + " times",
                medians.get(2) <= 10 * medians.get(0));
    }
}
