package org.selexor.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.selexor.stack.DataFolder;
import org.selexor.stack.StackInfo;

/** How long a local pool takes to start again, and how much memory it has after a few requests. */
final class StackStart {
    private static final int RUNS = 3;
    private static final int REQUESTS = 6;

    private StackStart() {}

    static void run(Path inventory, Report report) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("stack-start");
        String data = "--data=" + folder;
        try {
            double first = Product.run("up", "--detach", "--port=0", data, "--inventory=" + inventory);
            ProcessUsage.awaitSavedClasses(new DataFolder(folder).runningStack().orElseThrow());
            double[] later = new double[RUNS];
            for (int run = 0; run < RUNS; run++) {
                Product.run("down", data);
                later[run] = Product.run("up", "--detach", "--port=0", data);
            }
            Arrays.sort(later);
            report.table("First start, s", "Later ones, the fastest", "The median", "The slowest");
            report.row(first, later[0], later[RUNS / 2], later[RUNS - 1]);

            for (int request = 0; request < REQUESTS; request++) {
                Product.run("run", data, "1 machine", "--", "true");
            }
            StackInfo stack = new DataFolder(folder).runningStack().orElseThrow();
            Map<String, Double> resident = ProcessUsage.megabytes(stack, "Rss");
            Map<String, Double> proportional = ProcessUsage.megabytes(stack, "Pss");
            report.table("Program", "Resident MB", "With shared pages counted once");
            resident.forEach((program, size) -> report.row(program, size, proportional.getOrDefault(program, 0.0)));
            report.row("All", ProcessUsage.sum(resident), ProcessUsage.sum(proportional));
            report.target(
                    "At most 1,300 MB",
                    Report.figure(ProcessUsage.sum(resident)) + " MB",
                    ProcessUsage.sum(resident) <= 1_300);
        } finally {
            Product.run("down", data);
            Product.delete(folder);
        }
    }
}
