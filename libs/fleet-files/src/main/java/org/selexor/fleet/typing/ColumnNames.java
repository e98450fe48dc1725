package org.selexor.fleet.typing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.selexor.api.value.Dimension;
import org.selexor.fleet.table.Cells;

/** What a column's name says about its type, where the values could be read in two ways. */
public final class ColumnNames {
    private static final Set<String> VERSIONS = Set.of(
            "version",
            "ver",
            "kernel",
            "firmware",
            "fw",
            "release",
            "driver",
            "bios",
            "cuda",
            "python",
            "java",
            "sdk",
            "android",
            "ios",
            "macos",
            "os",
            "k8s",
            "kubernetes",
            "kubelet",
            "docker",
            "gcc",
            "glibc",
            "ubuntu");
    private static final Set<String> TAGS = Set.of("tags", "labels");
    private static final Set<String> LISTS =
            Set.of("tags", "labels", "features", "groups", "roles", "capabilities", "partitions", "ports", "vlans");
    private static final Set<String> PROSE = Set.of(
            "name",
            "description",
            "comment",
            "comments",
            "note",
            "notes",
            "remarks",
            "reason",
            "address",
            "location",
            "place",
            "url");
    private static final Set<String> IDENTIFIERS = Set.of(
            "id",
            "rack",
            "row",
            "room",
            "floor",
            "building",
            "site",
            "zone",
            "region",
            "switch",
            "pdu",
            "vlan",
            "chassis",
            "cluster",
            "pod",
            "serial",
            "zip",
            "postcode",
            "asn",
            "phone",
            "group",
            "model",
            "name",
            "dc",
            "datacenter",
            "network",
            "subnet",
            "owner");
    private static final Map<Dimension, Set<String>> DIMENSIONS = Map.of(
            Dimension.BYTES,
                    Set.of(
                            "ram",
                            "memory",
                            "mem",
                            "vram",
                            "disk",
                            "storage",
                            "size",
                            "ssd",
                            "hdd",
                            "nvme",
                            "swap",
                            "cache",
                            "capacity",
                            "flash"),
            Dimension.RATE, Set.of("speed", "nic", "link", "uplink", "bandwidth", "ethernet", "net", "throughput"),
            Dimension.CORES, Set.of("cpu", "cpus", "cores", "vcpu", "vcpus"));

    private ColumnNames() {}

    public static boolean suggestsAVersion(String name) {
        return name.endsWith("version") || VERSIONS.contains(lastWord(name));
    }

    static boolean suggestsTags(String name) {
        return TAGS.contains(lastWord(name));
    }

    static boolean suggestsAList(String name) {
        return LISTS.contains(lastWord(name));
    }

    static boolean suggestsProse(String name) {
        return PROSE.contains(lastWord(name));
    }

    /** Whether the column's numbers are labels and not amounts, as in "rack 2". */
    static boolean suggestsAnIdentifier(String name) {
        List<String> words = Cells.words(name);
        boolean numbered = words.size() > 1 && Set.of("no", "nr", "number").contains(lastWord(name));
        return IDENTIFIERS.contains(numbered ? words.get(words.size() - 2) : lastWord(name));
    }

    static boolean isPlural(String name) {
        return lastWord(name).matches(".{2,}[^su]s|.*[pc]dus|.*[gc]pus");
    }

    static Optional<Dimension> dimensionOf(String name) {
        String word = lastWord(name);
        return DIMENSIONS.entrySet().stream()
                .filter(each -> each.getValue().contains(word))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static String lastWord(String name) {
        List<String> words = Cells.words(name);
        return words.isEmpty() ? "" : words.get(words.size() - 1);
    }
}
