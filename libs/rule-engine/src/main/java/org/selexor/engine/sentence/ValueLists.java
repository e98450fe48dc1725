package org.selexor.engine.sentence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.text.Patterns;
import org.selexor.api.value.AttributeType;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.Mention;

/** Reads values as a condition, with or without their column: "ubuntu or rocky", "rack r1-r3". */
final class ValueLists {
    /** Words that add nothing after a value, like "based" in "arm based". */
    private static final Set<String> SORTS = Lexicon.words(
            "card panel module chip chipset based series class flavour flavor distro linux network connection connectivity cloud");

    private static final Set<String> REPEATED = Lexicon.words("a an the in on from with at running either");

    private record Read(Optional<Values.Found> found, int end) {}

    private final Cursor cursor;
    private final Catalog catalog;
    private final Columns columns;
    private final Values values;
    private final Scope scope;

    /** Caches {@link #bareValue}, since several parses ask for the value at one position. */
    private final Map<List<Object>, Read> bareValues = new HashMap<>();

    final VersionedValues versions;

    ValueLists(Cursor cursor, Catalog catalog, Columns columns, Values values, Scope scope) {
        this.cursor = cursor;
        this.catalog = catalog;
        this.columns = columns;
        this.values = values;
        this.scope = scope;
        versions = new VersionedValues(cursor, catalog, columns, values, this);
    }

    /** Reads one value with no column before it. A word after it may say which column is meant: "AMD CPUs". */
    Optional<Values.Found> bareValue() {
        List<Object> where = List.of(cursor.at, scope.negated, scope.describing, scope.counted);
        Read read = bareValues.get(where);
        if (read == null) {
            read = new Read(findBareValue(), cursor.at);
            bareValues.put(where, read);
        }
        cursor.at = read.end;
        return read.found;
    }

    private Optional<Values.Found> findBareValue() {
        int start = cursor.at;
        Token first = cursor.peek(0);
        if (first.isNumber()
                && cursor.runLength() == 1
                && first.text().length() < 3
                && !cursor.peek(1).isWord()) {
            return Optional.empty();
        }
        boolean plain = Lexicon.isStructure(first) || Lexicon.isPlainNoun(first);
        // "With CAN" is a bus and "running" a status, though both are words of the language.
        boolean stressed = cursor.isAtAStressedWord()
                || ((first.isIn(Lexicon.GLUE) || first.is("shared"))
                        && first.text().matches("..+(ing|ed)"));
        if (stressed) {
            return Optional.of(values.read(Mention::whole, false))
                    .filter(found -> !found.isEmpty())
                    .map(found -> values.choose(found, start));
        } else if (plain && !cursor.peek(1).isNumber() && Lexicon.isStructure(cursor.peek(1)) && !cursor.isGlued(1)) {
            return Optional.empty();
        }
        List<Values.Found> found = values.read(mention -> true, scope.negated);
        if (cursor.at == start + 1 && !first.isQuoted()) {
            found = plain
                    ? List.of()
                    : found.stream().filter(each -> mayStandAlone(first, each)).toList();
        } else if (Lexicon.isStructure(first)) {
            found = found.stream().filter(Values.Found::whole).toList();
        }
        if (found.isEmpty()) {
            return Optional.empty();
        }
        List<Values.Found> all = found;
        Values.Found chosen = describedBy(all).orElseGet(() -> values.choose(all, start));
        skipTheSort();
        return Optional.of(chosen);
    }

    private void skipTheSort() {
        if (cursor.peek(0).isWord()
                && SORTS.contains(Lexicon.singular(cursor.peek(0).text()))
                && !cursor.sees(() -> !values.read(Mention::whole, false).isEmpty())) {
            cursor.at++;
        }
    }

    private Optional<Values.Found> describedBy(List<Values.Found> found) {
        return cursor.attempt(() -> columns.read()
                .filter(named -> !cursor.sees(this::seesMore))
                .flatMap(named -> named.attributes()
                        .flatMap(attribute ->
                                found.stream().filter(each -> each.attribute().equals(attribute)))
                        .findFirst()));
    }

    /** Whether a column that was just read has a comparison of its own. */
    private boolean seesMore() {
        return cursor.accept("=", "==", "!=")
                || (Comparison.prefix(cursor).isPresent()
                        && cursor.peek(0).isNumber()
                        && Lexicon.isStructure(cursor.peek(1))
                        && !cursor.peek(1).is("per"));
    }

    /**
     * Whether one token alone may name the value. A common word, a letter or a small number is too weak to match part
     * of a value.
     */
    private boolean mayStandAlone(Token word, Values.Found found) {
        if (word.isNumber()) {
            return word.text().length() >= 3
                    && (!found.whole() || found.attribute().equals(Attribute.ASN))
                    && (word.text().contains(".")
                            || (scope.describing ? !cursor.peek(0).isNoun() : scope.counted));
        } else if (word.isNoun()) {
            return found.whole() || columns.isAKind(found.attribute());
        }
        return found.whole()
                || (word.text().length() > 1
                        && !word.isIn(Lexicon.FILLER)
                        && !word.isIn(Lexicon.PURPOSES)
                        && !word.isIn(Lexicon.UNAVAILABLE));
    }

