package org.selexor.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.selexor.model.Json;
import org.selexor.model.Topic;
import org.selexor.stack.DataFolder;
import org.selexor.stack.StackInfo;

/** Times a pool's load of 100,000 machines until all can be lent, and counts the events of later loads. */
final class InventoryLoad {
    private static final int MACHINES = 100_000;
    private static final Duration LIMIT = Duration.ofMinutes(10);

    private final HttpClient http = HttpClient.newHttpClient();
    private final AtomicLong events = new AtomicLong();
    private final Report report;

    InventoryLoad(Report report) {
        this.report = report;
    }

    void run() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("inventory");
        String data = "--data=" + folder.resolve("data");
        try {
            Product.run(
                    "up", "--detach", "--port=0", data, "--inventory=" + write(folder.resolve("first.csv"), 1, "a"));
            StackInfo stack =
                    new DataFolder(folder.resolve("data")).runningStack().orElseThrow();
            ProcessUsage.awaitSavedClasses(stack);
            try (var listeners = new Listeners(stack.kafka())) {
                listeners.listen(Topic.VESSELS.topicName(), 0, 1, record -> events.incrementAndGet());
                measure(stack, data, folder.resolve("all.csv"));
            }
        } finally {
            Product.run("down", data);
            Product.delete(folder);
        }
    }

    private void measure(StackInfo stack, String data, Path file) throws IOException, InterruptedException {
        String all = write(file, MACHINES, "a").toString();
        long start = System.nanoTime();
        double stored = Product.run("inventory", "load", all, data);
        await(() -> events.get() >= MACHINES - 1 && finds(stack, "1 machine with batch=a"));
        double usable = (System.nanoTime() - start) / 1e9;
        long first = events.get();

        double again = Product.run("inventory", "load", all, data);
        // Events leave in order, so any from the unchanged load come before that of this one change.
        Product.run("inventory", "load", write(file, MACHINES, "b").toString(), data);
        await(() -> events.get() > first && finds(stack, "1 machine with batch=b"));
        long needless = events.get() - first - 1;

        report.table("Machines", "Command, s", "Until all can be lent, s", "Events", "Unchanged load, s");
        report.row((double) MACHINES, stored, usable, (double) first, again);
        report.target("100,000 machines load in under 60 s", Report.figure(usable) + " s", usable < 60);
        report.target("An unchanged load makes no event", needless + " events", needless == 0);
    }

    /** The last of many machines is alone in its batch. */
    private static Path write(Path file, int machines, String lastBatch) throws IOException {
        var random = new Random(1);
        var rows = new ArrayList<>(List.of("name,host,model,arch,cores,ram,os,rack,switch,batch"));
        for (int n = 0; n < machines; n++) {
            rows.add("m%d,m%d.lab.example,model%d,%s,%d,%d GB,%s,r%d,sw%d,%s"
                    .formatted(
                            n,
                            n,
                            random.nextInt(40),
                            random.nextBoolean() ? "arm64" : "x86_64",
                            4 << random.nextInt(5),
                            8 << random.nextInt(6),
                            random.nextBoolean() ? "Debian 12" : "Rocky 9",
                            n / 40,
                            n / 20,
                            n == MACHINES - 1 ? lastBatch : "old"));
        }
        return Files.write(file, rows);
    }

    private boolean finds(StackInfo stack, String sentence) throws IOException, InterruptedException {
        HttpResponse<String> response = http.send(
                Product.call(stack, 0, "POST", "/plans", Json.write(Map.of("text", sentence))),
                HttpResponse.BodyHandlers.ofString());
        return response.statusCode() == 200
                && Json.read(response.body(), JsonNode.class)
                        .path("outcome")
                        .asText()
                        .equals("found");
    }

    private interface Condition {
        boolean holds() throws IOException, InterruptedException;
    }

    private static void await(Condition condition) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + LIMIT.toNanos();
        while (!condition.holds()) {
            if (System.nanoTime() > deadline) {
                throw new IOException("The inventory did not arrive.");
            }
            Thread.sleep(250);
        }
    }
}
