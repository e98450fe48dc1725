package org.selexor.engine.sentence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.rule.Constraint;
import org.selexor.api.value.AttributeType;
import org.selexor.engine.search.Limits;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;

/** Reads a whole request from left to right. Every word must be a clause, a count, a noun, or known to say nothing. */
final class SentenceReader {
    /** The most tokens that may be skipped in a row. This bounds the time to parse any sentence. */
    private static final int MAX_IDLE_WORDS = 100;

    private static final Set<String> MASS_NOUNS = Lexicon.words("kit hardware gear equipment stuff");
    /** Nouns that may be meant as a kind of machine. */
    private static final Set<String> KINDS = Lexicon.words("workstation board vm vps");

    private static final Set<String> SINGULARS = Lexicon.words("a an the any something one");
    private static final Set<String> QUESTIONS = Lexicon.words("list show which what whats whatever");
    private static final Set<String> VAGUE =
            Lexicon.words("small big large slow fast beefy cheap tiny powerful low high budget old new recent modern");
    private static final Set<String> OPEN_ENDS = Lexicon.words("with in from at of and a an the where that");

    private static final Pattern ALL_MEANT = Pattern.compile("(?i)\\?\\s*+$|\\b(all|of them)\\b");

    /** The fillers that may stand between "not" and its clause. */
    private static final Set<String> AFTER_NOT = Lexicon.words("use uses run support connected currently yet");

    private final Cursor cursor;
    private final ParseContext language;
    private final Scope scope = new Scope();
    private final GroupDrafts drafts;
    private final ClauseReader clauses;
    private final Options options;
    private final GroupReader groups;
    private final IgnorableTextSkipper asides;
    private final EachReader each;
    private final Negations negations;
    private final SpreadReader spreads;

    /** Maps the end of a clause's gap to the end of that clause, where parsing resumes. */
    private final Map<Integer, Integer> jumps = new HashMap<>();

    SentenceReader(String sentence, ParseContext language) {
        this.language = language;
        cursor = new Cursor(sentence, language.catalog());
        drafts = new GroupDrafts(cursor, scope);
        clauses = new ClauseReader(cursor, language.catalog(), language.phrases(), scope);
        options = new Options(cursor, language);
        groups = new GroupReader(
                cursor,
                clauses.slots.columns,
                new GroupStarts(cursor, clauses.slots, language.catalog()),
                options,
                drafts);
        asides = new IgnorableTextSkipper(cursor, language, scope, clauses, drafts);
        each = new EachReader(cursor, language, scope, clauses, drafts);
        negations = new Negations(cursor, scope, drafts);
        spreads = new SpreadReader(cursor, language, drafts);
    }

    RequestSpec read() {
        asides.skipThePreamble();
        // One group too many is enough for the caller to report the limit.
        while (!cursor.peek(0).isEnd() && drafts.all.size() <= Limits.GROUPS) {
            if (jumps.containsKey(cursor.at)) {
                cursor.at = jumps.remove(cursor.at);
                drafts.lastEnd = cursor.at;
            } else if (cursor.at > drafts.lastEnd + MAX_IDLE_WORDS) {
                throw cursor.unclear(drafts.lastEnd, cursor.at, () -> "says nothing that can be used.");
            } else if (!option() && !groups.name() && !each.atTheEnd() && !asides.read()) {
                step();
            }
        }
        requireNothingPending();
        if (cursor.peek(0).isEnd()
                && drafts.lastEnd < cursor.at
                && cursor.peek(-1).isIn(OPEN_ENDS)) {
            throw cursor.expected("more");
        }
        drafts.all.forEach(this::requireAnAmount);
        return options.request(new GroupAssembler(cursor, language).assemble(drafts.all));
    }

    /** Rejects a vague word such as "small" unless an amount defines it, as in "a small machine, 16 GB or less". */
    private void requireAnAmount(GroupDraft group) {
        if (group.vagueAt < 0) {
            return;
        } else if (group.clauses.stream()
                .map(placed -> placed.clause().subject())
                .noneMatch(subject -> subject != null
                        && (clauses.slots.columns.measures(subject)
                                || clauses.slots.columns.scale(subject).ofVersions()))) {
            throw cursor.unclear(
                    group.vagueAt, group.vagueAt + 1, () -> "is not understood here. Say how much, of which column.");
        }
        language.warnings()
                .accept("\"" + cursor.tokenAt(group.vagueAt).text()
                        + "\" was taken to mean the amounts that are given, and no more.");
    }

