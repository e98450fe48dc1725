package org.selexor.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.selexor.stack.StackInfo;

/** The packaged {@code selexor} command. */
final class Product {
    private Product() {}

    /** Runs it, and gives the seconds that it took. */
    static double run(String... arguments) throws IOException, InterruptedException {
        var command = new ArrayList<>(List.of(System.getProperty("selexor.script")));
        command.addAll(List.of(arguments));
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("selexor " + arguments[0] + " failed:\n" + output);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    static HttpRequest call(StackInfo stack, int user, String method, String path, String json) {
        StackInfo.User login = stack.users().get(user % stack.users().size());
        return HttpRequest.newBuilder(URI.create(stack.gateway() + "/api/v1" + path))
                .version(HttpClient.Version.HTTP_1_1)
                .header(
                        "Authorization",
                        "Basic "
                                + Base64.getEncoder()
                                        .encodeToString((login.username() + ":" + login.apiKey()).getBytes(UTF_8)))
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(json))
                .build();
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
