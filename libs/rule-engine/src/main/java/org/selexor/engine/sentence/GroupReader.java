package org.selexor.engine.sentence;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.selexor.api.value.Unit;
import org.selexor.model.request.GroupSpec;

/** Reads a group's name and count, and begins the next group. */
final class GroupReader {
    private static final Set<String> COUNT_KEYS = Lexicon.words("count n num limit qty quantity");
    private static final List<String> BEFORE_A_PART = List.of(":", "(", "including", "—", "–", "-");
    private static final List<String> BEFORE_ANOTHER = List.of("and", "plus", "+", "&", "with");

    private final Cursor cursor;
    private final Columns columns;
    private final GroupStarts starts;
    private final Options options;
    private final GroupDrafts drafts;
    private int halves;

    GroupReader(Cursor cursor, Columns columns, GroupStarts starts, Options options, GroupDrafts drafts) {
        this.cursor = cursor;
        this.columns = columns;
        this.starts = starts;
        this.options = options;
        this.drafts = drafts;
    }

    /**
     * Reads a group's name, as in "hub: 1 vessel". "Cores: 16" is a clause instead, and "need: 2 nodes" has no name.
     */
    boolean name() {
        int start = cursor.at;
        GroupDraft group = drafts.current();
        Token before = cursor.peek(-1);
        if (!(before.isIn(Lexicon.CONNECTORS) && (group.named || !before.isWord()))
                && (group.isCounted() || group.hasNoun || !group.clauses.isEmpty())) {
            return false;
        }
        cursor.at += cursor.peek(0).is("group") && !cursor.peek(1).is(":") ? 1 : 0;
        Optional<String> name =
                cursor.value().filter(text -> cursor.accept(":") && cursor.sees(() -> beginsAGroup(text)));
        if (name.isEmpty()) {
            cursor.at = start;
            return false;
        } else if (group.isCounted()) {
            drafts.begin(start, GroupDraft.Joint.APART);
        }
        drafts.current().name = name.get();
        drafts.current().named = true;
        drafts.lastEnd = cursor.at;
        return true;
    }

    private boolean beginsAGroup(String name) {
        if (IgnorableTextSkipper.ASKING.contains(name.toLowerCase(Locale.ROOT))
                || (COUNT_KEYS.contains(name) && !cursor.peek(1).isNoun())) {
            return false;
        }
        cursor.accept("get me", "get", "find", "acquire");
        if (cursor.accept("a", "an", "all", "the", "any")) {
            return true;
        }
        return starts.count().isPresent()
                && (columns.exactly(name).isEmpty()
                        || (cursor.peek(0).isWord()
                                && Unit.parse(cursor.peek(0).text()).isEmpty()));
    }

    /**
     * Reads the group's count, or begins the next group.
     *
     * @param clause the clause that could be read from here instead, if any
     * @param unclear whether reading a clause from here failed as unclear
     */
    boolean count(Optional<Clause> clause, boolean unclear) {
        int start = cursor.at;
        GroupDraft group = drafts.current();
        if (group.count == null && clause.isEmpty() && cursor.sees(this::countKey)) {
            countKey();
            group.count = cursor.accept("all") ? Integer.valueOf(GroupSpec.ALL) : null;
            if (group.count == null && !number()) {
                throw cursor.expected("a number");
            }
        } else if (group.count == null && cursor.accept("all of them", "them all", "em all", "every one of them")) {
            group.count = GroupSpec.ALL;
        } else if (clause.isEmpty() && cursor.sees(this::half)) {
            beginAHalf();
            return true;
        } else if (group.isCounted() && !(group.count == null && clause.isEmpty() && cursor.sees(this::isALateCount))) {
            if ((unclear && !cursor.peek(-1).isIn(Lexicon.CONNECTORS)) || !starts.beginsAnother(group, clause)) {
                return false;
            }
            beginAnother();
            return true;
        } else if (clause.isPresent() && starts.belongsTo(clause.get(), group)) {
            return false;
        } else if (clause.isEmpty() && cursor.accept("another one", "another")) {
            group.count = 1;
        } else if (clause.isEmpty() && cursor.accept("all", "every", "everything", "as many")) {
            group.count = GroupSpec.ALL;
        } else if (unclear
                && cursor.sees(() -> starts.count().isPresent()
                        && Quantities.isAUnit(cursor.peek(0).text(), false))) {
            return false;
        } else {
            number();
        }
        return endCount(start);
    }

