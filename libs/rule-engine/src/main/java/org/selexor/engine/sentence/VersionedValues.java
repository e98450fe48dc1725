package org.selexor.engine.sentence;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.value.AttributeType;
import org.selexor.api.value.Version;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.Mention;
import org.selexor.engine.catalog.Terms;

/** Reads a value with its version: "Android 13 or later". The version is in a sibling column or in the value itself. */
final class VersionedValues {
    private final Cursor cursor;
    private final Catalog catalog;
    private final Columns columns;
    private final Values values;
    private final ValueLists lists;

    VersionedValues(Cursor cursor, Catalog catalog, Columns columns, Values values, ValueLists lists) {
        this.cursor = cursor;
        this.catalog = catalog;
        this.columns = columns;
        this.values = values;
        this.lists = lists;
    }

    Optional<ParsedParameters> read() {
        int start = cursor.at;
        if (!cursor.peek(0).isWord()
                || Lexicon.isStructure(cursor.peek(0))
                || cursor.peek(0).isNoun()) {
            return Optional.empty();
        }
        String word = cursor.peek(0).text();
        cursor.at++;
        cursor.accept("version", "v");
        Optional<Comparison> wanted = Comparison.read(cursor, () -> Quantities.version(cursor))
                .filter(any ->
                        (Lexicon.isStructure(cursor.peek(0)) && !cursor.peek(0).is("per"))
                                || cursor.peek(0).isNoun()
                                || cursor.sees(() -> lists.bareValue().isPresent()));
        if (wanted.isEmpty()) {
            return Optional.empty();
        }
        Comparison versions = wanted.get();
        for (Map.Entry<Attribute, List<String>> named : values.mentions(Terms.of(word)).stream()
                .filter(mention -> !mention.isName() && !mention.attribute().equals(Attribute.CITY))
                .collect(groupingBy(
                        Mention::attribute,
                        () -> new TreeMap<>(Comparator.comparing(Attribute::name)),
                        mapping(Mention::value, toList())))
                .entrySet()) {
            Attribute attribute = named.getKey();
            Optional<Attribute> beside = versionsOf(attribute);
            if (beside.isPresent()) {
                return Optional.of(
                        ParsedParameters.values(attribute, named.getValue()).and(versions.on(beside.get())));
            }
            List<String> inRange = named.getValue().stream()
                    .filter(value -> versionAfter(word, value)
                            .filter(own -> versions.holds(bound -> against(own, bound)))
                            .isPresent())
                    .sorted()
                    .toList();
            if (!inRange.isEmpty()) {
                return Optional.of(ParsedParameters.values(attribute, inRange));
            } else if (!versions.bare()
                    && named.getValue().stream()
                            .anyMatch(value -> versionAfter(word, value).isPresent())) {
                throw cursor.unclear(start, cursor.at, () -> "fits no " + attribute.name() + " of this fleet.");
            }
        }
        return Optional.empty();
    }

    /** The column that has the versions of another's values. */
    private Optional<Attribute> versionsOf(Attribute attribute) {
        return columns.siblings(attribute)
                .filter(other -> columns.nameOf(other).affixes().contains("version"))
                .findFirst()
                .or(() -> Optional.of(new Attribute("version"))
                        .filter(alone -> columns.all().contains(alone)
                                && columns.nameOf(attribute).core().contains("os")));
    }

    /** Reads "Android versions" as the column of versions. "Android" itself is left to be read as a condition. */
    Optional<Attribute> column() {
        if (!Lexicon.singular(cursor.peek(1).text()).equals("version")) {
            return Optional.empty();
        }
        Optional<Attribute> column = values.mentions(Terms.of(cursor.peek(0).text())).stream()
                .filter(Mention::whole)
                .flatMap(mention -> versionsOf(mention.attribute()).stream())
                .findFirst();
        cursor.at += column.isPresent() ? 2 : 0;
        return column;
    }

    /** Reads "at least version 13" or "between version 11 and 13", if the fleet has just one column of versions. */
    Optional<ParsedParameters> bounds() {
        int start = cursor.at;
        Optional<Comparison> wanted = Comparison.read(cursor, () -> {
                    boolean named = cursor.accept("version", "versions");
                    return named || cursor.at > start + 2 ? Quantities.version(cursor) : Optional.empty();
                })
                .filter(any -> cursor.written(start, cursor.at).matches("(?is).+ versions? .*"));
        List<Columns.Match> named = wanted.isEmpty() ? List.of() : columns.matches("version");
        return named.size() == 1 ? wanted.map(range -> range.on(named.get(0).attribute())) : Optional.empty();
    }

    /** Reads a version alone, such as "5.2.1", if just one column of versions has it. */
    Optional<ParsedParameters> versionAlone() {
        return Quantities.version(cursor)
                .filter(text -> text.matches("v?\\d+\\.\\d+\\.\\d.*"))
                .flatMap(text -> {
                    List<Attribute> having = columns.all().stream()
                            .filter(column -> catalog.typeOf(column).kind() == AttributeType.Kind.VERSION
                                    && catalog.hasKey(column, text))
                            .toList();
                    return having.size() == 1
                            ? Optional.of(new Comparison(text, text, false, true)
                                    .withSuffix(cursor)
                                    .on(having.get(0)))
                            : Optional.empty();
                });
    }

    /** Compares only as many components as the bound has, so 13.2 is not above "13". */
    private static int against(Version own, String bound) {
        int places = Math.min(own.numbers().size(), bound.split("\\.", -1).length);
        return new Version(own.numbers().subList(0, places), "")
                .against(Version.parse(bound).orElseThrow());
    }

    private static Optional<Version> versionAfter(String word, String value) {
        List<String> words = Terms.words(value.toLowerCase(Locale.ROOT));
        return words.stream()
                .skip(words.indexOf(word) + 1L)
                .flatMap(each -> Version.parse(each).stream())
                .findFirst();
    }
}
