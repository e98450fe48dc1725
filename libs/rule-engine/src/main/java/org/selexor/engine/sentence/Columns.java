package org.selexor.engine.sentence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.AttributeNames;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.rule.Scale;
import org.selexor.api.text.Names;
import org.selexor.api.value.AttributeType;
import org.selexor.api.value.Dimension;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.Terms;

/** Finds the columns that some words may name: "ram" for memory_gb, "gpus" for gpu_count, "GPU type" for gpu_model. */
final class Columns {
    private static final int MAX_WORDS = 4;

    private static final Set<String> NAME = Lexicon.words("name names hostname host named called");

    private static final Set<String> EMPTY_ENDINGS =
            Lexicon.words("card panel module adapter consumption licence license");

    private static final int EXACT = 0;
    private static final int SAME_WORDS = 20;
    static final int SOME_WORDS = 40;
    private static final int FALLBACK = 100;

    /** A column that the words may name. A lower distance is a closer fit. */
    record Match(Attribute attribute, int distance) {}

    /** A column name as found in the sentence, with its matches, closest first. {@code end} is the token after it. */
    record Named(List<Match> matches, int start, int end, ColumnName name) {
        Stream<Attribute> attributes() {
            return matches.stream().map(Match::attribute);
        }
    }

    private record Column(Attribute attribute, String folded, ColumnName name) {}

    private static final int MAX_DESCRIBED = 10_000;

    /** Parsed column names, cached by name. Every snapshot of a catalog has the same columns, and parsing is slow. */
    private static final Map<String, Column> DESCRIBED = new ConcurrentHashMap<>();

    private final Cursor cursor;
    private final Catalog catalog;
    private final Map<Integer, Optional<Named>> byPosition = new HashMap<>();
    private @Nullable Map<Attribute, Column> columns;

    Columns(Cursor cursor, Catalog catalog) {
        this.cursor = cursor;
        this.catalog = catalog;
    }

    private Map<Attribute, Column> columns() {
        if (columns == null) {
            columns = new LinkedHashMap<>();
            if (DESCRIBED.size() > MAX_DESCRIBED) {
                DESCRIBED.clear();
            }
            for (String name : new TreeSet<>(catalog.attributes())) {
                var attribute = new Attribute(name);
                columns.put(attribute, DESCRIBED.computeIfAbsent(name, unseen -> describe(attribute)));
            }
        }
        return columns;
    }

    private static Column describe(Attribute attribute) {
        String stem = AttributeNames.stemOf(attribute.name());
        return new Column(
                attribute,
                Names.fold(attribute.name()),
                ColumnName.of(ColumnName.wordsOf(stem.substring(stem.lastIndexOf('/') + 1))));
    }

    /** Reads the longest column name that comes next, and moves the cursor past it. */
    Optional<Named> read() {
        Optional<Named> named = byPosition.get(cursor.at);
        if (named == null) {
            named = find();
            byPosition.put(cursor.at, named);
        }
        named.ifPresent(found -> cursor.at = found.end);
        return named;
    }

    /** Whether the name of a column of unitless numbers ends just before {@code token}. */
    boolean endsHere(int token) {
        return byPosition.values().stream()
                .flatMap(Optional::stream)
                .anyMatch(named -> named.end == token
                        && catalog.typeOf(named.matches.get(0).attribute).kind() == AttributeType.Kind.NUMBER
                        && named.name.literal().size()
                                == ColumnName.wordsOf(
                                                named.matches.get(0).attribute.name())
                                        .size());
    }

