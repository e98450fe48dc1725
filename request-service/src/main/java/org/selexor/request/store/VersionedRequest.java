package org.selexor.request.store;

import java.util.Optional;
import org.selexor.request.life.Life;

/** A request at one revision. One that is not in the database has revision 0. */
record VersionedRequest(long revision, Optional<Life> life) {
    static final VersionedRequest ABSENT = new VersionedRequest(0, Optional.empty());
}
