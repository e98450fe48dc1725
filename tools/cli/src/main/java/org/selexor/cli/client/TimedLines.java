package org.selexor.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Reads a stream's lines, each within a time limit. Java's HTTP client has no time limit for reading a body. */
final class TimedLines implements AutoCloseable {
    private final InputStream stream;
    private final BlockingQueue<Optional<String>> read = new LinkedBlockingQueue<>();

    TimedLines(InputStream stream) {
        this.stream = stream;
        var reader = new Thread(() -> {
            try {
                new BufferedReader(new InputStreamReader(stream, UTF_8))
                        .lines()
                        .map(Optional::of)
                        .forEach(read::add);
            } catch (UncheckedIOException broken) {
                // A broken stream is treated as one that has ended.
            }
            read.add(Optional.empty());
        });
        reader.setDaemon(true);
        reader.start();
    }

    /** Null when the stream has ended, broken, or been silent for too long. */
    @Nullable
    String next(Duration limit) throws InterruptedException {
        Optional<String> line = read.poll(limit.toMillis(), TimeUnit.MILLISECONDS);
        return Objects.requireNonNullElse(line, Optional.<String>empty()).orElse(null);
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
