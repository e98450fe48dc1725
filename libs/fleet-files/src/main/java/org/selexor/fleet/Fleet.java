package org.selexor.fleet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.Vessel;
import org.selexor.fleet.role.Statuses.Status;
import org.selexor.model.catalog.FleetSummary;

/**
 * The machines of a fleet file, in its order. Their hosts are labels: nothing may resolve or contact them.
 *
 * @param format the file format's name, for display
 * @param notes what the reader assumed or left out, for the user to see
 */
public record Fleet(String format, List<Machine> machines, List<ColumnValues> columns, List<String> notes) {
    /** {@code ports} is null if the file does not say. */
    public record Machine(Node node, @Nullable List<Integer> ports, Status status) {
        /** A machine is one vessel, with the machine's id. */
        public Vessel vessel() {
            return new Vessel(node, node.id(), "v1", ports);
        }

        public boolean online() {
            return status != Status.OUT_OF_SERVICE;
        }

        public boolean taken() {
            return status == Status.TAKEN;
        }
    }

    public FleetSummary summary() {
        return new FleetSummary(
                format,
                machines.size(),
                (int) machines.stream().filter(machine -> !machine.online()).count(),
                (int) machines.stream().filter(Machine::taken).count(),
                columns.stream().map(ColumnValues::summary).toList(),
                notes);
    }
}
