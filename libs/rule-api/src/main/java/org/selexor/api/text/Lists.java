package org.selexor.api.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A list as one text: commas between the values, and a backslash before a comma or backslash inside one. */
public final class Lists {
    private Lists() {}

    public static String join(Collection<String> values) {
        return values.stream()
                .map(value -> value.replace("\\", "\\\\").replace(",", "\\,"))
                .collect(joining(","));
    }

    /** Outer spaces and empty values are dropped. */
    public static List<String> split(String text) {
        var values = new ArrayList<String>();
        var value = new StringBuilder();
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || text.charAt(i) == ',') {
                values.add(value.toString().strip());
                value.setLength(0);
            } else {
                value.append(text.charAt(text.startsWith("\\,", i) || text.startsWith("\\\\", i) ? ++i : i));
            }
        }
        values.removeIf(String::isEmpty);
        return values;
    }
}