    private boolean option() {
        if (scope.negated) {
            return false;
        } else if (!drafts.current().isCounted() && cursor.accept("as many as possible", "as many as you can")) {
            drafts.current().count = GroupSpec.ALL;
        } else if (!options.read()) {
            return false;
        }
        drafts.lastEnd = cursor.at;
        return true;
    }

    private void step() {
        Optional<Clause> clause;
        scope.counted = drafts.current().count != null || drafts.current().indefinite;
        try {
            clause = clauses.peek();
        } catch (UnclearWordsException unclear) {
            // Take the count first, so that an error in "2 AMD nodes" points at "AMD" and not at an amount.
            if (mayCount() && groups.count(Optional.empty(), true)) {
                return;
            }
            throw unclear;
        }
        boolean longClause = clause.filter(own -> own.end() > cursor.at + 2).isPresent();
        if (mayCount() && (groups.count(clause, false) || (!longClause && spreads.read()))) {
            return;
        } else if (clause.isPresent()) {
            add(clause.get());
        } else if (!negations.read() && !noun() && !smallWord()) {
            throw options.incompleteTime().orElseGet(() -> clauses.unreadable(language.catalog()));
        }
    }

    private boolean mayCount() {
        return negations.pending < 0 && spreads.pending < 0;
    }

    private void requireNothingPending() {
        int pending = Math.max(negations.pending, spreads.pending);
        if (pending >= 0) {
            throw cursor.unclear(pending, pending + 1, () -> "is not followed by anything that it can apply to.");
        }
    }

    private void add(Clause read) {
        negations.checkReach(read);
        if (each.before(read)) {
            return;
        }
        GroupDraft group = drafts.current();
        if (group.hasNoun
                && cursor.peek(-1).is("for")
                && read.subject() != null
                && clauses.slots.columns.isOfNames(read.subject())) {
            throw cursor.unclear(
                    read.start() - 1,
                    read.end(),
                    () ->
                            "does not say what is wanted of that machine. Write, for example, \"in a different rack from\" or \"nearest to\".");
        }
        Clause clause = scope.negated ? read.inverted() : read;
        group.ofAll |= scope.describing
                && (drafts.ledBy("all") || drafts.ledBy("everything") || (drafts.ledBy("both") && group.size() != 2));
        group.clauses.add(new GroupDraft.Placed(
                clause,
                scope.describing,
                drafts.ledBy("that") || drafts.ledBy("which")
                        ? "that"
                        : cursor.beforeTheArticle().text(),
                drafts.ledBy(",") || drafts.ledBy(";") || drafts.ledBy("."),
                group.ofAll,
                drafts.ledBy("each")));
        if (group.rules().count() > Limits.RULES_PER_GROUP) {
            throw new BadInput("text", "a group has at most " + Limits.RULES_PER_GROUP + " rules.");
        } else if (spreads.pending >= 0) {
            spreads.applyTo(clause);
        }
        leaveOutTheOrigin(clause);
        warnOf(clause);
        if (!scope.describing && !scope.negated) {
            noteTheNumber(clause);
        }
        scope.afterALowerBound = !scope.negated && cursor.sees(() -> cursor.accept("at least", "minimum", "min"));
        negations.end();
        if (clause.gapStart() >= 0) {
            jumps.put(clause.gapEnd(), clause.end());
        }
        cursor.at = clause.gapStart() >= 0 ? clause.gapStart() : clause.end();
        drafts.lastEnd = cursor.at;
    }

    private void warnOf(Clause clause) {
        clause.warnings().forEach(language.warnings());
        Attribute subject = clause.subject();
        if (subject != null
                && cursor.tokenAt(clause.end()).is("only")
                && language.catalog().typeOf(subject).kind() == AttributeType.Kind.LIST) {
            language.warnings()
                    .accept("\"" + cursor.written(clause.start(), clause.end() + 1)
                            + "\" was read as having that, whatever else " + subject.name() + " lists.");
        }
    }

