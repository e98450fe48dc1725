package org.selexor.catalog.probe;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.Map;
import org.selexor.catalog.node.KnownNode;
import org.selexor.catalog.node.Reprobe;
import org.selexor.catalog.node.Sighting;

/** Where the catalog learns what exists. */
public interface Fleet {
    /**
     * Looks for nodes, and reports each one that answers. It asks after the known ones too, and may take from them
     * what never changes. A node that answers at two addresses is reported twice.
     *
     * @param known by key
     */
    Multi<Sighting> survey(Map<String, KnownNode> known, Progress progress);

    /** Asks one node which of its vessels show a user's key. It never fails. */
    Uni<Reprobe> reprobe(KnownNode node);
}
