package org.selexor.engine.sentence;

import java.util.Optional;
import java.util.Set;
import org.selexor.api.value.AttributeType;
import org.selexor.engine.catalog.Catalog;

/** Tells a group's count from the number of a clause: the 2 of "2 gpu nodes" from that of "with 2 gpus". */
final class GroupStarts {
    private static final int MAX_ADJECTIVES = 6;
    private static final Set<String> JOINING = Lexicon.words(", ; . : ( — – - + & and plus then also");
    private static final Set<String> AFTER_A_COUNT = Lexicon.words(
            "in from on at with w/ without w/o running that which more other others of near nearest closest farthest furthest within outside not each anywhere located has is must should");

    /** A count as it was said. */
    record Count(int number, boolean atLeast, boolean upTo) {}

    private final Cursor cursor;
    private final Slots slots;
    private final Catalog catalog;

    GroupStarts(Cursor cursor, Slots slots, Catalog catalog) {
        this.cursor = cursor;
        this.slots = slots;
        this.catalog = catalog;
    }

    /** Reads a count: "3", "3x", "a couple of", "at least 3", "up to 3". */
    Optional<Count> count() {
        return cursor.attempt(() -> {
            if (cursor.accept("a couple of", "a couple", "couple of", "couple", "a pair of", "pair of", "a pair")) {
                return Optional.of(new Count(2, false, false));
            } else if (cursor.accept("half a dozen")) {
                return Optional.of(new Count(6, false, false));
            } else if (cursor.accept("a single", "single")) {
                // "Single-GPU" counts the GPUs.
                return Optional.of(new Count(1, false, false)).filter(any -> !cursor.isGlued(0));
            }
            if (cursor.peek(0).isWord()
                    && cursor.peek(0).text().matches("x\\d{1,3}")
                    && !cursor.peek(0).text().matches("x86|x64")) {
                cursor.at++;
                return Optional.of(
                        new Count(Integer.parseInt(cursor.peek(-1).text().substring(1)), false, false));
            }
            boolean atLeast = cursor.accept("at least", "minimum of", "minimum", "min");
            boolean upTo = !atLeast && cursor.accept("up to", "at most", "no more than", "max");
            cursor.accept("exactly");
            if (cursor.peek(0).is("top")
                    && (cursor.peek(1).isNumber()
                            || NumberWords.isOne(cursor.peek(1).text()))) {
                cursor.at++;
            }
            if (!cursor.sees(() -> cursor.number().isPresent())) {
                return Optional.empty();
            }
            if (cursor.peek(0).isNumber() && cursor.peek(0).text().contains(".")) {
                return Optional.empty();
            }
            int number = (int) Math.max(0, Math.min(Options.wholeNumber(cursor), Integer.MAX_VALUE));
            boolean times = cursor.accept("x", "×");
            boolean glued = !times
                    && cursor.isGlued(0)
                    && (cursor.peek(0).isWord() || "-+%".contains(cursor.peek(0).text()));
            return glued ? Optional.empty() : Optional.of(new Count(number, atLeast, upTo));
        });
    }

    /** For a group that has no count yet: whether the number that begins this clause is the clause's own. */
    boolean belongsTo(Clause clause, GroupDraft group) {
        boolean afterArticle = cursor.peek(-1).is("a") || cursor.peek(-1).is("an");
        boolean afterWith =
                (cursor.peek(-1).isIn(Lexicon.HAVING) && !cursor.peek(-1).is("have"))
                        || cursor.peek(-1).isIn(Lexicon.PLACE_PREPOSITIONS);
        if (cursor.peek(0).is("top")) {
            return true;
        }
        boolean bounded = !cursor.sees(() -> cursor.number().isPresent());
        return cursor.sees(() -> {
            int number = count().map(Count::number).orElse(0);
            Token next = cursor.peek(0);
            Token after = cursor.peek(clause.end() - cursor.at);
            boolean covered = cursor.written(cursor.at, clause.end()).matches("(?is).*\\b(per|each|every)\\b.*");
            if (afterArticle || afterWith || group.hasNoun) {
                return true;
            } else if (clause.end() <= cursor.at || next.isNoun() || Lexicon.isStructure(next)) {
                return clause.end() > cursor.at
                        && (bounded
                                ? covered
                                : next.is("to")
                                        || next.is("or")
                                        || (next.is("different")
                                                && !cursor.peek(1).isNoun()));
            } else if ((Quantities.isAUnit(next.text(), false)
                            && !(next.is("gigabit") && after.isNoun() && Lexicon.isPlural(after.text())))
                    || next.is("km")) {
                return true;
            } else if (after.isNoun()) {
                return number > 1 && !Lexicon.isPlural(after.text());
            }
            return (Lexicon.isPlural(next.text()) || next.is("vcpu") || next.is("core"))
                    && cursor.sees(() -> slots.columns.read().isPresent())
                    && !cursor.sees(() -> isAKind());
        });
    }

