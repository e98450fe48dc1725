package org.selexor.engine.sentence;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.selexor.api.text.Numbers;

/** "At least 3", "between 300 and 500 mi" or a bare amount, which has both bounds. Amounts are parameter values. */
record Bounds(@Nullable String min, @Nullable String max, boolean bare) {

    /** Of counts or distances. */
    static Optional<Bounds> read(Cursor cursor) {
        return read(cursor, () -> cursor.number().map(number -> number + unit(cursor)));
    }

    static Optional<Bounds> read(Cursor cursor, Supplier<Optional<String>> amounts) {
        Supplier<String> next = () -> amounts.get().orElseThrow(cursor::stuck);
        if (cursor.accept("at least")) {
            return Optional.of(new Bounds(next.get(), null, false));
        }
        if (cursor.accept("at most", "no more than")) {
            return Optional.of(new Bounds(null, next.get(), false));
        }
        if (cursor.accept("between")) {
            String min = next.get();
            cursor.expect("and");
            return Optional.of(range(min, next.get()));
        }
        if (cursor.accept("exactly")) {
            String exact = next.get();
            return Optional.of(new Bounds(exact, exact, false));
        }
        return amounts.get()
                .map(first -> cursor.accept("to", "-") ? range(first, next.get()) : new Bounds(first, first, true));
    }

    /** A number and its unit of length, if it has one. */
    static String amount(Cursor cursor) {
        return cursor.number().orElseThrow(cursor::stuck) + unit(cursor);
    }

    private static String unit(Cursor cursor) {
        if (cursor.accept("km", "kms", "kilometres", "kilometers", "kilometre", "kilometer")) {
            return " km";
        }
        return cursor.accept("mi", "miles", "mile")
                ? " mi"
                : cursor.accept("m", "metres", "meters", "metre", "meter") ? " m" : "";
    }

    /** In "300 to 500 mi" the unit is for both. */
    private static Bounds range(String min, String max) {
        return new Bounds(
                Numbers.parse(min).isEmpty() || !max.contains(" ") ? min : min + max.substring(max.indexOf(' ')),
                max,
                false);
    }

    boolean isExact() {
        return min != null && min.equals(max);
    }
}
