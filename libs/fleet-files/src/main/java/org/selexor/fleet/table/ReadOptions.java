package org.selexor.fleet.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.selexor.api.text.Names;

/**
 * What a user says about how to read a fleet file.
 *
 * @param columns by role, such as {@code city}, the name of the column that has it; a blank name for none
 * @param types by column, its type
 * @param fromTags by the name of a new column, a pattern for the tag that gives its value, such as {@code rack_*}
 * @param list which of several lists or sheets has the machines
 * @param strict whether a bad cell stops the reading
 */
public record ReadOptions(
        Map<String, String> columns,
        Map<String, String> types,
        Map<String, String> fromTags,
        Optional<String> list,
        boolean strict) {
    public static final ReadOptions NONE = new ReadOptions(Map.of(), Map.of(), Map.of(), Optional.empty(), false);

    /** The reverse of {@link #asSettings}. Removes the entries that it reads from the map. */
    public static ReadOptions takeFrom(Map<String, String> settings) {
        return new ReadOptions(
                take(settings, "column."),
                take(settings, "type."),
                take(settings, "from-tag."),
                Optional.ofNullable(settings.remove("list")),
                false);
    }

    /** These options as the simulator's settings. Strictness is left out, since the file has been checked by then. */
    public Map<String, String> asSettings() {
        var settings = new TreeMap<String, String>();
        columns.forEach((name, value) -> settings.put("column." + name, value));
        types.forEach((name, value) -> settings.put("type." + name, value));
        fromTags.forEach((name, value) -> settings.put("from-tag." + name, value));
        list.ifPresent(path -> settings.put("list", path));
        return settings;
    }

    private static Map<String, String> take(Map<String, String> settings, String prefix) {
        var taken = new TreeMap<String, String>();
        for (String name : List.copyOf(settings.keySet())) {
            if (name.startsWith(prefix)) {
                taken.put(name.substring(prefix.length()), settings.remove(name));
            }
        }
        return taken;
    }

    /** Whether a header cell is a usual name, or one that the user has given. */
    public boolean isKnownName(String name) {
        return Role.isUsualName(name)
                || columns.values().stream()
                        .anyMatch(chosen ->
                                !chosen.isBlank() && Names.fold(chosen).equals(Names.fold(name)));
    }
}
