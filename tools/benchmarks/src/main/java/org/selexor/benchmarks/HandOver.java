package org.selexor.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.selexor.model.Json;
import org.selexor.model.Topic;
import org.selexor.stack.DataFolder;
import org.selexor.stack.StackInfo;

/** On a pool, the time from a release until the next in the queue has the machine, beside that of a plain request; and how late bookings start. */
final class HandOver {
    private static final int ROUNDS = 41;
    private static final int WAITING = 500;
    private static final String CONTENDED = "1 machine with kind=one; wait up to 1 day";

    private final HttpClient http = HttpClient.newHttpClient();
    private final StackInfo stack;

    /** By request and status, when it was first heard of. A request with a forecast is also "told". */
    private final Map<List<String>, CompletableFuture<Long>> heard = new ConcurrentHashMap<>();

    private HandOver(StackInfo stack) {
        this.stack = stack;
    }

    static void run(Report report) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("hand-over");
        var rows = new ArrayList<>(List.of("name,kind", "contended,one", "idle,spare"));
        IntStream.range(0, 50).forEach(n -> rows.add("m" + n + ",busy"));
        String data = "--data=" + folder.resolve("data");
        try {
            Product.run(
                    "up",
                    "--detach",
                    "--port=0",
                    "--set=selexor.gateway.limits.open-requests=1000",
                    data,
                    "--inventory=" + Files.write(folder.resolve("lab.csv"), rows));
            StackInfo stack =
                    new DataFolder(folder.resolve("data")).runningStack().orElseThrow();
            ProcessUsage.awaitSavedClasses(stack);
            var benchmark = new HandOver(stack);
            try (var listeners = new Listeners(stack.kafka())) {
                listeners.listen(Topic.REQUESTS.topicName(), 0, 1, record -> benchmark.hear(record.value()));
                benchmark.measure(report);
            }
        } finally {
            Product.run("down", data);
            Product.delete(folder);
        }
    }

    private void measure(Report report) throws IOException, InterruptedException {
        medians(); // To warm up.
        double[] alone = medians();
        double latest = latestStart();
        await(submit("50 machines with kind=busy"), "fulfilled");
        var waiting = new ArrayList<String>();
        for (int n = 0; n < WAITING; n++) {
            waiting.add(submit((1 + n % 4) + " machines with kind=busy; wait up to 1 day"));
        }
        waiting.forEach(id -> await(id, "told"));
        double[] crowded = medians();

        report.table("Others waiting", "Plain request, ms", "Hand-over, ms");
        report.row(0, alone[0], alone[1]);
        report.row(WAITING, crowded[0], crowded[1]);
        report.target(
                "A hand-over takes at most 2.5 times a plain request",
                Report.figure(alone[1] / alone[0]) + " times",
                alone[1] <= 2.5 * alone[0]);
        report.target(
                "And at most twice as long with 500 waiting",
                Report.figure(crowded[1] / alone[1]) + " times",
                crowded[1] <= 2 * alone[1]);
        report.target(
                "A booking starts within a second of its time", Report.figure(latest) + " ms at worst", latest < 1_000);
    }

    /** In milliseconds. For ten seconds, ten bookings start at each, on the machines of those that end just then. */
    private double latestStart() throws IOException, InterruptedException {
        Instant now = Instant.now();
        long nanos = System.nanoTime();
        var starts = new HashMap<String, Instant>();
        for (int n = 0; n < 100; n++) {
            Instant start = now.plusSeconds(20 + n / 10);
            starts.put(
                    submit("5 machines with kind=busy at " + start.truncatedTo(ChronoUnit.MILLIS) + " for 1 second"),
                    start);
        }
        double latest = starts.entrySet().stream()
                .mapToDouble(each -> (await(each.getKey(), "fulfilled")
                                - nanos
                                - Duration.between(now, each.getValue()).toNanos())
                        / 1e6)
                .max()
                .orElseThrow();
        starts.keySet().forEach(id -> await(id, "released"));
        return latest;
    }

    /** Of a plain request and of a hand-over, taken by turns, in milliseconds. */
    private double[] medians() throws IOException, InterruptedException {
        double[] plain = new double[ROUNDS];
        double[] handOver = new double[ROUNDS];
        String holder = submit(CONTENDED);
        await(holder, "fulfilled");
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            String spare = submit("1 machine with kind=spare");
            plain[round] = (await(spare, "fulfilled") - start) / 1e6;
            release(spare);
            await(spare, "released");

            String next = submit(CONTENDED);
            await(next, "told");
            start = System.nanoTime();
            release(holder);
            handOver[round] = (await(next, "fulfilled") - start) / 1e6;
            holder = next;
        }
        release(holder);
        await(holder, "released");
        Arrays.sort(plain);
        Arrays.sort(handOver);
        return new double[] {plain[ROUNDS / 2], handOver[ROUNDS / 2]};
    }

    private void hear(String event) {
        JsonNode request = Json.read(event, JsonNode.class).path("data");
        String status =
                request.has("expectedAt") ? "told" : request.path("status").asText();
        timeOf(request.path("id").asText(), status).complete(System.nanoTime());
    }

    private CompletableFuture<Long> timeOf(String id, String status) {
        return heard.computeIfAbsent(List.of(id, status), unheard -> new CompletableFuture<>());
    }

    private long await(String id, String status) {
        return timeOf(id, status).orTimeout(2, TimeUnit.MINUTES).join();
    }

    private String submit(String sentence) throws IOException, InterruptedException {
        return Json.read(call("POST", "/requests", Json.write(Map.of("text", sentence))), JsonNode.class)
                .path("id")
                .asText();
    }

    private void release(String id) throws IOException, InterruptedException {
        call("DELETE", "/requests/" + id, "");
    }

    private String call(String method, String path, String json) throws IOException, InterruptedException {
        HttpResponse<String> response =
                http.send(Product.call(stack, 0, method, path, json), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() >= 300) {
            throw new IOException(response.body());
        }
        return response.body();
    }
}