    private boolean isAKind() {
        return slots.lists
                .bareValue()
                .filter(found -> slots.columns.isAKind(found.attribute()))
                .isPresent();
    }

    /** For a group that has its count: whether another begins here. */
    boolean beginsAnother(GroupDraft group, Optional<Clause> clause) {
        Token before = cursor.peek(-1);
        // Look back past skippable words, as in "; and get me 2".
        int back = 1;
        while (back < MAX_ADJECTIVES
                && cursor.peek(-back).isIn(Lexicon.GLUE)
                && !cursor.peek(-back).isIn(Lexicon.HAVING)
                && !cursor.peek(-back).isIn(Lexicon.PLACE_PREPOSITIONS)) {
            back++;
        }
        boolean joined =
                cursor.peek(-back).isIn(JOINING) || before.is("the") || before.is("other") || before.is("need");
        boolean afterASemicolon = cursor.peek(-back).is(";")
                || (cursor.peek(-back).is("and") && cursor.peek(-back - 1).is(";"));
        return cursor.sees(() -> {
            int start = cursor.at;
            if (joined
                    && group.noun != null
                    && Lexicon.ROLES.contains(group.noun)
                    && cursor.peek(0).isIn(Lexicon.ROLES)
                    && !cursor.peek(0).is(group.noun)
                    && !before.is("the")) {
                return true;
            }
            boolean another = cursor.accept("another");
            boolean counted = count().isPresent() || another;
            if (!counted
                    && !cursor.accept("a", "an", "all")
                    && !((before.is("and") || before.is("plus")) && cursor.accept("the"))) {
                return false;
            }
            boolean article = !counted;
            if (cursor.peek(-1).is("all") && cursor.sees(() -> cursor.number().isPresent())) {
                return false;
            }
            if (afterASemicolon
                    && cursor.at == start + 1
                    && cursor.peek(0).isNoun()
                    && !cursor.peek(-1).is("all")) {
                return true;
            }
            int noun = nounAhead();
            if (noun >= 0 && clause.filter(own -> own.end() > noun).isEmpty()) {
                boolean anAdjective = !afterASemicolon
                        && clause.isPresent()
                        && !Lexicon.isPlural(cursor.peek(noun - cursor.at).text())
                        && !article
                        && !cursor.peek(-1).text().matches("1|one");
                return joined
                        ? !anAdjective && !(cursor.peek(-1).is("all") && cursor.at == noun)
                        : group.hasNoun && before.isIn(Lexicon.HAVING) && !anAdjective;
            }
            boolean amount = clause.isPresent()
                    && cursor.sees(() -> slots.columns
                            .read()
                            .flatMap(named -> named.attributes()
                                    .filter(slots.columns::measures)
                                    .findFirst())
                            .isPresent());
            boolean sameHead = !amount
                    && cursor.sees(() -> slots.lists
                            .bareValue()
                            .filter(found -> catalog.typeOf(found.attribute()).kind() != AttributeType.Kind.LIST
                                    && (group.isHeadedBy(found.attribute())
                                            || (joined
                                                    && slots.columns.isAKind(found.attribute())
                                                    && !cursor.peek(-1).is("all")
                                                    && !group.clauses.isEmpty())))
                            .isPresent());
            boolean sameColumn = article
                    && before.is("and")
                    && cursor.sees(() -> slots.columns
                            .read()
                            .filter(named ->
                                    group.isHeadedBy(named.matches().get(0).attribute()))
                            .isPresent());
            if (sameColumn || (sameHead && (joined || before.is("with") || (counted && !group.hasNoun)))) {
                return true;
            }
            if (article || !joined || clause.isPresent()) {
                return false;
            }
            return cursor.peek(0).isIn(AFTER_A_COUNT) || !Lexicon.isStructure(cursor.peek(0));
        });
    }

    /** The position of the noun that the next few words lead up to, or -1. */
    private int nounAhead() {
        for (int ahead = 0; ahead <= MAX_ADJECTIVES; ahead++) {
            Token token = cursor.peek(ahead);
            if (token.isNoun() && !token.text().matches("(site|location|point)s?")) {
                return cursor.at + ahead;
            } else if (Lexicon.isStructure(token)
                    && !(ahead == 0 && cursor.isAtAStressedWord())
                    && !token.text().matches("more|other|non|only|-|\\+")) {
                break;
            }
        }
        return -1;
    }
}
