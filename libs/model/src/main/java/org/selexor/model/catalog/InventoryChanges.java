package org.selexor.model.catalog;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What loading an inventory changes, by the machines' identities.
 *
 * @param machines how many the new inventory has
 * @param stillHeld the removed machines that stay until their leases end
 * @param applied false for a dry run
 * @param read in a dry run, how the file was read
 */
public record InventoryChanges(
        int machines,
        List<String> added,
        List<Changed> changed,
        List<String> removed,
        List<String> stillHeld,
        List<String> warnings,
        boolean applied,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable FleetSummary read) {

    /** {@code changes} has a line for each column, such as "ram: 64 GB -> 128 GB". */
    public record Changed(String machine, List<String> changes) {}
}