    /** Consumes a key that scripts write before a count: "count=", "n:", "limit". */
    private boolean countKey() {
        return cursor.accept(COUNT_KEYS)
                && (cursor.accept("=", ":") || cursor.peek(0).isNumber());
    }

    /** Whether a count follows the group's description, as in "an A100 box, 2 of them". */
    private boolean isALateCount() {
        return starts.count().isPresent()
                && (cursor.accept("of them", "total", "in total", "please")
                        || cursor.peek(0).isEnd());
    }

    private boolean half() {
        return drafts.current().size() > 0
                && drafts.all.get(0).size() % 2 == 0
                && drafts.all.size() == (halves == 0 ? 1 : 2)
                && (cursor.peek(-1).isIn(Lexicon.CONNECTORS) || cursor.peek(-1).is("the"))
                && cursor.accept("half of them", "half", "other half")
                && !cursor.peek(0).isIn(Lexicon.ARTICLES);
    }

    /** Begins a group for one half of "4 nodes, half in r1 and half in r2". */
    private void beginAHalf() {
        int start = cursor.at;
        half();
        drafts.begin(start, halves++ == 0 ? GroupDraft.Joint.PART : GroupDraft.Joint.AND);
        drafts.current().count = drafts.all.get(0).size() / 2;
        drafts.current().countAt = start;
        endCount(start);
    }

    private void beginAnother() {
        int start = cursor.at;
        drafts.begin(start, joint());
        GroupDraft group = drafts.current();
        group.singular = cursor.accept("another one", "another");
        if (!number() && !group.singular && cursor.accept(Lexicon.GLUE)) {
            group.singular = true;
            group.indefinite = cursor.peek(-1).is("a") || cursor.peek(-1).is("an");
            group.count = cursor.peek(-1).is("all") ? Integer.valueOf(GroupSpec.ALL) : null;
        }
        cursor.accept("more", "others");
        endCount(start);
    }

    private boolean number() {
        int start = cursor.at;
        Optional<GroupStarts.Count> count = starts.count();
        if (count.isEmpty()) {
            return false;
        }
        GroupDraft group = drafts.current();
        group.count = count.get().number();
        group.atLeast = count.get().atLeast();
        group.countAt = start;
        if (count.get().upTo()) {
            if (drafts.all.size() > 1) {
                throw cursor.unclear(
                        start, cursor.at, () -> "cannot limit part of a request. Give each group its own count.");
            }
            options.allowFewer();
        }
        return true;
    }

    private boolean endCount(int start) {
        if (cursor.at > start) {
            cursor.accept("other");
            cursor.accept("in total", "total");
            drafts.lastEnd = cursor.at;
        }
        return cursor.at > start;
    }

    private GroupDraft.Joint joint() {
        boolean ofThem = cursor.sees(
                () -> starts.count().isPresent() && cursor.accept("of them", "of which", "of those", "of these"));
        boolean withSome = drafts.ledBy("with")
                && !drafts.ledBy("and")
                && cursor.sees(() -> starts.count().isPresent() && Lexicon.isStructure(cursor.peek(0)));
        if (ofThem || withSome || BEFORE_A_PART.stream().anyMatch(drafts::ledBy)) {
            return GroupDraft.Joint.PART;
        }
        return drafts.ledBy(";")
                ? GroupDraft.Joint.APART
                : BEFORE_ANOTHER.stream().anyMatch(drafts::ledBy) ? GroupDraft.Joint.AND : GroupDraft.Joint.COMMA;
    }
}