    private Optional<Named> find() {
        int start = cursor.at;
        Token first = cursor.peek(0);
        int run = first.isQuoted() ? 1 : cursor.runLength();
        String whole = first.isQuoted() ? first.text() : run == 0 ? "" : cursor.written(run);
        if (first.isQuoted() || (run > 1 && catalog.attributes().contains(whole.toLowerCase(Locale.ROOT)))) {
            return exactly(whole)
                    .map(attribute ->
                            new Named(List.of(new Match(attribute, EXACT)), start, start + run, nameOf(attribute)));
        }
        if ((whole.equals("AS") || whole.equals("ASes"))
                && cursor.sentence.chars().anyMatch(Character::isLowerCase)) {
            return Optional.of(
                    new Named(List.of(new Match(Attribute.ASN, EXACT)), start, start + 1, nameOf(Attribute.ASN)));
        }
        var words = new ArrayList<String>();
        while (words.size() < MAX_WORDS
                && cursor.peek(words.size()).isWord()
                && mayContinue(words, cursor.peek(words.size()).text())) {
            words.add(cursor.peek(words.size()).text());
        }
        for (int length = words.size(); length > 0; length--) {
            String phrase = String.join(" ", words.subList(0, length));
            boolean endsInANoun = length > 1 && cursor.peek(length - 1).isNoun();
            List<Match> matches = words.get(length - 1).equals("of")
                    ? List.of()
                    : matches(phrase).stream()
                            .filter(match -> !endsInANoun || match.distance % FALLBACK < SAME_WORDS)
                            .toList();
            // "Type switch" is a value of the column type, and not the type of a column switch.
            boolean valueFollows = length > 1
                    && !matches.isEmpty()
                    && matches.get(0).distance >= SAME_WORDS
                    && catalog.attributes().contains(words.get(0))
                    && catalog.mentions(Terms.of(words.get(1))).stream()
                            .anyMatch(mention -> mention.attribute().name().equals(words.get(0)));
            if (!matches.isEmpty() && !valueFollows) {
                return Optional.of(new Named(
                        matches,
                        start,
                        start + length + (saysNoMore(length) ? 1 : 0),
                        ColumnName.of(ColumnName.wordsOf(phrase))));
            }
        }
        return Optional.empty();
    }

    /** Whether the word adds nothing to the column name before it, like "card" after "graphics". */
    private boolean saysNoMore(int ahead) {
        String word = Lexicon.singular(cursor.peek(ahead).text());
        return cursor.peek(ahead).isWord()
                && EMPTY_ENDINGS.contains(word)
                && matches(word).isEmpty()
                && catalog.mentions(word).isEmpty();
    }

    private boolean mayContinue(List<String> words, String next) {
        return !Lexicon.isStructure(next)
                || (words.isEmpty() && cursor.isAtAStressedWord())
                || (next.equals("of") && !words.isEmpty() && ColumnName.isAnAffix(words.get(0)))
                || (next.equals("by")
                        && words.size() == 1
                        && columns().values().stream().anyMatch(column -> column.folded.equals(words.get(0) + next)))
                || (words.isEmpty() && next.length() > 2 && catalog.attributes().contains(next));
    }

    /**
     * Finds a column by its own name, in any case, with or without its unit or prefix. "Name" finds the column of
     * machine names.
     */
    Optional<Attribute> exactly(String name) {
        String typed = name.strip().toLowerCase(Locale.ROOT);
        return AttributeNames.resolve(typed, catalog.attributes())
                .map(Attribute::new)
                .or(() -> NAME.contains(typed) ? names() : Optional.empty())
                .or(() -> Optional.of(Attribute.COUNTRY).filter(any -> typed.matches("cc|country_?code")));
    }

    /** The column that has the machines' names. */
    Optional<Attribute> names() {
        return catalog.vessels().stream()
                .limit(1)
                .map(Vessel::node)
                .flatMap(node -> new TreeMap<>(node.attributes())
                        .entrySet().stream().filter(cell -> cell.getValue().equals(node.label())))
                .map(cell -> new Attribute(cell.getKey()))
                .filter(column -> !scale(column).ofAmounts())
                .findFirst()
                .or(() -> all().stream()
                        .filter(column -> !Attribute.STANDARD.contains(column)
                                && Lexicon.isNoun(column.name(), catalog)
                                && catalog.tellsNodesApart(column))
                        .findFirst())
                .or(() -> Optional.of(Attribute.NODE).filter(any -> catalog.isFromFile()));
    }

