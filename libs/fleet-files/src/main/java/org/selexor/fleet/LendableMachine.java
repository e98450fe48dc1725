package org.selexor.fleet;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.selexor.api.fleet.Node;
import org.selexor.model.http.BadInput;

/**
 * A machine of a file that is to be lent.
 *
 * @param identity its id, else its name, else its host. Leases refer to it, so it is never a row number.
 * @param slots how many requests may hold it at once
 */
public record LendableMachine(String identity, int slots, Fleet.Machine machine) {
    private static final int MAX_SLOTS = 1_000;
    private static final int MAX_IDENTITY = 200;

    /** Lists the fleet's machines. Throws {@link BadInput} with the file's {@code name} as the field. */
    public static List<LendableMachine> allOf(String name, Fleet fleet) {
        Set<String> roles = fleet.columns().stream()
                .map(ColumnValues::role)
                .filter(Objects::nonNull)
                .collect(toSet());
        var seen = new HashSet<String>();
        var machines = new ArrayList<LendableMachine>();
        for (Fleet.Machine machine : fleet.machines()) {
            Node node = machine.node();
            String identity = (roles.contains("id") ? node.id() : node.label()).replaceAll("\\p{Cc}+", " ");
            boolean named = roles.contains("id")
                    || !node.label().equals(node.id())
                    || ((roles.contains("name") || roles.contains("host"))
                            && node.attributes().containsValue(node.id()));
            if (!named) {
                throw new BadInput(
                        name,
                        "machine " + node.id()
                                + " has no id, name or host, and a lease needs one to go by. Fill it in, or name the column with --column name=COLUMN.");
            } else if (identity.length() > MAX_IDENTITY) {
                throw new BadInput(name, "an id or a name has at most " + MAX_IDENTITY + " characters.");
            } else if (!seen.add(identity)) {
                throw new BadInput(
                        name,
                        "two machines are called \"" + identity
                                + "\". Give each its own name, or name a column of ids with --column id=COLUMN.");
            }
            machines.add(new LendableMachine(identity, slotsOf(name, node), machine));
        }
        return machines;
    }

    private static int slotsOf(String name, Node node) {
        String slots = node.attributes().getOrDefault("slots", "");
        if (slots.isEmpty()) {
            return 1;
        } else if (!slots.matches("[1-9]\\d{0,3}") || Integer.parseInt(slots) > MAX_SLOTS) {
            throw new BadInput(
                    name,
                    node.label() + " has \"" + slots
                            + "\" slots. That column says how many may use a machine at once, from 1 to " + MAX_SLOTS
                            + ".");
        }
        return Integer.parseInt(slots);
    }
}
