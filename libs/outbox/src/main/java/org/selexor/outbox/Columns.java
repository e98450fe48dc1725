package org.selexor.outbox;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Parameters for a statement that writes many rows: one array for each column, which {@code unnest} joins again. */
public final class Columns {
    private Columns() {}

    public static <T> String[] text(Collection<T> rows, Function<T, @Nullable String> column) {
        return rows.stream().map(column).toArray(String[]::new);
    }

    public static <T> OffsetDateTime[] times(Collection<T> rows, Function<T, @Nullable Instant> column) {
        return rows.stream()
                .map(column)
                .map(time -> time == null ? null : time(time))
                .toArray(OffsetDateTime[]::new);
    }

    /** The type that the SQL client takes for a {@code timestamptz}. */
    public static OffsetDateTime time(Instant time) {
        return time.atOffset(ZoneOffset.UTC);
    }
}
