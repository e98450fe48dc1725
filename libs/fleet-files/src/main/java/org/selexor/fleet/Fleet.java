package org.selexor.fleet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.Vessel;

/**
 * The machines of a fleet file, in its order. Their hosts are labels: nothing may resolve or contact them.
 *
 * @param notes what the reader assumed or left out, for the user to see
 */
public record Fleet(List<Machine> machines, List<String> notes) {

    /** {@code ports} is null if the file does not say. */
    public record Machine(Node node, @Nullable List<Integer> ports, boolean online) {
        /** A machine is one vessel, with the machine's id. */
        public Vessel vessel() {
            return new Vessel(node, node.id(), "v1", ports);
        }
    }
}
