package org.selexor.engine.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;

/** The groups of a sentence so far, and the words by which a clause can refer to them. */
final class GroupDrafts {
    final List<GroupDraft> all = new ArrayList<>(List.of(new GroupDraft(0, "0", GroupDraft.Joint.APART)));

    /** The token after the last clause, count or noun. Words from there on introduce the next one. */
    int lastEnd;

    private final Cursor cursor;
    private final Scope scope;

    GroupDrafts(Cursor cursor, Scope scope) {
        this.cursor = cursor;
        this.scope = scope;
        noteNames();
    }

    GroupDraft current() {
        return all.get(all.size() - 1);
    }

    /** Collects the groups' names up front, since a clause may refer to a group that comes later. */
    private void noteNames() {
        for (int ahead = 0; !cursor.peek(ahead).isEnd(); ahead++) {
            if (cursor.peek(ahead + 1).is(":")
                    && (ahead == 0 || cursor.peek(ahead - 1).isIn(Lexicon.CONNECTORS))) {
                scope.groups.put(
                        cursor.peek(ahead).text(),
                        cursor.peek(ahead).isQuoted() ? cursor.peek(ahead).text() : cursor.written(ahead, ahead + 1));
            }
        }
    }

    void begin(int start, GroupDraft.Joint joint) {
        GroupDraft group = current();
        // Later clauses can refer to this group by the words before its noun, unless an earlier group has them.
        for (GroupDraft.Placed placed : group.clauses) {
            for (int at = placed.clause().start(); at < placed.clause().end(); at++) {
                Token word = cursor.tokenAt(at);
                if (!Lexicon.isStructure(word)
                        && !Attribute.CITY.equals(placed.clause().subject())
                        && !Attribute.COUNTRY.equals(placed.clause().subject())
                        && (!placed.trailing()
                                || placed.clause().end() == placed.clause().start() + 1)) {
                    scope.groups.putIfAbsent(Lexicon.singular(word.text()), group.name);
                }
            }
        }
        Stream.of("it", "them", "its", "their", "previous", "other", "others", "one", "former")
                .forEach(word -> scope.groups.put(word, group.name));
        scope.groups.putIfAbsent(
                List.of("first", "second", "third", "last").get(Math.min(3, all.size() - 1)), group.name);
        if (group.noun != null) {
            scope.groups.putIfAbsent(group.noun, group.name);
        }
        all.add(new GroupDraft(start, String.valueOf(all.size()), joint));
        scope.describing = false;
        scope.afterTheNoun = false;
    }

    /** Whether the word stands between the last thing read and here. */
    boolean ledBy(String word) {
        return IntStream.range(lastEnd, cursor.at)
                .anyMatch(at -> cursor.tokenAt(at).is(word));
    }
}
