package org.selexor.engine.sentence;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Range;
import org.selexor.api.text.Numbers;
import org.selexor.engine.search.Limits;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.RuleSpec;

/**
 * Applies a clause to all the groups that it is about, such as "on the same switch" in "1 dut and 1 gen on the same
 * switch".
 */
final class SharedClauses {
    private static final Set<String> WHERE = Lexicon.words("in on at from running");

    private final Cursor cursor;
    private final ParseContext language;

    SharedClauses(Cursor cursor, ParseContext language) {
        this.cursor = cursor;
        this.language = language;
    }

    /** {@code wholes} maps each group that was split up to its parts. Its clauses apply to all of them. */
    void apply(List<GroupDraft> groups, Map<GroupDraft, List<GroupDraft>> wholes) {
        for (int g = 0; g < groups.size(); g++) {
            int first = g;
            while (first > 0 && groups.get(first).joint != GroupDraft.Joint.APART) {
                first--;
            }
            boolean last = g + 1 == groups.size() || groups.get(g + 1).joint == GroupDraft.Joint.APART;
            for (GroupDraft.Placed placed : List.copyOf(groups.get(g).clauses)) {
                if (placed.trailing()) {
                    share(placed, groups.subList(0, g + 1), first, last);
                }
            }
        }
        wholes.forEach((whole, parts) -> {
            if (whole.spread || !whole.implied.isEmpty()) {
                throw new BadInput("text", "a spread cannot cover several groups. Ask for it in each.");
            }
            whole.clauses.forEach(placed -> applyToAll(placed.clause(), parts));
        });
    }

    /** {@code upTo} ends with the clause's own group, and those from {@code first} on were listed together with it. */
    private void share(GroupDraft.Placed placed, List<GroupDraft> upTo, int first, boolean last) {
        GroupDraft own = upTo.get(upTo.size() - 1);
        Clause clause = placed.clause();
        String words = cursor.written(clause.start(), clause.end());
        boolean another = words.matches("(?is)another (?!.* (from|than) ).*")
                || (words.matches("(?is)(different|separate) .*[^s]")
                        && !placed.ofEach()
                        && !placed.ofAll()
                        && upTo.size() > 1
                        && cursor.written(clause.start() - 1, clause.start()).equalsIgnoreCase("a"));
        if (upTo.size() == 1 && !another) {
            return;
        }
        Optional<Constraint> constraint = language.constraintOf(clause.rules().get(0), Limits.VESSELS);
        if (constraint.orElse(null) instanceof Constraint.Tie) {
            return;
        } else if (upTo.size() == 1) {
            throw cursor.unclear(clause.start(), clause.end(), () -> "does not say other than what.");
        }
        boolean apart = first == upTo.size() - 1;
        boolean alone = own.size() == 1 && constraint.isPresent() && !(constraint.get() instanceof Constraint.Aim);
        List<GroupDraft> together = upTo.subList(apart ? (placed.ofAll() ? 0 : first - 1) : first, upTo.size());
        List<GroupDraft> earlier = together.subList(0, together.size() - 1);
        if (another || (alone && !last) || (alone && apart && words.matches("(?is)same .*"))) {
            own.clauses.remove(placed);
            earlier.subList(last ? 0 : earlier.size() - 1, earlier.size()).forEach(other -> tie(clause, own, other));
            return;
        }
        if (!apart
                && constraint.orElse(null) instanceof Constraint.DistinctValues distinct
                && !distinct.outside()
                && distinct.number().min() > own.size()
                && distinct.number().min()
                        == together.stream().mapToInt(GroupDraft::size).sum()) {
            // As in "2 and 2, in four countries": every vessel of these groups needs a different value.
            own.clauses.remove(placed);
            applyToAll(
                    clause.withRules(language.rulesFor("different "
                            + PhraseWriter.quoted(distinct.attribute().name()))),
                    together);
            return;
        }
        boolean explicit = placed.ofAll()
                && (apart
                        ? placed.afterComma()
                                && constraint.isPresent()
                                && cursor.written(own.start, clause.start()).matches("(?is).*; *all\\b.*")
                        : placed.afterComma() || !placed.lead().equals("with"));
        boolean described =
                earlier.stream().anyMatch(group -> group.clauses.stream().anyMatch(GroupDraft.Placed::trailing));
        boolean rivalled = earlier.stream().anyMatch(group -> group.isAbout(clause.subject()));
        boolean likely = !apart
                && last
                && !rivalled
                && (constraint.isPresent()
                        ? canTie(constraint.get()) && (!described || placed.afterComma())
                        : (!described && WHERE.contains(placed.lead()))
                                || (placed.afterComma() && (!described || own.clauses.indexOf(placed) > 0)));
        if ((explicit && last && (constraint.isPresent() || !rivalled)) || (alone && !apart) || likely) {
            own.clauses.remove(placed);
            applyToAll(clause, together);
            if (!explicit && !alone) {
                language.warnings()
                        .accept("\"" + words + "\" was read as being about all " + together.size()
                                + " groups. Put a semicolon between groups to keep them apart.");
            }
        } else if (!apart && last && !rivalled && (!described || placed.afterComma())) {
            language.warnings()
                    .accept(
                            "\"" + words
                                    + "\" was read as being about the last group only. Write \"all\" before it if it is about each.");
        }
    }

