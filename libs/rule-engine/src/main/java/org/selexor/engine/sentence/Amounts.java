package org.selexor.engine.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.AttributeNames;
import org.selexor.api.rule.Scale;
import org.selexor.api.text.Names;
import org.selexor.api.text.Numbers;
import org.selexor.api.value.AttributeType;
import org.selexor.api.value.Dimension;
import org.selexor.api.value.Quantity;
import org.selexor.engine.catalog.Catalog;

/** Reads an amount as a condition: "32 cores", "at least 64GB of ram", "10 Gbps", "2 A100s", "under $50". */
final class Amounts {

    private final Cursor cursor;
    private final Catalog catalog;
    private final Columns columns;
    private final Values values;
    private final ValueLists lists;
    private final Scope scope;
    private final Quantities quantities;

    Amounts(Cursor cursor, Catalog catalog, Columns columns, Values values, ValueLists lists, Scope scope) {
        this.cursor = cursor;
        this.catalog = catalog;
        this.columns = columns;
        this.values = values;
        this.lists = lists;
        this.scope = scope;
        quantities = new Quantities(cursor, columns);
    }

    /** Reads an amount after its column: "ram > 128", "kernel 6.2 or newer", "cores 16 or 32". */
    Optional<ParsedParameters> after(Attribute attribute, Columns.Named named, Optional<Comparison> sign) {
        quantities.money = false;
        Scale scale = columns.scale(attribute);
        Supplier<Optional<String>> amounts = () -> cursor.peek(0).isQuoted()
                ? cursor.value()
                : scale.ofVersions()
                                || (!scale.ofAmounts()
                                        && cursor.runLength() > 0
                                        && cursor.written(cursor.runLength()).matches("v\\d.*|\\d+(\\.\\d+){2}.*"))
                        ? Quantities.version(cursor)
                        : quantities
                                .amount()
                                .map(amount -> amount
                                        + (!cursor.peek(1).isIn(ExactNotation.OPERATORS)
                                                        && cursor.accept("cores", "core")
                                                        && catalog.typeOf(attribute)
                                                                .dimension()
                                                                .isPresent()
                                                ? " cores"
                                                : ""));
        return (sign.isPresent()
                        ? amounts.get().map(sign.get()::of)
                        : Comparison.read(cursor, amounts).map(quantities::withALateUnit))
                .filter(comparison -> scale.ofAmounts() || scale.ofVersions() || !comparison.bare())
                .map(comparison ->
                        quantities.acceptTheColumnsUnit(attribute) ? comparison.withSuffix(cursor) : comparison)
                .filter(comparison -> !cursor.isGlued(0) || cursor.peek(0).kind() == Token.Kind.SIGN)
                .map(comparison -> {
                    if (!comparison.bare()) {
                        return checked(attribute, named, comparison).on(attribute);
                    }
                    var choices = new ArrayList<>(List.of(inUnitOf(attribute, comparison.amount())));
                    Stream.generate(() -> cursor.attempt(() -> nextChoice(attribute, amounts)))
                            .takeWhile(Optional::isPresent)
                            .forEach(next -> choices.add(inUnitOf(attribute, next.orElseThrow())));
                    return ParsedParameters.values(attribute, choices);
                });
    }

    private Optional<String> nextChoice(Attribute attribute, Supplier<Optional<String>> amounts) {
        boolean listed = cursor.accept(", and", ",", "and");
        if (cursor.accept("or", "/", "|")) {
            return amounts.get();
        }
        return listed && !scope.itemByItem && !columns.measures(attribute)
                ? amounts.get()
                        .filter(any -> cursor.peek(0).isEnd()
                                || cursor.peek(0).isIn(Lexicon.CONNECTORS)
                                || cursor.peek(0).is("or"))
                : Optional.empty();
    }

