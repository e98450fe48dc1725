package org.selexor.cli.options;

import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.selexor.model.http.BadInput;
import org.selexor.model.http.Page;
import picocli.CommandLine.Option;

/** How much of a list to show. */
public final class LimitOptions {
    private static final int USUAL = 50;

    @Option(names = "--limit", paramLabel = "N", description = "Show at most this many (default: " + USUAL + ").")
    @Nullable
    Integer most;

    @Option(names = "--all", description = "Show them all.")
    boolean all;

    public int get() {
        return or(USUAL);
    }

    /** The limit, with {@code usual} as its default. */
    public int or(int usual) {
        if (most != null && most < 1) {
            throw new BadInput("--limit", "must be at least 1.");
        }
        return all ? Integer.MAX_VALUE : requireNonNullElse(most, usual);
    }

    /** Tells the user if the list is empty or was cut short. */
    public static void remark(Page<?> page, String what, PrintWriter err) {
        if (page.items().isEmpty()) {
            err.println("No " + what + ".");
        } else if (page.next() != null) {
            err.printf(
                    Locale.ROOT,
                    "%,d of %,d %s. --all shows the rest.%n",
                    page.items().size(),
                    page.total(),
                    what);
        }
    }
}
