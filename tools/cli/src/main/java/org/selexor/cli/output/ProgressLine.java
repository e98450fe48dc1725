package org.selexor.cli.output;

import java.io.PrintWriter;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.selexor.model.request.RequestState;

/** Shows a request's progress. On a terminal it redraws one line; in a pipe it prints a line for each change. */
public final class ProgressLine implements Consumer<RequestState>, AutoCloseable {
    private static final String ERASE = "\r\033[K";
    private static final String SPINNER = "|/-\\";

    private final PrintWriter err;
    private final boolean live;
    private final ScheduledExecutorService ticks = Executors.newSingleThreadScheduledExecutor();
    private final long start = System.nanoTime();
    private String text = "";
    private int frame;

    public ProgressLine(PrintWriter err, boolean live) {
        this.err = err;
        this.live = live;
        if (live) {
            var unused = ticks.scheduleAtFixedRate(this::draw, 0, 120, TimeUnit.MILLISECONDS);
        }
    }

    @Override
    public synchronized void accept(RequestState request) {
        String before = text;
        text = Report.summary(request)
                + Report.waitOf(request).map(wait -> ". " + wait).orElse("");
        if (live) {
            draw();
        } else if (!text.equals(before)) {
            err.println(text);
        }
    }

    private synchronized void draw() {
        if (!ticks.isShutdown()) {
            err.print(ERASE + SPINNER.charAt(frame++ % SPINNER.length()) + " " + text + " ("
                    + (System.nanoTime() - start) / 1_000_000_000 + " s)");
            err.flush();
        }
    }

    @Override
    public synchronized void close() {
        ticks.shutdownNow();
        err.print(live ? ERASE : "");
        err.flush();
    }
}
