package org.selexor.seattle.node;

import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.selexor.seattle.SeattleException;
import org.selexor.seattle.SeattleKey;

/** A node's answer to {@code GetVessels}. */
public record VesselList(SeattleKey nodeKey, List<VesselEntry> vessels) {
    private static final Pattern NAME = Pattern.compile("v\\d{1,9}");

    public record VesselEntry(String name, SeattleKey owner, List<SeattleKey> users) {}

    public static VesselList parse(String body) {
        String[] blocks = body.split("\nName: ", -1);
        var vessels = new LinkedHashMap<String, VesselEntry>();
        for (int i = 1; i < blocks.length; i++) {
            String name = blocks[i].lines().findFirst().orElse("");
            if (!NAME.matcher(name).matches() || vessels.containsKey(name)) {
                throw new SeattleException("The node lists a vessel with a bad or repeated name");
            }
            vessels.put(name, new VesselEntry(name, onlyKey(blocks[i], "OwnerKey"), keys(blocks[i], "UserKey")));
        }
        return new VesselList(onlyKey(blocks[0], "Nodekey"), List.copyOf(vessels.values()));
    }

    /**
     * The vessels that the Clearinghouse with this state key lends. The Clearinghouse puts the state key on the "extra"
     * vessel, which holds a node's leftover resources. The vessels that it lends have the same owner key as that one.
     */
    public List<VesselEntry> acquirable(SeattleKey stateKey) {
        Predicate<VesselEntry> isExtra = vessel -> vessel.users.equals(List.of(stateKey));
        Set<SeattleKey> owners =
                vessels.stream().filter(isExtra).map(VesselEntry::owner).collect(toSet());
        return vessels.stream()
                .filter(vessel -> owners.contains(vessel.owner) && !isExtra.test(vessel) && !vessel.name.equals("v2"))
                .toList();
    }

    private static SeattleKey onlyKey(String block, String field) {
        List<SeattleKey> keys = keys(block, field);
        if (keys.size() != 1) {
            throw new SeattleException("Expected one " + field + " but the node sent " + keys.size());
        }
        return keys.get(0);
    }

    private static List<SeattleKey> keys(String block, String field) {
        String prefix = field + ": ";
        return block.lines()
                .filter(line -> line.startsWith(prefix))
                .map(line -> SeattleKey.parse(line.substring(prefix.length())))
                .toList();
    }
}