    /**
     * Rejects an unclear bound, and spells out its unit. "Ram at least 64" needs a unit where the column is ram_mb,
     * since the user does not mean megabytes.
     */
    private Comparison checked(Attribute attribute, Columns.Named named, Comparison comparison) {
        requireADirection(attribute);
        boolean unitUnsaid = !named.name().folded().equals(Names.fold(attribute.name()))
                && !cursor.written(named.start(), named.end())
                        .toLowerCase(Locale.ROOT)
                        .contains(attribute.name())
                && AttributeNames.unitOf(attribute.name())
                        .filter(unit -> unit.dimension() == Dimension.BYTES && unit.decimal() < 1e9)
                        .isPresent();
        if (unitUnsaid && Numbers.parse(comparison.amount()).isPresent()) {
            int end = cursor.at;
            throw cursor.unclear(named.start(), named.end(), () -> "needs a unit, as in 16 GB.")
                    .reaching(end);
        }
        return comparison.map(amount -> inUnitOf(attribute, amount));
    }

    /** Rejects "or better" unless it surely means more. */
    private void requireADirection(Attribute attribute) {
        boolean moreIsBetter = columns.moreIsBetter(attribute);
        for (int back = 1; back <= 3 && !moreIsBetter; back++) {
            if (cursor.peek(-back).is("better") && cursor.peek(-back - 1).is("or")) {
                throw cursor.unclear(
                                cursor.at - back - 1,
                                cursor.at - back + 1,
                                () -> "could be more or less " + attribute.name()
                                        + ". Write \"or more\" or \"or less\".")
                        .reaching(cursor.at);
            }
        }
    }

    /** Spells out the unit of "64 G". */
    private String inUnitOf(Attribute attribute, String amount) {
        if (!amount.matches("(?i)[\\d.]+ [kmgt]")) {
            return amount;
        } else if (catalog.typeOf(attribute).dimension().isEmpty()
                && !columns.nameOf(attribute).isAPart()) {
            return plain(attribute, amount);
        }
        return switch (catalog.typeOf(attribute)
                .dimension()
                .orElse(columns.nameOf(attribute).core().contains("nic") ? Dimension.RATE : Dimension.BYTES)) {
            case BYTES -> amount.toUpperCase(Locale.ROOT) + "B";
            case RATE -> amount.toUpperCase(Locale.ROOT) + "bps";
            case FREQUENCY -> amount.toUpperCase(Locale.ROOT) + "Hz";
            default -> amount;
        };
    }

    /** Reads the letter after a plain number: "50k" requests are 50,000, but "1500 m" of altitude_m are 1,500. */
    private String plain(Attribute attribute, String amount) {
        String number = amount.substring(0, amount.indexOf(' '));
        String letter = amount.substring(number.length() + 1).toLowerCase(Locale.ROOT);
        if (columns.nameOf(attribute).literal().contains(letter)
                || attribute.name().endsWith("(" + letter + ")")) {
            return number;
        }
        return letter.equals("k")
                ? Numbers.parse(number).map(size -> Numbers.plain(1000 * size)).orElse(amount)
                : amount;
    }

    /** Reads an amount that comes before its column, or whose unit or following value identifies the column. */
    Optional<ParsedParameters> before() {
        int start = cursor.at;
        quantities.money = false;
        Optional<Comparison> read = Comparison.read(cursor, quantities::amount).map(quantities::withALateUnit);
        if (read.isEmpty()) {
            return Optional.empty();
        }
        Comparison comparison = read.get();
        boolean priced = quantities.money;
        List<String> more = comparison.bare()
                ? cursor.attempt(() -> cursor.accept("or") ? quantities.amount() : Optional.<String>empty()).stream()
                        .toList()
                : List.of();
        String sample = more.isEmpty() ? comparison.amount() : more.get(0);
        int afterAmount = cursor.at;
        return new LongestMatch<ParsedParameters>(cursor)
                .consider(() -> {
                    skipLink();
                    return isAKindOfMachine() && Numbers.parse(sample).isEmpty()
                            ? Optional.empty()
                            : columns.read()
                                    .flatMap(named -> columns.choose(named, attribute -> takes(attribute, sample))
                                            .map(attribute -> more.isEmpty()
                                                    ? meant(
                                                            attribute,
                                                            checked(attribute, named, comparison.withSuffix(cursor)),
                                                            start)
                                                    : ParsedParameters.values(
                                                            attribute,
                                                            List.of(
                                                                    Comparison.range(comparison.amount(), sample)
                                                                            .amount(),
                                                                    sample))));
                })
                .consider(() -> {
                    skipLink();
                    return more.isEmpty() ? ofAValue(comparison, start) : Optional.empty();
                })
                .take()
                .or(() -> {
                    cursor.at = afterAmount;
                    return more.isEmpty() ? byUnit(comparison, priced, start) : Optional.empty();
                });
    }