    /** The columns that a phrase may name, closest first. */
    List<Match> matches(String phrase) {
        ColumnName name = ColumnName.of(ColumnName.wordsOf(phrase));
        var matches = new ArrayList<Match>();
        addMatches(phrase, name, 0, matches);
        List<String> fallbacks = ColumnName.fallbacksFor(phrase);
        for (int i = 0; i < fallbacks.size(); i++) {
            addMatches(
                    fallbacks.get(i), ColumnName.of(ColumnName.wordsOf(fallbacks.get(i))), FALLBACK * (i + 1), matches);
        }
        if (NAME.contains(phrase) && !catalog.attributes().contains(phrase)) {
            names().ifPresent(attribute -> matches.add(new Match(attribute, EXACT + 1)));
        }
        matches.sort(Comparator.comparingInt(Match::distance));
        return matches;
    }

    private void addMatches(String phrase, ColumnName name, int extra, List<Match> matches) {
        for (Column column : columns().values()) {
            int distance = distance(phrase, name, column);
            if (distance >= 0) {
                // A standard attribute exists in every fleet, also where no machine has it.
                boolean empty = Attribute.STANDARD.contains(column.attribute)
                        && catalog.knowing(column.attribute).size() == 0;
                boolean copy = column.attribute.name().startsWith("file.") && distance > EXACT;
                matches.add(new Match(
                        column.attribute,
                        distance
                                + extra
                                + (empty && extra + distance > EXACT + 1 ? 5 * FALLBACK : copy ? 4 * FALLBACK : 0)));
            }
        }
    }

    private int distance(String phrase, ColumnName typed, Column column) {
        ColumnName own = column.name;
        if (phrase.equals(column.attribute.name())) {
            return EXACT;
        } else if (isFormOf(typed.folded(), column.folded)) {
            return EXACT + 1;
        } else if (isFormOf(typed.folded(), own.folded())) {
            return EXACT + 2;
        } else if (column.attribute.equals(Attribute.ID)
                || column.attribute.equals(Attribute.NODE)
                || column.attribute.equals(Attribute.NODE_TYPE)) {
            return -1;
        }
        boolean literal = own.literal().containsAll(typed.literal());
        if (!literal && typed.isASum()) {
            return -1;
        }
        if (typed.core().isEmpty()) {
            // "Model" or "device type" has only affixes. It matches a column whose name has only affixes too, or has
            // those very words.
            boolean same = own.core().isEmpty()
                    && own.literal().stream()
                            .anyMatch(word -> ColumnName.isAnAffix(word)
                                    && typed.literal().contains(word));
            return typed.affixes().isEmpty()
                    ? -1
                    : same ? SAME_WORDS : literal && !typed.affixes().contains("count") ? SOME_WORDS : -1;
        }
        boolean amounts = scale(column.attribute).ofAmounts();
        if (amounts
                && phrase.length() >= 4
                && own.literal().size() == 1
                && own.folded().startsWith(phrase)
                && (cursor.peek(-1).isNumber() || cursor.peek(-1).is("-"))) {
            // "128 tick" for tickrate.
            return SOME_WORDS;
        }
        if (typed.core().size() == own.core().size() + 1
                && !own.core().isEmpty()
                && typed.core().containsAll(own.core())
                && typed.core().contains("disk")
                && !own.isAPart()
                && catalog.typeOf(column.attribute).dimension().equals(Optional.of(Dimension.BYTES))) {
            // "Free disk" for free_tb.
            return SOME_WORDS;
        }
        if (!own.core().containsAll(typed.core())
                || (typed.affixes().contains("count") && !amounts)
                || (typed.affixes().contains("type") && amounts && !isAPlace(column.attribute))
                || (!typed.affixes().isEmpty()
                        && !own.affixes().isEmpty()
                        && Collections.disjoint(typed.affixes(), own.affixes()))) {
            return -1;
        }
        return (own.core().size() == typed.core().size() ? SAME_WORDS : SOME_WORDS)
                + (literal ? 0 : 5)
                + (own.literal().contains("max") ? 1 : 0)
                + (own.affixes().containsAll(typed.affixes()) ? 0 : 2)
                + (own.affixes().contains("version") && typed.affixes().isEmpty() ? 8 : 0);
    }

