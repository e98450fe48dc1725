package org.selexor.engine.sentence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.AttributeNames;
import org.selexor.api.rule.CatalogView;
import org.selexor.api.text.Lists;
import org.selexor.api.text.Names;
import org.selexor.api.text.Numbers;
import org.selexor.api.value.AttributeType;
import org.selexor.api.value.AttributeType.Kind;
import org.selexor.api.value.Dimension;
import org.selexor.api.value.Unit;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.RuleSpec;

/** Reads the names of attributes, and what is said of their values. The attribute's type decides what an amount is. */
final class AttributeReader {
    private static final Map<String, String> SYNONYMS = Map.of("network", "asn", "type", "node_type");
    private static final Pattern SPAN = Pattern.compile("(\\d+)-(\\d+)");

    private final Cursor cursor;
    private final CatalogView catalog;

    AttributeReader(Cursor cursor, CatalogView catalog) {
        this.cursor = cursor;
        this.catalog = catalog;
    }

    String name() {
        return knownName().orElseThrow(this::notAnAttribute);
    }

    /** An attribute and then its values or bounds: "os ubuntu or rocky", "ram at least 64 GB". */
    RuleSpec test() {
        int start = cursor.at;
        String name = name();
        AttributeType type = catalog.typeOf(new Attribute(name));
        boolean range = beginsARange();
        Predicate<String> isUnit = word -> type.dimension()
                .map(own -> Unit.parse(word, own))
                .orElseGet(() -> Unit.parse(word).filter(unit -> range || type.kind() == Kind.NUMBER))
                .isPresent();
        if (type.kind() == Kind.BOOLEAN && !isATruth(cursor.peek(0))) {
            return values(name, List.of("true"));
        }
        if (endsTheClause(cursor.peek(0)) && !Attribute.STANDARD.contains(new Attribute(name))) {
            return type.kind() == Kind.NUMBER
                    ? ClauseReader.rule("attribute", "name", name, "min", "1")
                    : values(name, List.of("*"));
        }
        if (range) {
            return range(
                    name,
                    start,
                    Bounds.read(cursor, () -> cursor.amount(isUnit)).orElseThrow(cursor::stuck));
        }
        var values = new ArrayList<String>();
        do {
            values.add(
                    cursor.peek(0).kind() == Token.Kind.NUMBER
                            ? cursor.amount(isUnit).orElseThrow()
                            : cursor.value("a value"));
        } while (cursor.accept("or"));
        return values(name, values);
    }

    /** An amount and then an attribute that holds amounts: "at least 2 gpus", "64 GB of ram". */
    Optional<RuleSpec> amountOfAttribute() {
        // In "8 cores" the last word is the attribute.
        Predicate<String> isUnit = word -> Unit.parse(word)
                .filter(unit -> unit.dimension() != Dimension.CORES)
                .isPresent();
        boolean none = cursor.peek(0).is("no") && !cursor.peek(1).is("more") && cursor.accept("no");
        Optional<Bounds> bounds = none
                ? Optional.of(new Bounds("0", "0", true))
                : Bounds.read(
                                cursor,
                                () -> cursor.peek(0).kind() == Token.Kind.QUOTED
                                                || cursor.peek(0).text().startsWith("v")
                                        ? Optional.empty()
                                        : cursor.amount(isUnit))
                        .map(AttributeReader::spelledOut);
        if (bounds.isEmpty()) {
            return Optional.empty();
        }
        if (cursor.peek(0).is("of")) {
            cursor.at++;
        }
        int start = cursor.at;
        return knownName()
                .filter(name -> Set.of(Kind.NUMBER, Kind.QUANTITY)
                        .contains(catalog.typeOf(new Attribute(name)).kind()))
                .map(name -> bounds.get().isExact()
                        ? values(name, List.of(requireNonNull(bounds.get().min())))
                        : range(name, start, bounds.get()));
    }

    private static Bounds spelledOut(Bounds bounds) {
        Matcher span = SPAN.matcher(String.valueOf(bounds.min()));
        return bounds.bare() && span.matches() ? new Bounds(span.group(1), span.group(2), false) : bounds;
    }

    private static boolean endsTheClause(Token token) {
        return token.kind() == Token.Kind.END || token.is(",") || token.is(";") || token.is("and");
    }

