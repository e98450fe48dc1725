package org.selexor.engine.sentence;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.place.Continent;
import org.selexor.api.place.CountryCode;
import org.selexor.api.text.Names;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.Terms;
import org.selexor.engine.registry.Phrase;
import org.selexor.gazetteer.City;
import org.selexor.gazetteer.Gazetteer;
import org.selexor.gazetteer.Place;
import org.selexor.gazetteer.State;

/**
 * Builds the error for a word that was not understood, with a suggestion. No suggestion is better than a far-fetched
 * one.
 */
final class Hints {
    private static final int MAX_VALUES = 20_000;
    private static final int MAX_COLUMNS = 30;
    private static final Set<String> UNCOUNTED = Lexicon.words("some few several many lot lots half enough");

    private Hints() {}

    /** Suggests a name only for a likely typo: the same first letter and one edit, or two edits in a long word. */
    static String didYouMean(String typed, Collection<String> known) {
        String word = Names.fold(typed);
        List<String> alike = known.stream()
                .filter(name -> word.length() >= 4
                        && Names.fold(name).startsWith(word.substring(0, 1))
                        && !Lexicon.singular(Names.fold(name)).equals(Lexicon.singular(word)))
                .filter(name -> Names.edits(word, Names.fold(name)) <= (word.length() >= 9 ? 2 : 1))
                .toList();
        return Names.didYouMean(typed, alike);
    }

    /** The error for the word at the cursor. */
    static UnclearWordsException unknown(Cursor cursor, Catalog catalog, List<Phrase> phrases) {
        int length = Math.max(1, cursor.peek(0).isWord() || cursor.peek(0).isNumber() ? cursor.runLength() : 1);
        String word = cursor.written(length);
        Token before = cursor.peek(cursor.peek(-1).is("the") ? -2 : -1);
        boolean column = cursor.peek(length).isIn(ExactNotation.OPERATORS)
                || before.is("per")
                || before.is("same")
                || before.is("different");
        boolean place = !column
                && (before.is("in") || before.is("from"))
                && cursor.peek(0).isWord()
                && !Lexicon.isStructure(cursor.peek(0))
                && catalog.knowing(Attribute.COUNTRY).size() > 0;
        boolean atTheStart = before.isEnd() || before.isIn(Lexicon.CONNECTORS) || before.isIn(Lexicon.GLUE);
        if (cursor.peek(0).isNumber() && word.contains(".") && cursor.peek(1).isNoun()) {
            return cursor.unclear(cursor.at, cursor.at + 1, () -> "is not a whole number.");
        } else if (place && Place.parse(word).isPresent()) {
            return cursor.unclear(cursor.at, cursor.at + length, () -> "is not understood here.");
        } else if (cursor.peek(1).is("hemisphere") && word.matches("(?i)(north|south)ern")) {
            return cursor.unclear(
                    cursor.at,
                    cursor.at + 2,
                    () -> "is not a known place. Write \"" + word.substring(0, "north".length())
                            + " of the equator\".");
        } else if (cursor.peek(0).isIn(UNCOUNTED)) {
            return cursor.unclear(cursor.at, cursor.at + 1, () -> "does not say how many. Give a number.");
        } else if (cursor.peek(0).isNoun()
                || (cursor.peek(0).isWord()
                        && Lexicon.isStructure(cursor.peek(0))
                        && !cursor.peek(0).is("or"))) {
            return cursor.unclear(cursor.at, cursor.at + 1, () -> "is not understood here.");
        } else if (cursor.peek(0).is("or")) {
            return cursor.unclear(
                    cursor.at,
                    cursor.at + 1,
                    () -> "joins only places, or values of one column. Ask for each choice on its own.");
        }
        return cursor.unclear(cursor.at, cursor.at + length, () -> {
            String guess =
                    column ? didYouMean(word, catalog.attributes()) : didYouMean(word, ofTheFleet(catalog, place));
            if (guess.isEmpty()) {
                guess = didYouMean(word, ofTheLanguage(word, phrases, atTheStart));
            }
            if (guess.isEmpty() && place) {
                guess = didYouMean(
                        word, Gazetteer.cities().stream().map(City::name).toList());
            }
            if (column) {
                return "is not an attribute."
                        + (guess.isEmpty() && catalog.attributes().size() <= MAX_COLUMNS
                                ? " Use one of: " + String.join(", ", new TreeSet<>(catalog.attributes())) + "."
                                : guess);
            }
            return (place ? "is not a known place." : "is not understood here.")
                    + guess
                    + (guess.isEmpty()
                                    && !place
                                    && !Lexicon.isStructure(word.toLowerCase(Locale.ROOT))
                                    && Character.isLetter(word.charAt(0))
                            ? " It is no column or value of this fleet."
                            : "");
        });
    }

    /** Candidates for a suggestion: places, columns and the words of values, the likeliest first. */
    private static List<String> ofTheFleet(Catalog catalog, boolean placesFirst) {
        var places = new ArrayList<>(CountryCode.englishNames());
        Stream.of(Continent.values()).map(Continent::englishName).forEach(places::add);
        State.all().stream().map(State::name).forEach(places::add);
        var known = new ArrayList<String>(placesFirst ? places : List.of());
        Set<String> columns = new TreeSet<>(catalog.attributes());
        known.addAll(columns);
        catalog.vessels().stream()
                .limit(MAX_VALUES)
                .flatMap(vessel -> vessel.node().attributes().values().stream())
                .distinct()
                .limit(MAX_VALUES)
                .flatMap(value -> Terms.words(value).stream())
                .filter(value -> Character.isLetter(value.charAt(0)))
                .distinct()
                .forEach(known::add);
        return known;
    }

    /**
     * Candidates from the language's own words, in quotes. A number is offered only where a count could stand. A word
     * that only extends or shortens the typed one is left out: "user" is no typo for "use".
     */
    private static List<String> ofTheLanguage(String typed, List<Phrase> phrases, boolean atTheStart) {
        var known = new ArrayList<String>();
        Stream.of(Lexicon.PLAIN_NOUNS, Lexicon.NOUNS)
                .flatMap(Set::stream)
                .sorted()
                .forEach(noun -> known.addAll(List.of(noun + "s", noun)));
        known.addAll(atTheStart ? new TreeSet<>(NumberWords.all()) : List.of());
        phrases.stream()
                .flatMap(phrase -> phrase.elements().stream())
                .flatMap(element -> element instanceof Phrase.Words words
                        ? words.choices().stream().flatMap(List::stream)
                        : Stream.empty())
                .forEach(known::add);
        return known.stream()
                .filter(word -> NumberWords.isOne(word)
                        || (typed.length() > 4 && !word.startsWith(typed) && !typed.startsWith(word)))
                .map(word -> "\"" + word + "\"")
                .toList();
    }
}
