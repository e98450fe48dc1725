package org.selexor.catalog.probe;

import io.smallrye.mutiny.Uni;

/** Where the catalog learns what exists: a Seattle testbed, or a pool's inventory. A setting chooses one. */
public interface Fleet {
    /** The kind of fleet, in words for the user. */
    String kind();

    /** Runs one pass, which brings the stored nodes up to date. */
    Uni<Void> refresh(Progress progress);
}
