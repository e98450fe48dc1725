package org.selexor.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import org.selexor.model.Json;
import org.selexor.model.catalog.CatalogStatus;
import org.selexor.stack.DataFolder;
import org.selexor.stack.StackInfo;

/** Times the catalog's passes over simulated nodes that take 1 s a call, of which 10% more are dead or hang. */
final class Probing {
    private static final int CONCURRENCY = 2048;
    private static final int TIMEOUT_SECONDS = 15;
    private static final int STEADY_PASSES = 3;
    private static final Duration PASS_LIMIT = Duration.ofMinutes(10);

    private final HttpClient http = HttpClient.newHttpClient();
    private final Report report;

    Probing(Report report) {
        this.report = report;
    }

    void run() throws IOException, InterruptedException {
        report.table("Nodes", "Pass", "Addresses", "Answered", "Calls", "Seconds", "Floor", "Ratio");
        measure(1_000);
        CatalogStatus.Pass slowest = measure(10_000);
        report.target(
                "A steady pass within 1.5 times its floor",
                Report.figure(slowest.seconds() / floor(slowest)) + " times",
                slowest.seconds() <= 1.5 * floor(slowest));
        report.target(
                "A steady pass under 60 s, in 512 MB of heap",
                Report.figure(slowest.seconds()) + " s",
                slowest.seconds() < 60);
    }

    /** Gives the slowest steady pass. The local stack gives each service 512 MB, and ends one that needs more. */
    private CatalogStatus.Pass measure(int nodes) throws IOException, InterruptedException {
        Path data = Files.createTempDirectory("probing");
        try {
            Product.run(
                    "up",
                    "--detach",
                    "--port=0",
                    "--data=" + data,
                    "--nodes=" + nodes,
                    "--set=simulator.node-latency=1s",
                    "--set=simulator.sick-percent=10",
                    "--set=selexor.catalog.concurrency=" + CONCURRENCY,
                    "--set=selexor.catalog.timeout=" + TIMEOUT_SECONDS + "s");
            StackInfo stack = new DataFolder(data).runningStack().orElseThrow();
            CatalogStatus.Pass last = row(
                    nodes,
                    "first",
                    requireNonNull(call(stack, "GET", "/catalog").last()));
            var steady = new ArrayList<CatalogStatus.Pass>();
            while (steady.size() < STEADY_PASSES) {
                call(stack, "POST", "/catalog/refresh");
                last = row(nodes, "steady", awaitPassAfter(last, stack));
                steady.add(last);
            }
            report.check(
                    new DataFolder(data).runningStack().orElseThrow().pids().equals(stack.pids()),
                    "a process died while probing " + nodes + " nodes");
            report.check(
                    steady.stream().allMatch(pass -> pass.answered() > 0.8 * nodes),
                    "healthy nodes were missed among " + nodes);
            return Collections.max(steady, Comparator.comparingDouble(CatalogStatus.Pass::seconds));
        } finally {
            Product.run("down", "--data=" + data);
            Product.delete(data);
        }
    }

    private CatalogStatus.Pass awaitPassAfter(CatalogStatus.Pass earlier, StackInfo stack)
            throws IOException, InterruptedException {
        for (long second = 0; second < PASS_LIMIT.toSeconds(); second += 2) {
            Thread.sleep(2000);
            CatalogStatus.Pass last =
                    requireNonNull(call(stack, "GET", "/catalog").last());
            if (last.number() > earlier.number()) {
                return last;
            }
        }
        throw new IOException("A pass did not end.");
    }

    private CatalogStatus.Pass row(int nodes, String kind, CatalogStatus.Pass pass) {
        report.row(
                (double) nodes,
                kind,
                (double) pass.addresses(),
                (double) pass.answered(),
                (double) pass.calls(),
                pass.seconds(),
                floor(pass),
                pass.seconds() / floor(pass));
        return pass;
    }

    private static double floor(CatalogStatus.Pass pass) {
        return (double) pass.calls() / CONCURRENCY + TIMEOUT_SECONDS;
    }

    private CatalogStatus call(StackInfo stack, String method, String path) throws IOException, InterruptedException {
        HttpResponse<String> response =
                http.send(Product.call(stack, 0, method, path, ""), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() >= 300) {
            throw new IOException(response.body());
        }
        return Json.read(response.body(), CatalogStatus.class);
    }
}
