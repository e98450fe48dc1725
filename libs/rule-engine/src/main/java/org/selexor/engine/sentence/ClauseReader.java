package org.selexor.engine.sentence;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.rule.Registration;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.Mention;
import org.selexor.engine.catalog.Terms;
import org.selexor.engine.registry.Phrase;
import org.selexor.model.request.RuleSpec;

/** Reads one clause by trying the phrases of all rules. The longest wins, then the one with most fixed words, then the first. */
final class ClauseReader {
    private static final int MAX_GAP = 5;

    /** The state of a partly matched phrase. */
    private record Progress(ParsedParameters reading, int words, int gapStart, int gapEnd) {}

    private static final Progress BEGINNING = new Progress(ParsedParameters.NOTHING, 0, -1, -1);

    final Slots slots;
    private final Cursor cursor;
    private final List<Phrase> phrases;

    private int start;
    private @Nullable Clause best;
    private int bestWords;
    private @Nullable UnclearWordsException doubt;

    /** The furthest token that any phrase reached since the last clause. {@code wanted} is what it needed there. */
    private int furthest;

    private Phrase.Element wanted = new Phrase.Gap();

    ClauseReader(Cursor cursor, Catalog catalog, List<Phrase> phrases, Scope scope) {
        this.cursor = cursor;
        this.phrases = phrases;
        this.slots = new Slots(cursor, catalog, scope);
    }

    /** Returns the clause at the cursor, without moving the cursor. Throws if the words are unclear. */
    Optional<Clause> peek() {
        start = cursor.at;
        furthest = best == null ? Math.max(furthest, start) : start;
        best = null;
        doubt = null;
        slots.beginClause();
        try {
            boolean glue = cursor.isAtGlue() && !isAtAValueOfSmallWords();
            for (Phrase phrase : phrases) {
                cursor.at = start;
                if (mayBegin(phrase.elements().get(0), glue)) {
                    match(phrase, 0, BEGINNING);
                }
            }
            cursor.at = start;
            if (doubt != null && (best == null || doubt.end > best.end())) {
                throw doubt;
            }
            return best == null && cursor.accept("matching") ? byName() : Optional.ofNullable(best);
        } finally {
            cursor.at = start;
        }
    }

    /** Builds the error for when no clause begins here. It points at the word where the furthest match failed. */
    UnclearWordsException unreadable(Catalog catalog) {
        peek();
        boolean fraction = cursor.peek(0).isNumber()
                && cursor.peek(0).text().contains(".")
                && cursor.peek(1).isNoun();
        boolean begun = furthest > start
                && !fraction
                && (Lexicon.isStructure(cursor.peek(0))
                        || (cursor.peek(0).isNumber() && !cursor.peek(1).isNoun())
                        || cursor.peek(furthest - start).isEnd());
        cursor.at = begun ? furthest : start;
        if (!cursor.peek(0).isEnd()) {
            return Hints.unknown(cursor, catalog, phrases);
        }
        return cursor.expected(
                wanted instanceof Phrase.Slot slot && slot.kind() == Phrase.Kind.INTEGER ? "a number" : "more");
    }

    /** Whether a value made of skippable words comes next, such as the status "in use". */
    private boolean isAtAValueOfSmallWords() {
        return cursor.peek(0).isWord()
                && cursor.peek(1).isIn(Lexicon.FILLER)
                && slots.values.mentions(Terms.of(cursor.written(2))).stream().anyMatch(Mention::whole);
    }

    /** A quick filter before matching: most phrases fail at their first word, and most words begin no value. */
    private boolean mayBegin(Phrase.Element first, boolean glue) {
        if (first instanceof Phrase.Words words) {
            return words.openings().isEmpty()
                    || words.openings().contains(cursor.peek(0).text());
        }
        return !glue
                || (first instanceof Phrase.Slot slot
                        && (slot.kind() == Phrase.Kind.PRONOUN || slot.kind() == Phrase.Kind.GROUP));
    }

    private void match(Phrase phrase, int index, Progress so) {
        if (index == phrase.elements().size()) {
            finish(phrase, so);
            return;
        }
        Phrase.Element element = phrase.elements().get(index);
        int from = cursor.at;
        boolean atAGap =
                element instanceof Phrase.Gap || (index > 0 && phrase.elements().get(index - 1) instanceof Phrase.Gap);
        if (so.gapStart < 0 && !atAGap && (from > furthest || (from == furthest && element instanceof Phrase.Slot))) {
            furthest = from;
            wanted = element;
        }
        if (element instanceof Phrase.Words words) {
            for (List<String> choice : words.choices()) {
                cursor.at = from;
                if (accept(choice)) {
                    match(
                            phrase,
                            index + 1,
                            new Progress(so.reading, so.words + cursor.at - from, so.gapStart, so.gapEnd));
                }
            }
            if (words.optional()) {
                cursor.at = from;
                match(phrase, index + 1, so);
            }
        } else if (element instanceof Phrase.Gap) {
            match(phrase, index + 1, so);
            for (int to = from + 1;
                    to <= from + MAX_GAP
                            && !cursor.peek(to - 1 - cursor.at).isEnd()
                            && !cursor.peek(to - 1 - cursor.at).isIn(Lexicon.CONNECTORS);
                    to++) {
                cursor.at = to;
                match(phrase, index + 1, new Progress(so.reading, so.words, from, to));
            }
        } else if (index > 0
                && so.gapStart < 0
                && element instanceof Phrase.Slot slot
                && slot.kind().namesAnAttribute()
                && cursor.sees(() -> slots.lists.versions.column().isPresent())) {
            Attribute versions = slots.lists.versions.column().orElseThrow();
            ParsedParameters more =
                    ParsedParameters.of(slot.parameter(), versions.name()).about(versions);
            match(phrase, index + 1, new Progress(so.reading.with(more), so.words, from, from + 1));
        } else if (so.gapStart < 0
                && element instanceof Phrase.Slot slot
                && slot.kind().namesAnAttribute()
                && phrase.fixed().containsValue(Registration.COUNT)
                && cursor.sees(this::skipAQualifier)) {
            int to = from + cursor.runLength();
            cursor.at = to;
            match(phrase, index, new Progress(so.reading, so.words, from, to));
        } else {
            fill(element, index > 0)
                    .ifPresent(more -> match(
                            phrase, index + 1, new Progress(so.reading.with(more), so.words, so.gapStart, so.gapEnd)));
        }
    }