    Optional<ParsedParameters> bare() {
        return new LongestMatch<ParsedParameters>(cursor)
                .consider(versions::read)
                .consider(() -> bareValue().map(first -> list(first, false)))
                .consider(this::asNumber)
                .consider(this::namePattern)
                .consider(versions::versionAlone)
                .consider(versions::bounds)
                .take();
    }

    /** Reads a prefix of some values, as "the anvils" is of anvil-01. This is the last resort for a word. */
    Optional<ParsedParameters> beginning() {
        int start = cursor.at;
        Token first = cursor.peek(0);
        boolean common = cursor.runLength() == 1
                && (Lexicon.isStructure(first)
                        || first.isNoun()
                        || first.isIn(Lexicon.FILLER)
                        || first.text().length() < 3);
        return cursor.value()
                .filter(any -> first.isWord() && !common)
                .flatMap(text -> Stream.of(text, Lexicon.singular(text))
                        .distinct()
                        .map(values::beginningWith)
                        .filter(found -> !found.isEmpty())
                        .findFirst())
                .map(found -> describedBy(found).orElseGet(() -> values.choose(found, start)))
                .map(found -> ParsedParameters.values(found.attribute(), found.values()));
    }

    /** Reads a pattern in words after a column, such as "starting with gpu". */
    Optional<ParsedParameters> pattern(Attribute attribute) {
        boolean starts =
                cursor.accept("starts with", "starting with", "begins with", "beginning with", "start with", "prefix");
        boolean ends = !starts && cursor.accept("ends with", "ending with", "ending in", "ends in", "end with");
        if (!starts && !ends && !cursor.accept("contains", "containing", "contain", "includes")) {
            return Optional.empty();
        }
        return starts || ends || catalog.typeOf(attribute).kind() != AttributeType.Kind.LIST
                ? cursor.value()
                        .map(text -> ParsedParameters.values(
                                attribute, List.of((starts ? "" : "*") + text + (ends ? "" : "*"))))
                : of(attribute, true);
    }

    /** Reads an AS number such as "AS64500", even if no machine is in that AS. */
    private Optional<ParsedParameters> asNumber() {
        return cursor.peek(0).text().startsWith("as")
                        && cursor.peek(0).text().matches("as\\d++")
                        && catalog.knowing(Attribute.ASN).size() > 0
                ? cursor.value().map(number -> ParsedParameters.values(Attribute.ASN, List.of(number)))
                : Optional.empty();
    }

    private Optional<ParsedParameters> namePattern() {
        return cursor.value()
                .filter(pattern -> pattern.indexOf('*') >= 0 && pattern.length() > 1)
                .flatMap(pattern -> Stream.concat(columns.names().stream(), Stream.of(Attribute.NODE))
                        .filter(names ->
                                values.itemsOf(names).anyMatch(name -> Patterns.matches(names.plainKey(pattern), name)))
                        .findFirst()
                        .map(names -> ParsedParameters.values(names, List.of(pattern))));
    }

    /**
     * Reads values after their column. With {@code orUnknown}, one that no machine has is taken as written, and the
     * rule warns of it.
     */
    Optional<ParsedParameters> of(Attribute attribute, boolean orUnknown) {
        return new LongestMatch<ParsedParameters>(cursor)
                .consider(() -> item(attribute, orUnknown).map(first -> list(first, orUnknown)))
                .consider(() -> versions.read().filter(reading -> attribute.equals(reading.subject())))
                .take();
    }

    private Optional<Values.Found> item(Attribute attribute, boolean orUnknown) {
        int start = cursor.at;
        Token first = cursor.peek(0);
        int run = cursor.runLength();
        boolean literal = first.isQuoted()
                || (run > 0 && cursor.written(run).matches(".*\\*.*|.*\\?.+"))
                || !isIndexed(attribute);
        boolean structure = Lexicon.isStructure(first) && run < 2;
        if (!literal) {
            Optional<Values.Found> known = values
                    .read(
                            mention -> mention.attribute().equals(attribute)
                                    && (!structure
                                            || mention.whole()
                                            || (first.is("a") && Lexicon.isStructure(cursor.peek(1)))),
                            false)
                    .stream()
                    .findFirst()
                    .filter(found -> found.whole()
                            || found.values().size() == 1
                            || !first.isNumber()
                            || !columns.isAPlace(attribute))
                    .filter(found -> cursor.at >= start + run
                            || cursor.peek(0).is("-")
                            || cursor.peek(0).is("/")
                            || (cursor.isGlued(0) && !orUnknown));
            if (known.isPresent()) {
                return known;
            }
            cursor.at = start;
            known = values.byNumber(attribute);
            if (known.isPresent()) {
                return known;
            }
        }
        boolean endOfAWord = first.is("-") && cursor.isGlued(0);
        return (orUnknown || literal)
                        && !endOfAWord
                        && (!structure || (run == 1 && first.kind() == Token.Kind.SIGN && first.is("*")))
                ? cursor.value().map(value -> new Values.Found(attribute, List.of(value), true, value))
                : Optional.empty();
    }

