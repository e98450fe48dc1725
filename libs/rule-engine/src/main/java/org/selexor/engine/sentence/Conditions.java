package org.selexor.engine.sentence;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.text.Numbers;
import org.selexor.api.value.AttributeType;
import org.selexor.engine.catalog.Catalog;

/** Reads a condition on a machine's columns, such as "os is not rocky" or "with a gpu". */
final class Conditions {
    private static final Set<String> LINKS =
            Lexicon.words("is are of be being must should equals equal to set called named : = has either");
    private static final Set<String> WEAK_LINKS = Lexicon.words("of to has");
    private static final Set<String> ON = Lexicon.words("enabled on supported support capable present");
    private static final Set<String> OFF = Lexicon.words("disabled off unsupported absent less");

    /** For each word, the boolean columns that mean the same. */
    private static final Map<String, List<String>> SYNONYMS =
            Lexicon.table("busy taken occupied: in_use busy reserved allocated checked_out");

    /** For each word, the boolean columns that mean the opposite. */
    private static final Map<String, List<String>> OPPOSITES = Lexicon.table("""
            offline down: online up
            inactive: active
            unreachable: reachable
            unhealthy: healthy
            vm vps virtual: bare_metal baremetal physical dedicated
            physical baremetal: virtual vm virtualized virtualised
            wired: wireless
            wireless: wired""");

    private final Cursor cursor;
    private final Catalog catalog;
    private final Columns columns;
    private final ExactNotation notation;
    private final MachineComparisonReader like;
    private final ValueLists lists;
    private final Amounts amounts;
    private final Scope scope;

    Conditions(Cursor cursor, Catalog catalog, Columns columns, Values values, ValueLists lists, Scope scope) {
        this.cursor = cursor;
        this.catalog = catalog;
        this.columns = columns;

        this.lists = lists;
        this.amounts = new Amounts(cursor, catalog, columns, values, lists, scope);
        this.scope = scope;
        notation = new ExactNotation(cursor, catalog, columns, values, amounts);
        like = new MachineComparisonReader(cursor, catalog, columns, values, scope);
    }

    /**
     * Reads one condition. {@code orAValue} allows a value without its column, and is false where the words are known
     * to be a place.
     */
    Optional<ParsedParameters> read(boolean orAValue) {
        Optional<ParsedParameters> exact = cursor.attempt(notation::read);
        if (exact.isPresent()) {
            return exact;
        }
        int runEnd = cursor.at + cursor.runLength();
        int start = cursor.at;
        Optional<ParsedParameters> read = new LongestMatch<ParsedParameters>(cursor)
                .consider(this::columnFirst)
                .consider(() -> orAValue
                                && cursor.sees(() -> lists.bareValue()
                                        .filter(Values.Found::whole)
                                        .isPresent())
                        ? lists.bare()
                        : Optional.empty())
                .consider(amounts::before)
                .consider(() -> orAValue ? lists.bare() : Optional.empty())
                .consider(
                        () -> cursor.peek(-1).isNoun() && cursor.peek(0).text().matches("(start|beginn|end)ing")
                                ? columns.names().flatMap(lists::pattern)
                                : Optional.empty())
                .consider(like::sameOrDifferent)
                .consider(like::moreOrLess)
                .consider(this::unWord)
                .consider(() -> yesOrNo(SYNONYMS))
                .consider(() -> yesOrNo(OPPOSITES).map(ParsedParameters::inverted))
                .take();
        if (!orAValue || (read.isPresent() && cursor.at >= runEnd)) {
            return read;
        }
        int end = cursor.at;
        cursor.at = start;
        Optional<ParsedParameters> beginning = lists.beginning();
        cursor.at = beginning.isPresent() ? cursor.at : end;
        return beginning.or(() -> read);
    }

    /** Reads "un" as a negated column: "unbooked" for the column booked, "unlocked" for locked_by. */
    private Optional<ParsedParameters> unWord() {
        Token word = cursor.peek(0);
        if (!word.isWord()
                || !word.text().startsWith("un")
                || !word.text().endsWith("ed")
                || word.isIn(Lexicon.FILLER)) {
            return Optional.empty();
        }
        cursor.at++;
        String rest = word.text().substring(2);
        return Stream.of(rest, rest + "_by", rest + "_to", rest + " by", rest + " to", "is_" + rest)
                .filter(catalog.attributes()::contains)
                .findFirst()
                .map(name -> ParsedParameters.values(new Attribute(name), List.of("*"))
                        .inverted());
    }

