package org.selexor.catalog.probe;

import io.smallrye.mutiny.Uni;

/** Where the catalog learns what exists: a Seattle testbed, or a pool's inventory. A setting chooses one. */
public interface Fleet {
    /** For people. */
    String kind();

    /** One pass, which brings the stored nodes up to date. */
    Uni<Void> refresh(Progress progress);
}
