package org.selexor.engine.sentence;

import java.util.HashMap;
import java.util.Map;

/** What the reader of a clause needs to know of the sentence around it. */
final class Scope {
    /** Whether the clause follows a "not". */
    boolean negated;

    /** Whether the group's noun, or a word such as "with", has gone before. */
    boolean describing;

    /** Whether the group's noun has gone before. */
    boolean afterTheNoun;

    /** Whether the group's count or article has gone before, so that a number is not its count. */
    boolean counted;

    /** Whether a noun here counts where the vessels are, as in "4 vessels on 2 nodes". */
    boolean nounsAreColumns;

    /** Whether the clause follows "at least 32 cores and", so that "at least" applies to it too. */
    boolean afterALowerBound;

    /** Whether a list is read one item at a time, as after "one each in". */
    boolean itemByItem;

    /** The groups that a clause may refer to, by each word that names one. */
    final Map<String, String> groups = new HashMap<>();
}