    /** In "a 10G cache node", the word says what kind of node it is, though a column has that name too. */
    private boolean isAKindOfMachine() {
        return cursor.peek(1).isNoun()
                && cursor.sees(() -> lists.bareValue()
                                .filter(found -> found.whole() && columns.isAKind(found.attribute()))
                                .isPresent()
                        && columns.read().isEmpty());
    }

    private void skipLink() {
        if (!cursor.accept("x", "×", "of") && cursor.isGlued(0)) {
            cursor.accept("-");
        }
    }

    private boolean takes(Attribute attribute, String amount) {
        AttributeType type = catalog.typeOf(attribute);
        boolean hasUnit = Numbers.parse(amount).isEmpty();
        boolean counts = columns.nameOf(attribute).core().contains("gpu")
                || columns.nameOf(attribute).core().contains("cpu");
        return columns.measures(attribute)
                && (type.kind() == AttributeType.Kind.NUMBER
                        ? !hasUnit
                                || !counts
                                || columns.nameOf(attribute).core().size() > 1
                        : type.quantityOf(amount).isPresent() && (hasUnit || !isCounted(attribute)));
    }

    /** Whether the column holds sizes but was named in the plural: "2 disks" is a count, not a size. */
    private boolean isCounted(Attribute attribute) {
        return catalog.typeOf(attribute)
                        .dimension()
                        .filter(dimension -> dimension != Dimension.CORES)
                        .isPresent()
                && Lexicon.isPlural(cursor.peek(-1).text())
                && !attribute.name().endsWith(cursor.peek(-1).text());
    }

    /** Reads "2 A100s" or "1 TB NVMe", where the amount belongs to a sibling of the value's column. */
    private Optional<ParsedParameters> ofAValue(Comparison comparison, int start) {
        int valueStart = cursor.at;
        Optional<Values.Found> value = lists.bareValue();
        if (value.isEmpty()) {
            return Optional.empty();
        }
        Attribute own = value.get().attribute();
        boolean hasUnit = Numbers.parse(comparison.amount()).isEmpty();
        List<Attribute> beside = columns.siblings(own)
                .filter(other -> takes(other, comparison.amount())
                        && hasUnit == catalog.typeOf(other).dimension().isPresent())
                .filter(other -> hasUnit
                        || (columns.nameOf(other)
                                        .core()
                                        .equals(columns.nameOf(own).core())
                                && !columns.nameOf(other).literal().contains("core")
                                && !columns.nameOf(other).affixes().contains("version")))
                .toList();
        if (beside.size() != 1) {
            return Optional.empty();
        }
        cursor.at = valueStart;
        return lists.bare().map(named -> named.and(meant(beside.get(0), comparison.withSuffix(cursor), start)));
    }

