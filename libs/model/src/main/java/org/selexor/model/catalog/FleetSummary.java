package org.selexor.model.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a fleet was read, from a file or from a server's catalog.
 *
 * @param format the format's name, for display
 * @param taken the machines in service that have no free vessel
 * @param warnings what was assumed or left out
 */
public record FleetSummary(
        String format, int machines, int outOfService, int taken, List<Column> columns, List<String> warnings) {
    /**
     * An attribute, or a column with a role.
     *
     * @param known how many machines have a value
     * @param distinct how many different values there are
     */
    public record Column(
            String name, @Nullable String role, String type, int known, int distinct, List<Value> commonest) {}

    public record Value(String value, int machines) {}
}
