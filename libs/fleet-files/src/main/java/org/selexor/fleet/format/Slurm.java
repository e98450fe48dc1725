package org.selexor.fleet.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Table;

/** What {@code scontrol show nodes --json} and slurmrestd give, and {@code sinfo --json} before Slurm 23.02. */
final class Slurm implements Schema {
    private static final Pattern GPU =
            Pattern.compile("(?:^|,)gpu(?::(?!\\d+(?:[,(]|$))([^:,(]+))?(?::no_consume)?(?::(\\d{1,6}))?");

    /** Slurm's node states. Powered down is not listed, since a node that is off to save energy is still available. */
    private static final List<String> WORST_FIRST = List.of(
            "down",
            "drain",
            "drained",
            "draining",
            "fail",
            "error",
            "invalid",
            "invalid_reg",
            "not_responding",
            "maintenance",
            "future",
            "unknown",
            "reboot_issued",
            "allocated",
            "mixed",
            "completing",
            "reserved",
            "planned",
            "idle");

    private static final Map<String, String> PLAINER = Map.of(
            "unknown", "not responding", "planned", "reserved", "invalid_reg", "invalid", "reboot_issued", "rebooting");

    @Override
    public boolean recognises(JsonNode document) {
        return document.has("sinfo") || document.at("/nodes/0").has("real_memory");
    }

    @Override
    public Table read(DocumentTree tree, ReadWarnings notes) {
        if (tree.documents.get(0).has("sinfo")) {
            throw new FleetFileException("this is sinfo's list of sets of nodes. Use scontrol show nodes --json.");
        }
        List<JsonNode> machines = tree.documents.stream()
                .flatMap(document -> document.path("nodes").valueStream())
                .map(node -> machine(node, tree.objectAt(node)))
                .toList();
        return RecordFlattener.table("Slurm nodes", tree, machines, Map.of(), notes);
    }

    private static JsonNode machine(JsonNode node, ObjectNode machine) {
        String name = node.path("name").asText();
        machine.put("id", name)
                .put("name", name)
                .put("host", node.path("address").asText(name));
        List<String> states = Stream.of("state", "state_flags")
                .flatMap(field -> words(node.path(field)))
                .map(state -> state.toLowerCase(Locale.ROOT))
                .toList();
        String state = WORST_FIRST.stream().filter(states::contains).findFirst().orElse(String.join(" ", states));
        machine.put("status", PLAINER.getOrDefault(state, state));
        Stream.of("cpus", "sockets", "threads", "weight")
                .forEach(field -> machine.put(field, number(node.path(field))));
        // Slurm's "cores" are those of one socket.
        String cores = number(node.path("cores"));
        String sockets = number(node.path("sockets"));
        machine.put(
                "cores",
                cores.isEmpty() || sockets.isEmpty()
                        ? ""
                        : String.valueOf(Long.parseLong(cores) * Long.parseLong(sockets)));
        String memory = number(node.path("real_memory"));
        machine.put("memory", memory.isEmpty() ? "" : memory + " MiB");
        machine.put("arch", node.path("architecture").asText(""))
                .put("os", node.path("operating_system").asText(""))
                .put("reason", node.path("reason").asText(""));
        Stream.of("partitions", "features")
                .forEach(field -> words(node.path(field)).forEach(machine.putArray(field)::add));
        String gres = node.path("gres").asText("").replaceAll("\\([^)]*\\)", "");
        ArrayNode models = machine.put("gres", gres).putArray("gpu");
        int gpus = 0;
        for (Matcher each = GPU.matcher(gres); each.find(); ) {
            Optional.ofNullable(each.group(1)).ifPresent(models::add);
            gpus += each.group(2) == null ? 1 : Integer.parseInt(each.group(2));
        }
        return machine.put("gpus", gpus);
    }

    /** Later versions have an array where earlier ones have text with commas. */
    private static Stream<String> words(JsonNode value) {
        return (value.isArray()
                        ? value.valueStream().map(JsonNode::asText)
                        : Stream.of(value.asText("").split("[,+]", -1)))
                .filter(word -> !word.isEmpty() && !word.equals("(null)"));
    }

    /** Later versions wrap many numbers as {@code {set, infinite, number}}. */
    private static String number(JsonNode value) {
        String text = value.isObject()
                ? value.path("set").asBoolean() ? value.path("number").asText() : ""
                : value.asText("");
        return text.matches("\\d{1,9}") ? text : "";
    }
}
