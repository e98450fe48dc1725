package org.selexor.model.plan;

import org.selexor.model.WireNamed;

public enum Outcome implements WireNamed {
    FOUND,
    /** Proved impossible with the free vessels, and possible if taken ones came free. */
    BUSY,
    /** Proved impossible even if every taken vessel came free. */
    IMPOSSIBLE,
    /** The search ran out of time. */
    UNDECIDED
}
