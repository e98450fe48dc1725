package org.selexor.fleet.typing;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.selexor.api.text.Names;
import org.selexor.api.value.AttributeType.Kind;
import org.selexor.api.value.Dimension;
import org.selexor.fleet.table.ReadWarnings;

/** Tells the user where a column's values fit the type that was guessed, and may still mean something else. */
final class TypeWarnings {
    private static final Pattern COUNT = Pattern.compile(
            "count|qty|quantity|(number|num|no)?(of)?(node|server|machine|host)s|(node|server|machine|host)count");

    private TypeWarnings() {}

    static void note(TypedColumn column, Set<String> values, ReadWarnings notes) {
        if (column.type().dimension().equals(Optional.of(Dimension.PERCENT))
                && values.stream().allMatch(value -> value.matches("0(\\.\\d+)?|1(\\.0+)?"))) {
            notes.add(
                    "The column " + column.name()
                            + " was read as percentages, though none is above 1. If they are fractions, ask for 0.9 and not for 90%.");
        }
        if (column.type().kind() == Kind.NUMBER
                && COUNT.matcher(Names.fold(column.name())).matches()
                && !values.equals(Set.of("1"))) {
            notes.add("Each row is one machine, whatever the column " + column.name() + " says.");
        }
        // Values such as 1.10 beside 1.9 suggest versions: as a number, 1.10 would be written 1.1.
        if (column.type().kind() == Kind.NUMBER
                && values.stream().anyMatch(value -> value.matches("\\d+\\.[1-9]0"))
                && values.stream().anyMatch(value -> value.matches("\\d+\\.[1-9]"))) {
            notes.add("The column " + column.name()
                    + " was read as numbers, in which 1.10 is below 1.9. If they are versions, give --type "
                    + column.name() + "=version.");
        }
    }
}