    boolean isNext() {
        int start = cursor.at;
        boolean known = knownName().isPresent();
        cursor.at = start;
        return known;
    }

    private static boolean isATruth(Token token) {
        return token.kind() == Token.Kind.QUOTED
                || (!token.text().isEmpty()
                        && AttributeType.truthOf(token.text()).isPresent()
                        && !token.is("on"));
    }

    /** Anything else after an attribute is a value, a bare number too. */
    private boolean beginsARange() {
        Token first = cursor.peek(0);
        Token second = cursor.peek(1);
        return first.is("between")
                || (first.is("at") && second.kind() == Token.Kind.WORD)
                || (first.is("no") && second.is("more"))
                || (first.is("exactly") && second.kind() == Token.Kind.NUMBER)
                || (first.kind() == Token.Kind.NUMBER
                        && (second.is("to")
                                || (cursor.peek(2).is("to")
                                        && Unit.parse(second.text()).isPresent())));
    }

    /** Whoever writes "ram at least 64" for a column ram_mb does not mean megabytes. */
    private RuleSpec range(String name, int nameAt, Bounds bounds) {
        int end = cursor.at;
        cursor.at = nameAt;
        boolean unitUnsaid = Names.fold(cursor.value("an attribute")).length()
                        < Names.fold(name).length()
                && AttributeNames.unitOf(name)
                        .filter(unit -> unit.dimension() == Dimension.BYTES && unit.decimal() < 1e9)
                        .isPresent();
        if (unitUnsaid
                && Stream.of(bounds.min(), bounds.max())
                        .anyMatch(amount ->
                                amount != null && Numbers.parse(amount).isPresent())) {
            cursor.at = nameAt;
            throw cursor.error(1, "needs a unit, as in 16 GB.");
        }
        cursor.at = end;
        return ClauseReader.rule("attribute", "name", name, "min", bounds.min(), "max", bounds.max());
    }

    private static RuleSpec values(String name, List<String> values) {
        return ClauseReader.rule("attribute", "name", name, "values", Lists.join(values));
    }

    /** A name may be two words, as "gpu model" for gpu_model. */
    private Optional<String> knownName() {
        if (cursor.accept("node types", "node type")) {
            return Optional.of(Attribute.NODE_TYPE.name());
        }
        if (cursor.peek(0).kind() == Token.Kind.END || cursor.peek(0).kind() == Token.Kind.SIGN) {
            return Optional.empty();
        }
        Set<String> known = catalog.attributes();
        return cursor.attempt(() -> {
            String word = cursor.value("an attribute").toLowerCase(Locale.ROOT);
            String both = word + cursor.peek(0).text();
            Optional<String> joined =
                    cursor.peek(0).kind() == Token.Kind.WORD && cursor.peek(1).kind() != Token.Kind.END
                            ? known.stream()
                                    .filter(name -> name.length() > both.length()
                                            && Names.fold(name).equals(both))
                                    .sorted()
                                    .findFirst()
                            : Optional.empty();
            if (joined.isPresent()) {
                cursor.at++;
                return joined;
            }
            if (known.contains(word)) {
                return Optional.of(word);
            }
            List<String> forms = List.of(
                    word,
                    word.replaceFirst("ies$", "y"),
                    word.replaceFirst("s$", ""),
                    word.replaceFirst("es$", ""),
                    word + "s");
            return Stream.concat(forms.stream(), forms.stream().map(form -> SYNONYMS.getOrDefault(form, form)))
                    .filter(known::contains)
                    .findFirst()
                    .or(() -> forms.stream()
                            .flatMap(form -> AttributeNames.resolve(form, known).stream())
                            .findFirst());
        });
    }

    private BadInput notAnAttribute() {
        int start = cursor.at;
        String word = cursor.value("an attribute").toLowerCase(Locale.ROOT);
        int length = cursor.at - start;
        cursor.at = start;
        Set<String> known = catalog.attributes();
        List<String> words = Stream.concat(
                        known.stream(),
                        Stream.of("cities", "countries", "continents", "different", "port", "uptime", "address"))
                .toList();
        String guess = Names.didYouMean(word, words);
        return cursor.error(length, "is not an attribute." + (guess.isEmpty() ? Names.hint(word, known) : guess));
    }
}
