package org.selexor.engine.sentence;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tries several parses from one position, and keeps the longest. On a tie the first wins. */
final class LongestMatch<T> {
    private final Cursor cursor;
    private final int start;
    private @Nullable T best;
    private int end;
    private @Nullable UnclearWordsException doubt;

    LongestMatch(Cursor cursor) {
        this.cursor = cursor;
        this.start = cursor.at;
        this.end = cursor.at;
    }

    LongestMatch<T> consider(Supplier<Optional<T>> reader) {
        cursor.at = start;
        try {
            Optional<T> found = reader.get();
            if (found.isPresent() && cursor.at > end) {
                best = found.get();
                end = cursor.at;
            }
        } catch (UnclearWordsException unclear) {
            doubt = doubt == null || unclear.end > doubt.end ? unclear : doubt;
        }
        return this;
    }

    /** Returns the longest parse and moves the cursor past it. Throws if an unclear parse got further. */
    Optional<T> take() {
        cursor.at = end;
        if (doubt != null && doubt.end > end) {
            throw doubt;
        }
        return Optional.ofNullable(best);
    }
}
