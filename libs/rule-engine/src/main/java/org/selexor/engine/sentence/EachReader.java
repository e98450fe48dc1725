package org.selexor.engine.sentence;

import java.util.ArrayList;
import java.util.Optional;
import java.util.stream.Stream;
import org.selexor.api.rule.Constraint;
import org.selexor.engine.search.Limits;

/** Reads what "each" does to a count, where no rule's phrase covers it. */
final class EachReader {
    private final Cursor cursor;
    private final ParseContext language;
    private final Scope scope;
    private final ClauseReader clauses;
    private final GroupDrafts drafts;

    EachReader(Cursor cursor, ParseContext language, Scope scope, ClauseReader clauses, GroupDrafts drafts) {
        this.cursor = cursor;
        this.language = language;
        this.scope = scope;
        this.clauses = clauses;
        this.drafts = drafts;
    }

    /**
     * Handles "each" before a clause. "One each in London, Paris and Tokyo" is three groups, and "2 each from 3 racks"
     * is six machines.
     */
    boolean before(Clause list) {
        boolean each = drafts.ledBy("each")
                && Stream.of("of", "in", "from", "on", "at", ":").anyMatch(drafts::ledBy);
        if (!each || scope.negated || drafts.current().count == null) {
            return false;
        }
        Optional<Clause> perValue = drafts.lastEnd == drafts.current().countAt + 1 ? perValue(list) : Optional.empty();
        if (perValue.isPresent()) {
            drafts.current().clauses.add(new GroupDraft.Placed(perValue.get(), true, "in", false, false, true));
            cursor.at = list.end();
        } else if (!branch(list)) {
            cursor.at = list.start();
            return false;
        }
        drafts.lastEnd = cursor.at;
        return true;
    }

    /** Rewrites a clause such as "3 racks" as "in each of 3 racks". */
    private Optional<Clause> perValue(Clause clause) {
        if (language.constraintOf(clause.rules().get(0), Limits.VESSELS).orElse(null)
                        instanceof Constraint.DistinctValues distinct
                && distinct.number().min() == distinct.number().max()
                && distinct.number().min() > 1
                && distinct.number().min() < Limits.VESSELS) {
            return Optional.of(clause.withRules(
                    language.rulesFor("in each of " + (int) distinct.number().min() + " "
                            + PhraseWriter.quoted(distinct.attribute().name()))));
        }
        return Optional.empty();
    }

    /** Handles a final "each": "2 racks, 3 nodes in each", or "Oslo and Rome, one each". */
    boolean atTheEnd() {
        int start = cursor.at;
        GroupDraft group = drafts.current();
        boolean placed = cursor.accept(Lexicon.PLACE_PREPOSITIONS) || cursor.accept("of");
        if (group.count == null
                || !cursor.accept("each", "apiece")
                || !(cursor.peek(0).isEnd()
                        || cursor.peek(0).is(",")
                        || cursor.peek(0).is(";"))) {
            cursor.at = start;
            return false;
        }
        int end = cursor.at;
        for (GroupDraft.Placed earlier : group.clauses) {
            Clause clause = earlier.clause();
            if (clause.start() > group.countAt) {
                break;
            }
            Optional<Clause> perValue = perValue(clause);
            if (perValue.isPresent()) {
                group.clauses.set(group.clauses.indexOf(earlier), earlier.with(perValue.get()));
                cursor.at = end;
                return true;
            } else if (!clause.rules().get(0).invert() && branch(clause)) {
                group.clauses.remove(earlier);
                cursor.at = end;
                return true;
            }
        }
        if (placed || drafts.lastEnd == group.countAt + 1) {
            throw cursor.unclear(
                    start, end, () -> "does not say each of what. Write, for example, \"2 in each rack\".");
        }
        cursor.at = start;
        return false;
    }

    /** Makes a group for each item, if the clause is a list joined by commas and "and". */
    private boolean branch(Clause list) {
        String words = cursor.written(list.start(), list.end());
        if (!words.matches("(?is).*(,| and |&).*") || words.matches("(?is).*\\b(or|same|different|between)\\b.*")) {
            return false;
        }
        var items = new ArrayList<Clause>();
        scope.itemByItem = true;
        for (cursor.at = list.start(); cursor.at < list.end(); ) {
            Optional<Clause> item = clauses.peek();
            item.ifPresent(items::add);
            if (item.isEmpty()
                    && !cursor.peek(0).isIn(Lexicon.CONNECTORS)
                    && !cursor.peek(0).is("the")) {
                throw clauses.unreadable(language.catalog());
            }
            cursor.at = item.map(Clause::end).orElse(cursor.at + 1);
        }
        scope.itemByItem = false;
        if (items.size() > 1) {
            drafts.current().branches.addAll(items);
            items.forEach(item -> item.warnings().forEach(language.warnings()));
        }
        return items.size() > 1;
    }
}