    /** Notes whether a clause that stands in for the noun is singular or plural: "the pixel", "A100s", "n1 and n2". */
    private void noteTheNumber(Clause clause) {
        GroupDraft group = drafts.current();
        Token last = cursor.tokenAt(clause.end() - 1);
        if (group.count != null || clause.gapStart() >= 0) {
            return;
        } else if (cursor.tokenAt(clause.start()).isNoun()
                && Lexicon.isPlural(cursor.tokenAt(clause.start()).text())) {
            group.plural = true;
        } else if (clause.subject() != null
                && clauses.slots.columns.isOfNames(clause.subject())
                && !cursor.tokenAt(clause.end()).isNoun()) {
            group.plural = cursor.written(clause.start(), clause.end()).matches("(?s).*[*, ].*");
            group.lists = group.plural;
            group.singular = true;
        } else if (clause.end() == clause.start() + 1 || last.isNoun() || isAKind(clause)) {
            group.singular |= last.isNoun() || isAKind(clause);
            group.plural |= Lexicon.isPlural(last.text())
                    && !cursor.tokenAt(clause.end()).isNoun();
        }
    }

    private boolean isAKind(Clause clause) {
        Attribute subject = clause.subject();
        return subject != null
                && (clauses.slots.columns.isAKind(subject)
                        || clauses.slots.columns.nameOf(subject).folded().equals("model"))
                && cursor.sees(() -> clauses.slots.columns.read().isEmpty());
    }

    /** Excludes the machine that is measured from: "nearest to n07" does not mean n07 itself. */
    private void leaveOutTheOrigin(Clause clause) {
        if (clause.subject() == null
                && language.constraintOf(clause.rules().get(0), 1).orElse(null) instanceof Constraint.BestScore) {
            int start = cursor.at;
            for (int at = clause.start(); at < clause.end(); at++) {
                cursor.at = at;
                clauses.slots
                        .values
                        .machine()
                        .filter(found -> clauses.slots.columns.isOfNames(found.attribute()))
                        .ifPresent(found -> drafts.current()
                                .implied
                                .addAll(language.rulesFor(PhraseWriter.quoted(
                                                found.attribute().name()) + "!="
                                        + PhraseWriter.quoted(found.values().get(0)))));
            }
            cursor.at = start;
        }
    }

    /**
     * Reads a group's noun. One that could be a kind of machine is not accepted after "with" or "not", or between
     * clauses, where it may be meant as a condition.
     */
    private boolean noun() {
        Token word = cursor.peek(0);
        GroupDraft group = drafts.current();
        if (!word.isNoun() || (cursor.isGlued(1) && cursor.peek(1).is("-"))) {
            return false;
        }
        boolean stray = scope.describing
                && !group.clauses.isEmpty()
                && drafts.lastEnd != cursor.at
                && !cursor.peek(-1).isIn(Lexicon.GLUE);
        if (!Lexicon.isPlainNoun(word)
                && (scope.negated
                        || stray
                        || (group.hasNoun && cursor.beforeTheArticle().isIn(Lexicon.HAVING)))) {
            return false;
        }
        if (!group.hasNoun) {
            String noun = Lexicon.singular(word.text());
            group.plural |= !group.indefinite && (Lexicon.isPlural(word.text()) || word.isIn(MASS_NOUNS));
            group.singular = true;
            group.noun = noun;
            if (KINDS.contains(noun) && clauses.slots.columns.all().stream().anyMatch(clauses.slots.columns::isAKind)) {
                language.warnings()
                        .accept("\"" + word.text() + "\" is no value of this fleet, so it was read as any "
                                + language.catalog().noun() + ".");
            }
            if (Lexicon.ROLES.contains(noun)
                    && !group.named
                    && drafts.all.stream().noneMatch(other -> other.name.equals(noun))) {
                group.name = noun;
            }
        }
        group.hasNoun = true;
        scope.afterTheNoun = true;
        scope.describing = true;
        cursor.at++;
        drafts.lastEnd = scope.negated ? drafts.lastEnd : cursor.at;
        return true;
    }

