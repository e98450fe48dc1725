package org.selexor.stack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Digests;
import org.selexor.model.Json;

/**
 * Which fleet a data folder simulates. Leases are held on it and the catalog lists it, so it is remembered, and may
 * only grow.
 *
 * @param file a digest of the fleet file, or empty for a generated fleet
 */
record SimulatedFleet(String file, Map<String, String> settings) {
    private static final Map<String, String> DEFAULTS = Map.of("seed", "1", "nodes", "1000");

    /** Saves the fleet's settings, and returns the simulator's settings with them filled in. */
    static Map<String, String> settle(Map<String, String> given, DataFolder data) throws IOException {
        Path memory = data.folder("simulator").resolve("fleet.json");
        Path copy = data.folder("simulator").resolve("fleet-file");
        Optional<SimulatedFleet> earlier =
                data.hasBeenSimulated() ? DataFolder.read(memory, SimulatedFleet.class) : Optional.empty();
        var settings = new TreeMap<>(earlier.map(SimulatedFleet::settings).orElse(DEFAULTS));
        given.forEach((name, value) -> {
            if (DEFAULTS.containsKey(name) || name.matches("list|(column|type|from-tag)\\..*")) {
                settings.put(name, value);
            }
        });
        Optional<Path> source = Optional.ofNullable(given.get("fleet")).map(Path::of);
        String file = source.isPresent()
                ? Digests.hex(32, Files.readString(source.get(), ISO_8859_1))
                : given.containsKey("nodes")
                        ? ""
                        : earlier.map(SimulatedFleet::file).orElse("");
        var fleet = new SimulatedFleet(file, settings);
        if (earlier.isPresent() && !fleet.includes(earlier.get())) {
            throw new StackException(data.root() + " holds the leases and the catalog of "
                    + (earlier.get().file.isEmpty()
                            ? earlier.get().settings.get("nodes") + " generated nodes"
                            : "a fleet file")
                    + ". For another fleet, choose another folder with --data, or delete this one.");
        }
        if (source.isPresent()) {
            Files.copy(source.get(), copy, StandardCopyOption.REPLACE_EXISTING);
        }
        DataFolder.write(memory, Json.write(fleet));

        var all = new TreeMap<>(given);
        all.putAll(settings);
        if (!file.isEmpty()) {
            all.put("fleet", copy.toString());
        }
        return all;
    }

    private boolean includes(SimulatedFleet earlier) {
        var grown = new TreeMap<>(earlier.settings);
        grown.compute(
                "nodes", (name, before) -> count(settings.get(name)) >= count(before) ? settings.get(name) : before);
        return file.equals(earlier.file) && settings.equals(grown);
    }

    private static long count(@Nullable String nodes) {
        return nodes != null && nodes.matches("\\d{1,7}") ? Long.parseLong(nodes) : -1;
    }
}
