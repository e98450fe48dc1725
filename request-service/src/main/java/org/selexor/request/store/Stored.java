package org.selexor.request.store;

import java.util.Optional;
import org.selexor.request.life.Life;

/** A request at one revision. One that is not in the database has revision 0. */
record Stored(long revision, Optional<Life> life) {
    static final Stored ABSENT = new Stored(0, Optional.empty());
}