    private static boolean isFormOf(String typed, String name) {
        return typed.equals(name) || Lexicon.singular(typed).equals(Lexicon.singular(name));
    }

    /** Returns the closest match that passes {@code fits}. Throws if two are equally close. */
    Optional<Attribute> choose(Named named, Predicate<Attribute> fits) {
        List<Match> fitting = named.matches.stream()
                .filter(match -> fits.test(match.attribute))
                .toList();
        List<Attribute> closest = fitting.stream()
                .filter(match -> match.distance == fitting.get(0).distance)
                .map(Match::attribute)
                .distinct()
                .toList();
        if (closest.size() > 1) {
            cursor.at = named.end;
            throw cursor.ambiguous(
                    named.start,
                    closest.stream()
                            .map(attribute -> PhraseWriter.word(attribute.name()))
                            .toList());
        }
        return closest.stream().findFirst();
    }

    /** Like {@link #choose}, but {@code better} only decides between matches that are about equally close. */
    Optional<Attribute> prefer(Named named, Predicate<Attribute> better) {
        int closest = named.matches.get(0).distance;
        int reach = closest < SAME_WORDS ? closest : closest + 5;
        return choose(
                        named,
                        attribute -> better.test(attribute)
                                && named.matches.stream()
                                        .anyMatch(
                                                match -> match.attribute.equals(attribute) && match.distance <= reach))
                .or(() -> choose(named, attribute -> true));
    }

    Scale scale(Attribute attribute) {
        return new Scale(catalog, attribute);
    }

    ColumnName nameOf(Attribute attribute) {
        return requireNonNull(columns().get(attribute)).name;
    }

    Set<Attribute> all() {
        return columns().keySet();
    }

    /** The other columns about the same thing, as gpu_count is for gpu_model. */
    Stream<Attribute> siblings(Attribute attribute) {
        Set<String> core = nameOf(attribute).core();
        return all().stream()
                .filter(other -> !other.equals(attribute)
                        && !Collections.disjoint(core, nameOf(other).core()));
    }

    boolean isAPlace(Attribute attribute) {
        return nameOf(attribute).isAPlace();
    }

    /** Whether the column says what kind of machine it is, as "kind" or "device_type" does. */
    boolean isAKind(Attribute attribute) {
        return nameOf(attribute).isAKind();
    }

    /** Whether the column holds amounts, rather than identifiers such as rack numbers. */
    boolean measures(Attribute attribute) {
        return scale(attribute).ofAmounts() && !isAPlace(attribute);
    }

    /** Whether "better" surely means more. Better is more memory, but a lower stratum or price. */
    boolean moreIsBetter(Attribute attribute) {
        return !nameOf(attribute).isACost()
                && (catalog.typeOf(attribute).kind() != AttributeType.Kind.NUMBER
                        || nameOf(attribute).isAPart()
                        || nameOf(attribute).affixes().contains("version"));
    }

    /** Whether the column holds amounts of which more is better. */
    boolean isAMerit(Attribute attribute) {
        return measures(attribute) && !nameOf(attribute).isACost();
    }

    /** Whether the column's values name single machines. */
    boolean isOfNames(Attribute attribute) {
        return attribute.equals(Attribute.NODE) || names().equals(Optional.of(attribute));
    }
}
