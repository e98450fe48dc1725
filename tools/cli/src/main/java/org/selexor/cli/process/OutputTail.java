package org.selexor.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;

/** Copies a command's output to a writer, and keeps the last part of it. */
public final class OutputTail {
    private static final int KEPT = 2_000;

    /** The wait for the stream's end is limited, since a process that the command left running may keep it open. */
    private static final long PATIENCE_MILLIS = 1_000;

    private final StringBuilder tail = new StringBuilder();
    private final Thread reader;

    public OutputTail(InputStream output, PrintWriter copy) {
        reader = new Thread(() -> read(output, copy), "output");
        reader.setDaemon(true);
        reader.start();
    }

    private void read(InputStream output, PrintWriter copy) {
        try (var text = new InputStreamReader(output, UTF_8)) {
            char[] chunk = new char[KEPT];
            for (int length = text.read(chunk); length >= 0; length = text.read(chunk)) {
                copy.write(chunk, 0, length);
                copy.flush();
                synchronized (tail) {
                    tail.append(chunk, 0, length).delete(0, Math.max(0, tail.length() - KEPT));
                }
            }
        } catch (IOException closed) {
            // The command was stopped.
        }
    }

    /** The end of the output. Call this once the command has ended. */
    public String get() throws InterruptedException {
        reader.join(PATIENCE_MILLIS);
        synchronized (tail) {
            return tail.toString().strip();
        }
    }
}
