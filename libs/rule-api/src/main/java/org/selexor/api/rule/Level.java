package org.selexor.api.rule;

/** What a rule judges. Each level is a type of its own, so the compiler matches it with the right callback. */
public final class Level {
    public static final OfVessel VESSEL = new OfVessel();
    public static final OfGroup GROUP = new OfGroup();

    private Level() {}

    /** One vessel at a time. */
    public static final class OfVessel {
        private OfVessel() {}
    }

    /** The vessels of a group together. */
    public static final class OfGroup {
        private OfGroup() {}
    }
}
