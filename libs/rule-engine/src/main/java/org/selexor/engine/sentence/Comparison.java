package org.selexor.engine.sentence;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.text.Numbers;

/**
 * Bounds on an amount: "at least 3", "> 128", "300 to 500 mi", "32 or more". A bare amount is both bounds.
 *
 * @param strict whether the bounds are exclusive
 */
record Comparison(@Nullable String min, @Nullable String max, boolean strict, boolean bare) {
    private static final String[] AT_LEAST = Lexicon.phrases("""
            >=, ≥, =>, at least, atleast, no less than, not less than, no fewer than, not fewer than, minimum of,
            minimum, min of, min, greater than or equal to, no older than, no closer than, no lower than, since""");
    private static final String[] AT_MOST = Lexicon.phrases("""
            <=, ≤, at most, no more than, not more than, never more than, maximum of, maximum, max of, max, up to,
            less than or equal to, no newer than, no further than, no farther than, no higher than, not exceeding""");
    private static final String[] ABOVE = Lexicon.phrases("""
            >, more than, greater than, over, above, higher than, larger than, bigger than, newer than, later than,
            faster than, further than, farther than, after, beyond, exceeding, strictly more than,
            strictly greater than""");
    private static final String[] BELOW = Lexicon.phrases("""
            <, less than, fewer than, under, below, lower than, smaller than, older than, earlier than, slower than,
            closer than, cheaper than, before, strictly less than""");
    private static final String[] OR_MORE = Lexicon.phrases("""
            or more, or greater, or higher, or above, or newer, or later, or larger, or bigger, or faster,
            or better, or up, and up, and above, and newer, and later, and higher, and over, or over""");
    private static final String[] OR_LESS = Lexicon.phrases("""
            or less, or fewer, or lower, or below, or under, or older, or earlier, or smaller, or slower,
            or cheaper, and below, and under, and older, and earlier""");

    static Optional<Comparison> read(Cursor cursor, Supplier<Optional<String>> amounts) {
        return cursor.attempt(() -> {
            // In "cores at least 16 and at most 2 gpus", the second bound is another column's.
            boolean afterItsColumn =
                    (!Lexicon.isStructure(cursor.peek(-1)) && !cursor.peek(-1).isNoun())
                            || cursor.peek(-1).is("of")
                            || cursor.peek(-1).is("is");
            Optional<Comparison> sign = prefix(cursor);
            if (sign.isPresent()) {
                return amounts.get()
                        .map(sign.get()::of)
                        .map(first -> cursor.attempt(() -> first.withTheOtherBound(cursor, amounts, afterItsColumn))
                                .orElse(first));
            } else if (cursor.accept("between")) {
                return amounts.get()
                        .flatMap(min -> cursor.accept("and", "-", "to")
                                ? amounts.get().map(max -> range(min, max))
                                : Optional.empty());
            }
            return amounts.get()
                    .map(first -> cursor.attempt(() -> cursor.accept("to", "-", "–", "..", "through")
                                    ? amounts.get()
                                    : Optional.<String>empty())
                            .map(second -> range(first, second))
                            .orElseGet(() -> new Comparison(first, first, false, true).withSuffix(cursor)));
        });
    }

    /** Reads the second bound of "at least 16 and at most 32". */
    private Optional<Comparison> withTheOtherBound(
            Cursor cursor, Supplier<Optional<String>> amounts, boolean afterItsColumn) {
        if (min == null || max != null || !cursor.accept("and", "but")) {
            return Optional.empty();
        }
        return prefix(cursor)
                .filter(other -> other.min == null && other.strict == strict)
                .flatMap(other -> amounts.get())
                .filter(upper -> !cursor.peek(0).is("per") && (Lexicon.isStructure(cursor.peek(0)) || !afterItsColumn))
                .map(upper -> new Comparison(range(min, upper).min, upper, strict, false));
    }

    /**
     * Reads the words before an amount, such as "at least". The result's bounds are empty until {@link #of} fills them.
     */
    static Optional<Comparison> prefix(Cursor cursor) {
        if (cursor.peek(0).isNumber()) {
            return Optional.empty();
        } else if (cursor.accept(AT_LEAST)) {
            return Optional.of(new Comparison("", null, false, false));
        } else if (cursor.accept(AT_MOST)) {
            return Optional.of(new Comparison(null, "", false, false));
        } else if (cursor.accept(ABOVE)) {
            return Optional.of(new Comparison("", null, true, false));
        } else if (cursor.accept(BELOW)) {
            return Optional.of(new Comparison(null, "", true, false));
        }
        return cursor.accept("exactly", "precisely")
                ? Optional.of(new Comparison("", "", false, false))
                : Optional.empty();
    }

    Comparison of(String amount) {
        return new Comparison(min == null ? null : amount, max == null ? null : amount, strict, false);
    }

    /** Reads a suffix such as "or more", which may follow a bare amount directly or after its column. */
    Comparison withSuffix(Cursor cursor) {
        if (!bare) {
            return this;
        }
        int start = cursor.at;
        boolean plus = cursor.isGlued(0) && cursor.accept("+");
        boolean more = plus || cursor.accept(OR_MORE);
        boolean less = !more && cursor.accept(OR_LESS);
        // In "32 cores max 2 per rack", the word belongs to the next number.
        boolean least = !more && !less && cursor.accept("minimum", "min", "at least");
        boolean most = !more && !less && !least && cursor.accept("maximum", "max", "at most", "tops");
        if (cursor.peek(0).is("than")
                || ((least || most) && cursor.sees(() -> cursor.number().isPresent()))) {
            cursor.at = start;
            return this;
        }
        return more || least
                ? new Comparison(min, null, false, false)
                : less || most ? new Comparison(null, max, false, false) : this;
    }

    /** Makes a range. In "300 to 500 mi" the unit applies to both ends. */
    static Comparison range(String min, String max) {
        boolean borrows = Numbers.parse(min).isPresent() && max.contains(" ");
        return new Comparison(borrows ? min + max.substring(max.indexOf(' ')) : min, max, false, false);
    }

    boolean isExact() {
        return min != null && min.equals(max);
    }

    /** The lower bound if there is one, or else the upper. */
    String amount() {
        return min != null ? min : requireNonNull(max);
    }

    Comparison map(UnaryOperator<String> change) {
        return new Comparison(
                min == null ? null : change.apply(min), max == null ? null : change.apply(max), strict, bare);
    }

    /** Whether a value is within the bounds. {@code against} compares that value with a bound. */
    boolean holds(ToIntFunction<String> against) {
        int least = strict ? 1 : 0;
        return (min == null || against.applyAsInt(min) >= least) && (max == null || against.applyAsInt(max) <= -least);
    }

    /** This comparison as a condition on the attribute. */
    ParsedParameters on(Attribute attribute) {
        return bare
                ? ParsedParameters.values(attribute, List.of(amount()))
                : ParsedParameters.of(
                                "name", attribute.name(), strict ? "above" : "min", min, strict ? "below" : "max", max)
                        .about(attribute);
    }
}