    /**
     * Skips the "EU" of "2 in each EU country". That word becomes a clause of its own only if the phrase takes the
     * group's count.
     */
    private boolean skipAQualifier() {
        if (!cursor.peek(-1).isIn(Lexicon.EACH)
                || !cursor.peek(0).isWord()
                || Lexicon.isStructure(cursor.peek(0))
                || cursor.sees(() -> slots.columns.read().isPresent())) {
            return false;
        }
        cursor.at += cursor.runLength();
        return slots.columns.read().isPresent();
    }

    private Optional<ParsedParameters> fill(Phrase.Element element, boolean inside) {
        try {
            if (element instanceof Phrase.Bounds bounds) {
                return slots.read(bounds);
            }
            var slot = (Phrase.Slot) element;
            if (inside && slot.kind() != Phrase.Kind.GROUP && !NumberWords.beginsWithAnArticle(cursor)) {
                cursor.accept(Lexicon.ARTICLES);
            }
            return slots.read(slot);
        } catch (UnclearWordsException unclear) {
            doubt = doubt == null || unclear.end > doubt.end ? unclear : doubt;
            return Optional.empty();
        }
    }

    /**
     * Consumes the words if they come next. Articles are ignored, in the phrase and in the sentence. "Machines" matches
     * any noun.
     */
    private boolean accept(List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (cursor.at > start
                    && !cursor.peek(1).isEnd()
                    && (cursor.peek(0).isIn(Lexicon.ARTICLES)
                            || (cursor.peek(0).is("-") && cursor.isGlued(0) && cursor.isGlued(1)))) {
                cursor.at++;
            }
            Token next = cursor.peek(0);
            if (!next.isQuoted()
                    && !(cursor.at == start && next.isIn(Lexicon.ARTICLES))
                    && (next.text().equals(word) || (word.equals("machines") && next.isNoun()))) {
                cursor.at++;
            } else if (word.length() > 3 || !Lexicon.ARTICLES.contains(word)) {
                return false;
            }
        }
        return true;
    }

    private void finish(Phrase phrase, Progress so) {
        int end = cursor.at;
        boolean cutsOffEachOf = cursor.peek(-1).is("each")
                && cursor.peek(0).is("of")
                && !cursor.peek(1).is("them");
        if (end == start
                || cutsOffEachOf
                || (best != null && (end < best.end() || (end == best.end() && so.words <= bestWords)))) {
            return;
        }
        var fixed = new LinkedHashMap<>(phrase.fixed());
        for (String name : phrase.attributes()) {
            Optional<Attribute> column = slots.attributes.column(requireNonNull(fixed.get(name)));
            if (column.isEmpty()) {
                return;
            }
            fixed.put(name, column.get().name());
        }
        ParsedParameters reading = new ParsedParameters(
                        List.of(new ParsedParameters.Use(fixed, phrase.inverted())), null, List.of())
                .with(so.reading);
        List<RuleSpec> rules = reading.uses().stream()
                .map(use -> new RuleSpec(phrase.rule(), Collections.unmodifiableMap(use.parameters()), use.invert()))
                .toList();
        best = new Clause(rules, reading.subject(), reading.warnings(), start, end, so.gapStart, so.gapEnd);
        bestWords = so.words;
    }

    /** Reads {@code matching name(parameter=value, ...)}, which works for any registered rule. */
    private Optional<Clause> byName() {
        String name = cursor.value()
                .orElseThrow(() -> cursor.expected("a rule's name"))
                .toLowerCase(Locale.ROOT);
        var parameters = new LinkedHashMap<String, String>();
        if (cursor.accept("(") && !cursor.accept(")")) {
            do {
                int from = cursor.at;
                String parameter = cursor.value().orElseThrow(() -> cursor.expected("a parameter"));
                cursor.expect("=");
                if (parameters.put(parameter, cursor.value().orElseThrow(() -> cursor.expected("a value"))) != null) {
                    throw cursor.unclear(from, from + 1, () -> "is given twice.");
                }
            } while (cursor.accept(","));
            cursor.expect(")");
        }
        return Optional.of(new Clause(
                List.of(new RuleSpec(name, Collections.unmodifiableMap(parameters), false)),
                null,
                List.of(),
                start,
                cursor.at,
                -1,
                -1));
    }
}
