package org.selexor.cli.options;

import java.io.PrintWriter;
import java.util.Locale;
import org.selexor.model.http.BadInput;
import org.selexor.model.http.Page;
import picocli.CommandLine.Option;

/** How much of a list to show. */
public final class LimitOptions {
    @Option(names = "--limit", paramLabel = "N", description = "Show at most this many (default: ${DEFAULT-VALUE}).")
    int most = 50;

    @Option(names = "--all", description = "Show them all.")
    boolean all;

    public int get() {
        if (most < 1) {
            throw new BadInput("--limit", "must be at least 1.");
        }
        return all ? Integer.MAX_VALUE : most;
    }

    /** Says what an empty or cut list does not show. */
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