    /** Reads a word that stands for a boolean column, as "busy" does for in_use. */
    private Optional<ParsedParameters> yesOrNo(Map<String, List<String>> columnsByWord) {
        Token word = cursor.peek(0);
        boolean freeAnyway = scope.negated && word.isIn(Lexicon.UNAVAILABLE);
        List<String> names = !word.isWord() || freeAnyway
                ? List.of()
                : columnsByWord.getOrDefault(Lexicon.singular(word.text()), List.of());
        cursor.at++;
        return names.stream()
                .flatMap(name -> Stream.of(name, "is_" + name))
                .flatMap(name -> columns.exactly(name).stream())
                .filter(column -> catalog.typeOf(column).kind() == AttributeType.Kind.BOOLEAN)
                .findFirst()
                .map(column -> ParsedParameters.values(column, List.of("*")));
    }

    /**
     * Reads a condition that names its column first: "os is not rocky", "ram of at least 64 GB", "max price 20", "with
     * a gpu".
     */
    private Optional<ParsedParameters> columnFirst() {
        boolean introduced = cursor.beforeTheArticle().isIn(Lexicon.HAVING) || scope.negated;
        Optional<Comparison> sign =
                cursor.peek(0).text().matches("(min|max)(imum)?") ? Comparison.prefix(cursor) : Optional.empty();
        boolean noun = cursor.peek(0).isNoun() && !introduced;
        Optional<Columns.Named> name = columns.read();
        if (name.isEmpty() || (noun && name.get().end() == name.get().start() + 1 && !scope.describing)) {
            return Optional.empty();
        }
        Columns.Named named = name.get();
        var readings = new LongestMatch<ParsedParameters>(cursor)
                .consider(() -> said(named, sign, introduced))
                .consider(() -> {
                    int start = cursor.at;
                    cursor.skip(LINKS);
                    boolean not = cursor.accept("not", "isn't", "other than", "!=", "anything but");
                    cursor.skip(LINKS);
                    if (cursor.isGlued(0) && cursor.isGlued(1)) {
                        cursor.accept("-");
                    }
                    boolean linked = cursor.at > start && !cursor.peek(-1).isIn(WEAK_LINKS) && !not;
                    return said(named, sign, linked && !noun).map(reading -> not ? reading.inverted() : reading);
                });
        return readings.take().or(() -> sign.isEmpty() && !noun ? presence(named, introduced) : Optional.empty());
    }

    /** Reads what follows a column's name. With {@code orUnknown}, a value that the column lacks is accepted too. */
    private Optional<ParsedParameters> said(Columns.Named named, Optional<Comparison> sign, boolean orUnknown) {
        Attribute closest = named.matches().get(0).attribute();
        var readings = new LongestMatch<ParsedParameters>(cursor);
        readings.consider(() -> {
            List<Attribute> amounted = named.attributes()
                    .filter(attribute -> columns.scale(attribute).ofAmounts()
                            || columns.scale(attribute).ofVersions()
                            || (named.matches().get(0).distance() < 3 && attribute.equals(closest)))
                    .filter(attribute ->
                            attribute.equals(closest) || !cursor.peek(0).isQuoted())
                    .filter(attribute -> cursor.sees(
                            () -> amounts.after(attribute, named, sign).isPresent()))
                    .toList();
            int start = cursor.at;
            Optional<Attribute> chosen = columns.choose(named, amounted::contains);
            cursor.at = start;
            return chosen.flatMap(attribute -> amounts.after(attribute, named, sign))
                    .filter(any -> !belongsToTheNextClause(named));
        });
        if (sign.isPresent()) {
            return readings.take();
        }
        readings.consider(() -> truth(named))
                .consider(() -> holdsWords(closest) ? lists.pattern(closest) : Optional.empty());
        named.attributes().distinct().forEach(attribute -> readings.consider(() -> lists.of(attribute, false)));
        Optional<ParsedParameters> known = readings.take();
        if (known.isPresent() || !orUnknown) {
            // A list that starts with a known value may continue with values that the column lacks.
            return known.map(reading -> cursor.peek(0).is("or") ? withUnknowns(reading) : reading);
        }
        Token next = cursor.peek(0);
        boolean readable = next.isIn(Lexicon.FILLER)
                || next.isIn(ON)
                || (named.name().isAPart() && (next.isNoun() || next.is("card") || next.is("cards")));
        return readable
                        || named.matches().get(0).distance() > 25
                        || (next.isNumber() && !Lexicon.isStructure(cursor.peek(cursor.runLength())))
                ? Optional.empty()
                : columns.choose(named, this::holdsWords).flatMap(attribute -> lists.of(attribute, true));
    }

