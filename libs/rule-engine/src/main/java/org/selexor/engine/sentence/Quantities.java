package org.selexor.engine.sentence;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.text.Numbers;
import org.selexor.api.value.Dimension;
import org.selexor.api.value.Unit;
import org.selexor.api.value.Version;

/** Reads a number with its unit or currency, or a version. */
final class Quantities {
    private static final Map<String, String> MULTIPLES = Map.of("single", "1", "dual", "2", "quad", "4", "octa", "8");

    private static final Set<String> CURRENCIES = Lexicon.words("$ € £ usd eur gbp dollars euros bucks pounds quid");

    private static final Set<String> UNLISTED_UNITS =
            Lexicon.words("inch min minute day hour year month volt amp mm cm kg mah rpm u celsius c degree");

    private static final Set<String> PERIODS = Lexicon.words("month mo monthly hour hr hourly day year");

    private static final Pattern VERSION =
            Pattern.compile("[vV]?\\d++(?:\\.\\d++)*+(?:[-+_.]?\\p{Alpha}[\\w.]*+|-\\d++(?!\\.))*+");

    private final Cursor cursor;
    private final Columns columns;

    /** Whether a currency has been read, which then holds for the other end of a range too. */
    boolean money;

    Quantities(Cursor cursor, Columns columns) {
        this.cursor = cursor;
        this.columns = columns;
    }

    static Optional<String> version(Cursor cursor) {
        return cursor.attempt(() -> cursor.value()
                .filter(text ->
                        VERSION.matcher(text).matches() && Version.parse(text).isPresent()));
    }

    /** Reads a number with its unit, if it has one: "16", "sixteen", "64GB", "10 Gbps", "$5/month". */
    Optional<String> amount() {
        return cursor.attempt(() -> {
            if (cursor.accept("gigabit")) {
                return Optional.of("1 Gbps");
            }
            boolean priced = cursor.accept(CURRENCIES);
            Optional<String> number = cursor.peek(0).isIn(MULTIPLES.keySet())
                    ? Optional.ofNullable(MULTIPLES.get(cursor.peek(0).text()))
                            .filter(any -> cursor.accept(MULTIPLES.keySet()))
                    : cursor.number();
            if (number.isPresent() && cursor.accept("cents", "cent")) {
                money = true;
                period();
                return number.flatMap(Numbers::parse).map(cents -> Numbers.plain(cents / 100));
            } else if (number.isPresent() && (cursor.accept(CURRENCIES) || priced || money)) {
                money = true;
                period();
                return number;
            }
            if (number.isPresent()
                    && cursor.isGlued(0)
                    && cursor.peek(0).is("s")
                    && cursor.peek(-2).isWord()
                    && columns.endsHere(cursor.at - 1)) {
                // The "s" of "two tier 1s" is a plural, not seconds.
                cursor.at++;
                return number;
            }
            return number.map(digits -> digits + unit());
        });
    }

    /** Skips a price's period, such as "/month", unless the price column is for another period. */
    private void period() {
        int start = cursor.at;
        cursor.accept("/", "per", "a", "an");
        String period = cursor.peek(0).text();
        if (!cursor.accept(PERIODS)
                || columns.matches("price").stream()
                        .limit(1)
                        .anyMatch(match -> columns.nameOf(match.attribute()).literal().stream()
                                .anyMatch(word -> PERIODS.contains(word) && word.charAt(0) != period.charAt(0)))) {
            cursor.at = start;
        }
    }

    private String unit() {
        int start = cursor.at;
        boolean glued = cursor.isGlued(0);
        if (glued && cursor.peek(1).isWord()) {
            cursor.accept("-");
        }
        int length = cursor.peek(1).is("/") && cursor.peek(2).is("s") ? 3 : 1;
        Token word = cursor.peek(0);
        String symbol = word.is("gig") ? "G" : word.is("gigs") ? "GB" : word.isEnd() ? "" : cursor.written(length);
        boolean isUnit = (word.isWord() || word.is("%"))
                && (glued || !cursor.peek(1).isIn(ExactNotation.OPERATORS))
                && (isAUnit(symbol, glued) || symbol.matches("(?i)[kmgt]"));
        cursor.at = isUnit ? cursor.at + length : start;
        return isUnit ? " " + symbol : "";
    }

    /**
     * Whether the symbol is a unit. "Cores" in "8 cores" is a column instead. "To" in "10 to 20" is not the French
     * terabyte, and "Pi" in "2 Pi 5s" is not a pebibyte.
     */
    static boolean isAUnit(String symbol, boolean glued) {
        return (glued || !symbol.matches("(?i).o|pi|ti"))
                && Unit.parse(symbol)
                        .filter(unit -> unit.dimension() != Dimension.CORES)
                        .isPresent();
    }

    /** Consumes a unit that is known only from the column's name, such as "inches" for screen_in. */
    boolean acceptTheColumnsUnit(Attribute attribute) {
        List<String> name = ColumnName.wordsOf(attribute.name());
        Token word = cursor.peek(0);
        boolean there = name.size() > 1
                && word.isWord()
                && (word.is("min") || !Lexicon.isStructure(word))
                && word.text().startsWith(name.get(name.size() - 1))
                && !cursor.peek(1).isIn(ExactNotation.OPERATORS)
                && UNLISTED_UNITS.contains(Lexicon.singular(word.text()));
        cursor.at += there ? 1 : 0;
        return there;
    }

    /** Reads a unit that follows a plus sign, as in "100+ TB". */
    Comparison withALateUnit(Comparison comparison) {
        String unit =
                cursor.peek(-1).is("+") && Numbers.parse(comparison.amount()).isPresent() ? unit() : "";
        return comparison.map(amount -> amount + unit);
    }
}