    private void applyToAll(Clause clause, List<GroupDraft> groups) {
        Optional<Constraint> constraint = language.constraintOf(clause.rules().get(0), Limits.VESSELS);
        for (int g = 0; g < groups.size(); g++) {
            GroupDraft group = groups.get(g);
            boolean betweenPairs = constraint.isPresent() && !(constraint.get() instanceof Constraint.BestScore);
            // A tie to the same value holds within each group too, and says nothing within a group of one.
            if (!betweenPairs || (group.size() != 1 && !isAboutOneValue(constraint.get()))) {
                group.implied.addAll(clause.rules());
            }
            for (GroupDraft other : betweenPairs ? groups.subList(0, g) : List.<GroupDraft>of()) {
                tie(clause, group, other);
            }
        }
    }

    private void tie(Clause clause, GroupDraft group, GroupDraft other) {
        for (RuleSpec rule : clause.rules()) {
            Constraint constraint = language.constraintOf(rule, Limits.VESSELS)
                    .filter(SharedClauses::canTie)
                    .orElseThrow(() -> cursor.unclear(
                            clause.start(),
                            clause.end(),
                            () -> "cannot cover several groups. Ask for it in each, with semicolons between them."));
            String words;
            if (constraint instanceof Constraint.PairDistance pair) {
                Range range = pair.band().kilometres();
                words = pair.band().outside()
                        ? "more than " + Numbers.plain(range.max()) + " km from"
                        : (Double.isInfinite(range.max())
                                        ? "at least " + Numbers.plain(range.min())
                                        : range.min() == 0
                                                ? "at most " + Numbers.plain(range.max())
                                                : "between " + Numbers.plain(range.min()) + " and "
                                                        + Numbers.plain(range.max()))
                                + " km from";
            } else {
                boolean same = isAboutOneValue(constraint) && !((Constraint.DistinctValues) constraint).outside();
                words = (same ? "same " : "different ")
                        + PhraseWriter.quoted(
                                ((Constraint.OnValues) constraint).attribute().name()) + " as";
            }
            group.implied.addAll(language.rulesFor(words + " group " + PhraseWriter.quoted(other.name)));
        }
    }

    private static boolean isAboutOneValue(Constraint constraint) {
        return constraint instanceof Constraint.DistinctValues distinct
                && distinct.number().equals(new Range(1, 1));
    }

    /** Whether the constraint is about pairs of vessels, and so can hold between two groups. */
    private static boolean canTie(Constraint constraint) {
        return isAboutOneValue(constraint)
                || (constraint instanceof Constraint.MaxPerValue max && max.limit() == 1)
                || (constraint instanceof Constraint.DistinctValues distinct
                        && !distinct.outside()
                        && distinct.number().min() == Limits.VESSELS)
                || (constraint instanceof Constraint.PairDistance pair
                        && (!pair.band().outside() || pair.band().kilometres().min() == 0));
    }
}