    private ParsedParameters withUnknowns(ParsedParameters reading) {
        Attribute attribute = requireNonNull(reading.subject());
        String known = reading.uses().get(0).parameters().get("values");
        if (known == null || reading.uses().size() > 1 || !holdsWords(attribute)) {
            return reading;
        }
        return cursor.attempt(() -> cursor.accept("or")
                                && !cursor.sees(() -> columns.read().isPresent()
                                        || lists.bareValue().isPresent()
                                        || amounts.before().isPresent())
                        ? lists.of(attribute, true)
                        : Optional.<ParsedParameters>empty())
                .map(more -> ParsedParameters.of(
                                "name",
                                attribute.name(),
                                "values",
                                known + "," + more.uses().get(0).parameters().get("values"))
                        .about(attribute))
                .orElse(reading);
    }

    /** In "with ssd at least 500 km apart" or "with gpus 2 per rack", the number is not the column's. */
    private boolean belongsToTheNextClause(Columns.Named named) {
        return cursor.accept("km", "mi", "miles", "different")
                || (cursor.peek(0).is("per") && !cursor.peek(1).isNoun())
                || (Numbers.parse(cursor.peek(-1).text()).isPresent()
                        && cursor.sees(() -> columns.read()
                                        .filter(next -> columns.measures(
                                                        next.matches().get(0).attribute())
                                                && !next.name().equals(named.name()))
                                        .isPresent()
                                && Lexicon.isStructure(cursor.peek(0))
                                && !cursor.peek(0).isIn(ExactNotation.OPERATORS)
                                && Comparison.prefix(cursor).isEmpty()));
    }

    private boolean holdsWords(Attribute attribute) {
        AttributeType.Kind kind = catalog.typeOf(attribute).kind();
        return kind == AttributeType.Kind.TEXT || kind == AttributeType.Kind.LIST;
    }

    private Optional<ParsedParameters> truth(Columns.Named named) {
        Token word = cursor.peek(0);
        Optional<Boolean> truth = word.isIn(OFF)
                ? Optional.of(false)
                : word.isEnd()
                                || word.is("on")
                                || (word.is("no") && !Lexicon.isStructure(cursor.peek(1)))
                                || (word.is("no") && cursor.peek(1).isIn(Lexicon.KEYWORDS))
                        ? Optional.empty()
                        : AttributeType.truthOf(word.text())
                                .filter(any -> !word.isNumber() || Lexicon.isStructure(cursor.peek(1)));
        int start = cursor.at;
        Optional<Attribute> column = truth.isEmpty()
                ? Optional.empty()
                : columns.choose(named, attribute -> catalog.typeOf(attribute).kind() == AttributeType.Kind.BOOLEAN);
        cursor.at = start + 1;
        return column.map(attribute -> ParsedParameters.values(
                        attribute,
                        List.of(
                                word.isIn(OFF)
                                                && AttributeType.truthOf(word.text())
                                                        .isEmpty()
                                        ? "false"
                                        : word.isQuoted() ? word.text() : cursor.written(start, start + 1))))
                .or(() -> (word.is("less") && cursor.isGlued(-1))
                                || (word.is("none")
                                        && Lexicon.isStructure(cursor.peek(0))
                                        && cursor.peek(-2).isIn(LINKS))
                        ? presence(named, true).map(ParsedParameters::inverted)
                        : Optional.empty());
    }

    /**
     * Reads a column alone, such as "a gpu", as "has a value". If every machine has a value, that usually needs "with"
     * or "without" before it.
     */
    private Optional<ParsedParameters> presence(Columns.Named named, boolean introduced) {
        int end = cursor.at;
        Attribute attribute = named.matches().stream()
                .filter(match -> match.distance() == named.matches().get(0).distance())
                .map(Columns.Match::attribute)
                .min(Comparator.comparing(this::holdsWords))
                .orElseThrow();
        AttributeType type = catalog.typeOf(attribute);
        boolean someLack = type.kind() == AttributeType.Kind.BOOLEAN
                || catalog.knowing(attribute).size() < catalog.vessels().size()
                || !catalog.keysOf(attribute).allMatch(type::isSomething);
        boolean alsoAValue = cursor.sees(() -> {
            cursor.at = named.start();
            return lists.bareValue()
                            .filter(found ->
                                    found.whole() || named.matches().get(0).distance() > 20)
                            .isPresent()
                    && cursor.at >= end;
        });
        if (Attribute.STANDARD.contains(attribute)
                || (named.name().core().isEmpty()
                        && !(introduced && named.matches().get(0).distance() == 0))
                || (alsoAValue && (!someLack || named.matches().get(0).distance() > 25))
                || !(someLack
                        || (introduced && !scope.negated && named.name().isAPart())
                        || (introduced && named.matches().get(0).distance() == 0)
                        || named.name().core().contains("gpu"))) {
            return Optional.empty();
        }
        cursor.accept("card", "cards", "access");
        return Optional.of(ParsedParameters.values(attribute, List.of("*")));
    }
}