    private boolean isIndexed(Attribute attribute) {
        return !Attribute.STANDARD.contains(attribute)
                || attribute.equals(Attribute.ASN)
                || (attribute.equals(Attribute.NODE) && catalog.isFromFile());
    }

    /**
     * Reads the rest of a list of values. A machine has one value, so "and" means "or". For a column of lists, "and"
     * asks for all the values.
     */
    private ParsedParameters list(Values.Found first, boolean orUnknown) {
        Attribute attribute = first.attribute();
        var items = new ArrayList<>(List.of(first));
        boolean choice = scope.negated || catalog.typeOf(attribute).kind() != AttributeType.Kind.LIST;
        while (!scope.itemByItem) {
            int before = cursor.at;
            Optional<Values.Found> range = cursor.attempt(() -> cursor.accept("-", "–", "to", "through", "thru")
                    ? item(attribute, false).flatMap(last -> values.range(items.get(items.size() - 1), last))
                    : Optional.empty());
            if (range.isPresent()) {
                items.set(items.size() - 1, range.get());
                continue;
            }
            boolean comma = cursor.accept(",");
            boolean or = cursor.accept("or", "nor", "/", "|", "and / or");
            boolean and = cursor.accept("and", "&") || (scope.negated && cursor.accept("+"));
            Optional<Values.Found> next = comma || or || and ? next(attribute, or, orUnknown) : Optional.empty();
            if (next.isEmpty()) {
                cursor.at = before;
                break;
            }
            choice |= or;
            items.add(next.get());
        }
        return choice
                ? ParsedParameters.values(
                        attribute,
                        items.stream()
                                .flatMap(item -> values.written(item).stream())
                                .distinct()
                                .toList())
                : items.stream()
                        .map(item -> ParsedParameters.values(attribute, values.written(item)))
                        .reduce(ParsedParameters::and)
                        .orElseThrow();
    }

    private Optional<Values.Found> next(Attribute attribute, boolean afterOr, boolean orUnknown) {
        if (afterOr && !Lexicon.isStructure(cursor.peek(1))) {
            cursor.skip(REPEATED);
        } else if (afterOr && cursor.peek(1).isIn(REPEATED)) {
            cursor.at += cursor.peek(0).isIn(REPEATED) ? 2 : 0;
        }
        boolean number = cursor.peek(0).isNumber() && cursor.runLength() == 1;
        if (!afterOr
                && number
                && !(cursor.peek(1).isEnd()
                        || cursor.peek(1).isIn(Lexicon.CONNECTORS)
                        || cursor.peek(1).is("or"))) {
            return Optional.empty();
        }
        boolean repeatsColumn = cursor.sees(() -> columns.read()
                .filter(named -> named.matches().get(0).attribute().equals(attribute))
                .isPresent());
        int start = cursor.at;
        int columnEnd = columns.read()
                .filter(named -> !repeatsColumn)
                .map(Columns.Named::end)
                .orElse(start);
        cursor.at = start;
        Optional<Values.Found> next = new LongestMatch<Values.Found>(cursor)
                .consider(() -> afterOr
                                || !(Lexicon.isStructure(cursor.peek(0))
                                        || cursor.peek(0).isQuoted()
                                        || !isIndexed(attribute))
                        ? item(attribute, false)
                                .filter(found -> found.whole()
                                        || afterOr
                                        || !cursor.peek(-1).isIn(Lexicon.FILLER))
                        : Optional.empty())
                .consider(() -> {
                    if (!repeatsColumn || !(afterOr || scope.negated)) {
                        return Optional.empty();
                    }
                    columns.read();
                    cursor.accept("=", "==", "is");
                    return item(attribute, false);
                })
                .take()
                .or(() -> afterOr
                                && orUnknown
                                && !cursor.sees(() -> columns.read().isPresent()
                                        || bareValue().isPresent())
                        ? item(attribute, true)
                        : Optional.empty());
        if (cursor.at < columnEnd) {
            // In "free or reserved by ana", the second word begins the name of a column.
            return Optional.empty();
        } else if (next.isPresent()) {
            skipTheSort();
            cursor.attempt(() -> columns.read()
                    .filter(named -> named.attributes().anyMatch(attribute::equals) && !cursor.sees(this::seesMore)));
        }
        return next;
    }
}
