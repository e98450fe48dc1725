package org.selexor.model.http;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Part of a list. {@code next} is the cursor for {@code ?after=}, or null on the last page. */
public record Page<T>(List<T> items, long total, @Nullable String next) {
    private static final int DEFAULT_LIMIT = 100;
    private static final int MAX_LIMIT = 1000;

    /** Makes a page from a query that asked for one row more than {@code limit}. */
    public static <T> Page<T> of(List<T> rows, int limit, long total, Function<T, String> cursor) {
        return rows.size() > limit
                ? new Page<>(List.copyOf(rows.subList(0, limit)), total, cursor.apply(rows.get(limit - 1)))
                : new Page<>(rows, total, null);
    }

    /** Reads {@code ?limit=}. */
    public static int limit(@Nullable String text) {
        if (text == null) {
            return DEFAULT_LIMIT;
        }
        if (!text.matches("[1-9]\\d{0,3}") || Integer.parseInt(text) > MAX_LIMIT) {
            throw new BadInput("limit", "must be a whole number from 1 to " + MAX_LIMIT + ".");
        }
        return Integer.parseInt(text);
    }
}