    /** Finds the column by the amount's unit. If several have that unit, takes the one with values of that size. */
    private Optional<ParsedParameters> byUnit(Comparison comparison, boolean priced, int start) {
        String amount = comparison.amount();
        boolean year = amount.matches("(199|20[0-4])\\d") && !comparison.bare();
        List<Attribute> fitting = priced || year
                ? columns.matches(priced ? "price" : "date").stream()
                        .map(Columns.Match::attribute)
                        .filter(each ->
                                columns.measures(each) || columns.scale(each).ofDates())
                        .distinct()
                        .toList()
                : columns.all().stream()
                        .filter(attribute -> Numbers.parse(amount).isEmpty()
                                && catalog.typeOf(attribute).dimension().isPresent()
                                && takes(attribute, amount))
                        .toList();
        // 10G and 10Gb may be a link's speed, but 10GB is a size.
        List<Attribute> sizes = fitting.stream()
                .filter(attribute -> amount.matches(".* (?!Gb|Mb)[kmgtKMGT][bB]")
                        && catalog.typeOf(attribute).dimension().equals(Optional.of(Dimension.BYTES)))
                .toList();
        List<Attribute> inRange = sizes.size() == 1
                ? sizes
                : fitting.size() < 2
                        ? fitting
                        : fitting.stream()
                                .filter(attribute -> orders(attribute, amount).anyMatch(order -> order >= 0)
                                        && orders(attribute, amount).anyMatch(order -> order <= 0))
                                .toList();
        List<Attribute> having = inRange.stream()
                .filter(attribute -> orders(attribute, amount).anyMatch(order -> order == 0))
                .toList();
        List<Attribute> likely =
                having.isEmpty() || !(comparison.bare() || amount.matches("(?i).* [kmgt]")) ? inRange : having;
        String words = cursor.written(start, cursor.at);
        if (likely.size() == 1) {
            ParsedParameters reading = meant(likely.get(0), comparison, start);
            return Optional.of(
                    fitting.size() == 1
                            ? reading
                            : reading.warning("\"" + words + "\" was read as "
                                    + likely.get(0).name() + ", the only column with amounts of that size."));
        } else if (fitting.isEmpty()) {
            return Optional.empty();
        }
        throw cursor.ambiguous(
                start,
                (likely.isEmpty() ? fitting : likely)
                        .stream()
                                .map(attribute -> words + " " + PhraseWriter.word(attribute.name()))
                                .toList());
    }

    /** Compares each of the column's non-zero amounts with {@code amount}. A positive result means larger. */
    private IntStream orders(Attribute attribute, String amount) {
        AttributeType type = catalog.typeOf(attribute);
        Optional<Quantity> asked = type.quantityOf(amount)
                .or(() -> Quantity.Written.parse(amount).map(written -> Quantity.of(written.number())));
        return values.itemsOf(attribute)
                .flatMap(key -> type.quantityOf(key).stream())
                .filter(own -> own.binary() != 0)
                .flatMapToInt(own -> asked.stream().mapToInt(own::against));
    }

    /**
     * Decides what a bare amount means. "32 cores" is exactly 32, or at least 32 if no machine has 32 and some have
     * more. Where the choice could matter, a warning states it.
     */
    private ParsedParameters meant(Attribute attribute, Comparison given, int start) {
        requireADirection(attribute);
        Comparison comparison = given.map(amount -> inUnitOf(attribute, amount));
        String amount = comparison.amount();
        if (comparison.bare()
                && scope.afterALowerBound
                && cursor.peek(start - 1 - cursor.at).is("and")
                && columns.isAMerit(attribute)) {
            return new Comparison(amount, null, false, false).on(attribute);
        } else if (!comparison.bare()
                || amount.equals("0")
                || !columns.isAMerit(attribute)
                || orders(attribute, amount).noneMatch(order -> order > 0)) {
            return comparison.on(attribute);
        }
        String words = "\"" + cursor.written(start, cursor.at) + "\" was read as ";
        return orders(attribute, amount).anyMatch(order -> order == 0) || scope.negated
                ? comparison.on(attribute).warning(words + "exactly that. Write \"at least\" to allow more.")
                : new Comparison(amount, null, false, false)
                        .on(attribute)
                        .warning(words + "at least that, since no " + catalog.noun() + " has exactly so much.");
    }
}
