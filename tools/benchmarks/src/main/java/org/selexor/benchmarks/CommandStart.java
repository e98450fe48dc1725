package org.selexor.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.selexor.stack.DataFolder;

/** How long commands take against a local pool, in starts of a bare JVM that are timed by turns with them. */
final class CommandStart {
    private static final int RUNS = 21;

    private CommandStart() {}

    static void run(Report report) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("command-start");
        String data = "--data=" + folder.resolve("data");
        try {
            Files.writeString(
                    folder.resolve("Bare.java"), "class Bare { public static void main(String[] arguments) {} }");
            ToolProvider.getSystemJavaCompiler()
                    .run(null, null, null, folder.resolve("Bare.java").toString());
            Product.run(
                    "up",
                    "--detach",
                    "--port=0",
                    data,
                    "--inventory=" + Files.writeString(folder.resolve("lab.csv"), "name\na\nb\n"));
            ProcessUsage.awaitSavedClasses(
                    new DataFolder(folder.resolve("data")).runningStack().orElseThrow());
            double[][] millis = new double[3][RUNS];
            for (int run = -RUNS; run < RUNS; run++) {
                int at = Math.max(0, run);
                millis[0][at] = untilItSpeaksOrEnds(
                        System.getProperty("java.home") + "/bin/java", "-cp", folder.toString(), "Bare");
                millis[1][at] = 1_000 * Product.run("list", data);
                millis[2][at] = untilItSpeaksOrEnds(
                        System.getProperty("selexor.script"), "run", data, "1 machine", "--", "echo");
            }
            Stream.of(millis).forEach(Arrays::sort);
            double bare = millis[0][RUNS / 2];
            double list = millis[1][RUNS / 2];
            double begun = millis[2][RUNS / 2];
            report.table("A bare JVM, ms", "list", "run, until its command begins");
            report.row(bare, list, begun);
            report.target("list in 5 JVM starts", Report.figure(list / bare), list <= 5 * bare);
            report.target("run begins its command within 8", Report.figure(begun / bare), begun <= 8 * bare);
        } finally {
            Product.run("down", data);
            Product.delete(folder);
        }
    }

    private static double untilItSpeaksOrEnds(String... command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        var unused = process.getInputStream().read();
        double millis = (System.nanoTime() - start) / 1e6;
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed");
        }
        return millis;
    }
}
