package org.selexor.model.catalog;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a pool's inventory came from.
 *
 * @param source the file's path, or who uploaded it; null before there is one
 * @param problem why the file, as it is now, has not been loaded
 */
public record InventoryStatus(
        int machines,
        @Nullable String source,
        @Nullable Instant loadedAt,
        List<String> warnings,
        @Nullable String problem) {}
