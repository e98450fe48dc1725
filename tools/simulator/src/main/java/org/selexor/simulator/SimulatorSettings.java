package org.selexor.simulator;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The simulator's settings, which can be given at the start and changed while it runs. */
public final class SimulatorSettings {
    private Duration latency = Duration.ofMillis(50);
    private Duration nodeLatency = Duration.ofMillis(5);
    private Duration hungNodeWait = Duration.ofSeconds(15);
    private Duration lease = Duration.ofHours(4);
    private Duration renewal = Duration.ofDays(7);
    private Duration cleanup = Duration.ofSeconds(5);
    private Duration reset = Duration.ofSeconds(2);
    private boolean loggingDefect = true;
    private boolean html;

    /** Throws {@link IllegalArgumentException} for an unknown name or a bad value. */
    public void set(String name, String value) {
        switch (name) {
            case "latency" -> latency = duration(name, value);
            case "node-latency" -> nodeLatency = duration(name, value);
            case "hung-node-wait" -> hungNodeWait = duration(name, value);
            case "lease" -> lease = duration(name, value);
            case "renewal" -> renewal = duration(name, value);
            case "cleanup" -> cleanup = duration(name, value);
            case "reset" -> reset = duration(name, value);
            case "logging-defect" -> loggingDefect = flag(name, value);
            case "html" -> html = flag(name, value);
            default ->
                throw new IllegalArgumentException("simulator." + name + " is not a setting. See docs/simulator.md.");
        }
    }

    private static Duration duration(String name, String value) {
        Matcher match = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?)(ms|s|m|h|d|)").matcher(value);
        if (!match.matches()) {
            throw new IllegalArgumentException(
                    "simulator." + name + ": \"" + value + "\" is not a time such as 2s or 50ms.");
        }
        long unit = switch (match.group(2)) {
            case "ms" -> 1;
            case "m" -> 60_000;
            case "h" -> 3_600_000;
            case "d" -> 86_400_000;
            default -> 1000;
        };
        return Duration.ofMillis(Math.round(Double.parseDouble(match.group(1)) * unit));
    }

    private static boolean flag(String name, String value) {
        if (!value.equals("true") && !value.equals("false")) {
            throw new IllegalArgumentException("simulator." + name + ": \"" + value + "\" is neither true nor false.");
        }
        return value.equals("true");
    }

    /** How long an acquire call takes. */
    public Duration latency() {
        return latency;
    }

    /** How long a node manager takes for one request. */
    public Duration nodeLatency() {
        return nodeLatency;
    }

    /** How long the Clearinghouse waits for a silent node. */
    public Duration hungNodeWait() {
        return hungNodeWait;
    }

    public Duration lease() {
        return lease;
    }

    public Duration renewal() {
        return renewal;
    }

    /** The time between two passes that wipe released vessels. */
    public Duration cleanup() {
        return cleanup;
    }

    /** The time from the removal of a user's key to that of their files and programs. */
    public Duration reset() {
        return reset;
    }

    /** Whether internal errors arrive as fault 1, as from the newest server, instead of 100. */
    public boolean loggingDefect() {
        return loggingDefect;
    }

    /** Whether every call gets an HTML note with status 200, as from a server on too new a Django. */
    public boolean html() {
        return html;
    }
}
