package org.selexor.catalog.inventory;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.model.catalog.InventoryChanges;

/**
 * How an inventory differs from the one before it.
 *
 * @param before the number of machines in the earlier inventory
 * @param renamed the removed machines whose host now belongs to an added machine
 */
record Difference(
        int before,
        List<String> added,
        List<InventoryChanges.Changed> changed,
        List<String> removed,
        List<String> renamed) {
    /** A load that is not forced may remove this many machines, or REMOVABLE_SHARE of them if that is more. */
    private static final int ALWAYS_REMOVABLE = 2;

    private static final double REMOVABLE_SHARE = 0.2;

    static Difference between(Inventory old, Inventory next) {
        var added = new ArrayList<String>();
        var changed = new ArrayList<InventoryChanges.Changed>();
        next.machines().forEach((identity, machine) -> {
            Inventory.Machine earlier = old.machines().get(identity);
            if (earlier == null) {
                added.add(identity);
            } else if (!earlier.equals(machine)) {
                changed.add(new InventoryChanges.Changed(identity, changes(earlier.columns(), machine.columns())));
            }
        });
        List<String> removed = old.machines().keySet().stream()
                .filter(identity -> !next.machines().containsKey(identity))
                .toList();
        Set<String> newHosts = added.stream().map(next::hostOf).collect(toSet());
        List<String> renamed = removed.stream()
                .filter(identity -> newHosts.contains(old.hostOf(identity)))
                .toList();
        return new Difference(old.machines().size(), added, changed, removed, renamed);
    }

    private static List<String> changes(Map<String, String> old, Map<String, String> next) {
        List<String> lines = Stream.concat(old.keySet().stream(), next.keySet().stream())
                .distinct()
                .filter(column -> !Objects.equals(old.get(column), next.get(column)))
                .map(column -> column + ": " + shown(old.get(column)) + " -> " + shown(next.get(column)))
                .toList();
        return lines.isEmpty() ? List.of("a column has another type") : lines;
    }

    private static String shown(@Nullable String value) {
        return value == null || value.isEmpty() ? "(none)" : value;
    }

    /** The machines whose stored state is to change. */
    List<String> touched() {
        return Stream.of(added.stream(), changed.stream().map(InventoryChanges.Changed::machine), removed.stream())
                .flatMap(identities -> identities)
                .toList();
    }

    /**
     * Why the load must be forced, if it must. A file that removes many machines is more often truncated, or the wrong
     * file, than intended.
     */
    Optional<String> doubt() {
        boolean many = removed.size() > Math.max(ALWAYS_REMOVABLE, REMOVABLE_SHARE * before)
                || (before > 0 && removed.size() == before);
        return many
                ? Optional.of("It would remove " + removed.size() + " of the " + before + " machines.")
                : Optional.empty();
    }
}