    private boolean smallWord() {
        Token word = cursor.peek(0);
        GroupDraft group = drafts.current();
        boolean inAWord = cursor.isGlued(0) && (word.is("-") || (word.is("+") && !cursor.isGlued(1)));
        boolean connector = word.isIn(Lexicon.CONNECTORS) && !inAWord;
        if (cursor.isAtAStressedWord() || (!connector && !word.isIn(Lexicon.GLUE) && !isFiller(word))) {
            return false;
        } else if (connector && !word.is(":") && !word.is("(")) {
            requireNothingPending();
        }
        if (word.is("anything")
                && cursor.at == 0
                && !ALL_MEANT.matcher(cursor.sentence).find()) {
            throw oneOrAll();
        }
        if (!group.isCounted()) {
            group.singular |= word.isIn(SINGULARS) || (word.is("anything") && cursor.at > 0);
            group.plural |= word.is("ones") || word.is("both") || (word.is("anything") && cursor.at == 0);
            if (word.is("any") && cursor.sees(() -> cursor.accept("any that are", "any which are"))) {
                throw oneOrAll();
            }
            group.lists |= word.isIn(QUESTIONS);
            group.indefinite = word.is("a") || word.is("an") || (group.indefinite && !word.is("of") && !connector);
        }
        scope.describing |= (group.isCounted()
                        || group.hasNoun
                        || (group.singular && !cursor.peek(-1).isIn(Lexicon.ARTICLES)))
                && (word.isIn(Lexicon.HAVING)
                        || word.isIn(Lexicon.PLACE_PREPOSITIONS)
                        || word.is(",")
                        || word.is("running"));
        cursor.at++;
        return true;
    }

    /** The error for "anything in Africa", which may mean one machine or all. As a question it means all. */
    private UnclearWordsException oneOrAll() {
        cursor.at++;
        return cursor.ambiguous(cursor.at - 1, List.of("one machine", "all machines"));
    }

    private boolean isFiller(Token word) {
        Token next = cursor.peek(1);
        if (word.isIn(Lexicon.TOTALS)) {
            // Next to an amount, "total" asks for a sum, which no rule can express.
            return next.is("of")
                    ? !drafts.current().isCounted()
                    : Lexicon.isStructure(next)
                            && drafts.current().clauses.stream()
                                    .map(placed -> placed.clause().subject())
                                    .noneMatch(subject -> subject != null && clauses.slots.columns.measures(subject));
        } else if (word.is("one")) {
            return (scope.negated || cursor.peek(-1).is("the") || drafts.lastEnd == cursor.at)
                    && Lexicon.isStructure(next)
                    && !next.is("each");
        } else if (word.isIn(VAGUE) && !scope.negated) {
            drafts.current().vagueAt = cursor.at;
            cursor.at += next.is("end") || next.is("spec") ? 1 : 0;
            return true;
        } else if (word.isIn(Lexicon.OPENERS)) {
            return drafts.lastEnd == 0
                    && !scope.negated
                    && !scope.describing
                    && !cursor.peek(-1).is("this")
                    && !cursor.peek(-1).isIn(Lexicon.ARTICLES);
        } else if (word.is("some")) {
            // "Is there some node with a gpu?"
            boolean one = next.isNoun() && !Lexicon.isPlural(next.text()) && !next.isIn(MASS_NOUNS);
            return one && !drafts.current().isCounted();
        } else if (word.is("more")) {
            // "2 more in r1".
            return drafts.current().count != null
                    && drafts.lastEnd == cursor.at
                    && drafts.current().clauses.isEmpty()
                    && !next.is("than")
                    && (next.isNoun() || Lexicon.isStructure(next));
        } else if (word.is("first")) {
            // "Cheapest first".
            return drafts.lastEnd == cursor.at && cursor.peek(-1).text().endsWith("est") && Lexicon.isStructure(next);
        } else if (word.is("identical")) {
            // "Identical" is skipped only if a later "same" says in what respect.
            return !scope.negated && cursor.sentence.indexOf("same ", word.end()) > 0;
        } else if (word.is("under")) {
            return !next.isNumber() && (next.is("one") || !NumberWords.isOne(next.text()));
        } else if (word.is("including")) {
            return next.isNumber() || next.is("at") || NumberWords.isOne(next.text());
        }
        return (word.isIn(Lexicon.FILLER) && (!scope.negated || word.isIn(AFTER_NOT)))
                || (word.is("other") && (next.isNoun() || scope.describing))
                || (scope.describing && (word.is("everything") || word.is("apiece")));
    }
}
