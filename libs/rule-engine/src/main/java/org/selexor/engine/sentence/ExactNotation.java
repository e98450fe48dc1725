package org.selexor.engine.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.value.Unit;
import org.selexor.engine.catalog.Catalog;

/** Reads {@code arch=x86_64}, {@code ram>64GB} and {@code rack in (r1,r2)}. The column and the values are taken as written. */
final class ExactNotation {
    static final Set<String> OPERATORS = Lexicon.words("= == != <> ≠ > >= < <= ≥ ≤ =>");

    private final Cursor cursor;
    private final Catalog catalog;
    private final Columns columns;
    private final Values values;
    private final Amounts amounts;

    ExactNotation(Cursor cursor, Catalog catalog, Columns columns, Values values, Amounts amounts) {
        this.cursor = cursor;
        this.catalog = catalog;
        this.columns = columns;
        this.values = values;
        this.amounts = amounts;
    }

    Optional<ParsedParameters> read() {
        int start = cursor.at;
        Optional<String> key =
                Lexicon.isStructure(cursor.peek(0)) && !cursor.isGlued(1) ? Optional.empty() : cursor.value();
        int afterKey = cursor.at;
        boolean set = cursor.sees(() -> cursor.accept("in (", "notin (", "not in ("));
        if (key.isEmpty()
                || !(set || cursor.peek(0).isIn(OPERATORS))
                || (cursor.peek(-1).isNoun()
                        && !cursor.isGlued(0)
                        && !catalog.attributes().contains(key.get()))) {
            return Optional.empty();
        }
        Optional<Attribute> column = columns.exactly(key.get());
        if (column.isEmpty()) {
            return Optional.empty();
        }
        Attribute attribute = column.get();
        boolean differs = cursor.accept("!=", "<>", "≠", "notin", "not in");
        if (!differs && !cursor.accept("=", "==", "in")) {
            return amounts.after(
                    attribute,
                    new Columns.Named(List.of(), start, afterKey, ColumnName.of(List.of(key.get()))),
                    Optional.empty());
        }
        boolean bracketed = cursor.accept("(");
        int firstValue = cursor.at;
        var listed = new ArrayList<String>();
        do {
            listed.add(literal(attribute, bracketed).orElseThrow(() -> cursor.expected("a value")));
        } while (continuesTheList(attribute, bracketed));
        if (bracketed) {
            cursor.expect(")");
        } else if (cursor.sees(
                () -> !new Comparison("", "", false, true).withSuffix(cursor).bare())) {
            cursor.at = firstValue;
            return amounts.after(
                            attribute,
                            new Columns.Named(List.of(), start, afterKey, columns.nameOf(attribute)),
                            Optional.empty())
                    .filter(any -> !differs);
        }
        ParsedParameters reading = ParsedParameters.values(attribute, listed);
        return Optional.of(differs ? reading.inverted() : reading);
    }

    /** Reads one value. A value with spaces needs no quotes if it is in brackets or if the column has it. */
    private Optional<String> literal(Attribute attribute, boolean bracketed) {
        int start = cursor.at;
        return new LongestMatch<String>(cursor)
                .consider(cursor::value)
                .consider(() -> {
                    while (bracketed
                            && !cursor.peek(0).isEnd()
                            && !cursor.peek(0).is(",")
                            && !cursor.peek(0).is(")")
                            && !cursor.peek(0).is("or")) {
                        cursor.at++;
                    }
                    return Optional.of(cursor.written(start, cursor.at));
                })
                .consider(() ->
                        values.read(mention -> mention.attribute().equals(attribute) && mention.whole(), false).stream()
                                .findFirst()
                                .map(found -> found.values().get(0)))
                .consider(() -> cursor.number()
                        .filter(number -> columns.scale(attribute).ofAmounts()
                                && Unit.parse(cursor.peek(0).text()).isPresent()
                                && cursor.peek(0).isWord()
                                && !cursor.peek(0).is("to"))
                        .flatMap(number -> cursor.value().map(unit -> number + " " + unit)))
                .take();
    }

    /** Whether a comma continues the list of values, as in {@code rack!=r1, r2} but not in {@code gpus=2, 8 cores}. */
    private boolean isAtAnotherValue(Attribute attribute) {
        return cursor.accept(",")
                && !values.read(mention -> mention.attribute().equals(attribute) && mention.whole(), false)
                        .isEmpty()
                && (cursor.peek(0).isEnd()
                        || (Lexicon.isStructure(cursor.peek(0))
                                && !cursor.peek(-1).isNumber())
                        || cursor.peek(0).is(","));
    }

    private boolean continuesTheList(Attribute attribute, boolean bracketed) {
        int start = cursor.at;
        boolean commaJoins = bracketed || cursor.isGlued(1) || cursor.sees(() -> isAtAnotherValue(attribute));
        if (cursor.accept("|", "or") || (commaJoins && cursor.accept(","))) {
            int next = cursor.at;
            Optional<String> word = cursor.value();
            boolean anotherKey = !bracketed
                    && (cursor.peek(0).isIn(OPERATORS) || cursor.sees(() -> cursor.accept("in (", "notin (")));
            if (anotherKey
                    && cursor.peek(next - 1 - cursor.at).is("or")
                    && word.flatMap(columns::exactly).equals(Optional.of(attribute))
                    && cursor.accept("=", "==")) {
                return true;
            } else if (!anotherKey && word.isPresent()) {
                cursor.at = next;
                return true;
            }
        }
        cursor.at = start;
        return false;
    }
}
