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

    /** Whether it follows "at least 32 cores and", whose first words it then shares. */
    boolean afterALowerBound;

    /** Whether a list is read one item at a time, as after "one each in". */
    boolean itemByItem;

    /** The groups that a clause may refer to, by each word that names one. */
    final Map<String, String> groups = new HashMap<>();
}
