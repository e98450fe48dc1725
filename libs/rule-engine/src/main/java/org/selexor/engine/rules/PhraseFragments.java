package org.selexor.engine.rules;

/** Pieces of templates that several rules' phrases share. */
final class PhraseFragments {
    static final String IN = "(in|on|from|at|of|for|to|with)";
    static final String PER =
            "(per|in each|on each|from each|at each|of each|for each|in every|on every|from every|for every|of every)";
    static final String ACROSS = "(across|over|among|amongst|between|by|on|in|per|through|throughout)";
    static final String DIFFERENT = "(different|distinct|separate|unique|differing|independent|diff)";
    static final String SAME = "(same|identical|matching|common|shared)";
    static final String SHARING = "(sharing|share|shares)";
    static final String NOT =
            "(not|don't|dont|do not|doesn't|does not|must not|mustn't|can't|cannot|shouldn't|should not|without|never)";

    private PhraseFragments() {}
}
