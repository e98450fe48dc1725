package org.selexor.fleet.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What the reader assumed, left out or could not read. Faults of one kind make one note, with their count. */
public final class ReadWarnings {
    private static final int PLACES_SHOWN = 3;

    private static final class Faults {
        final String noun;
        final List<String> places = new ArrayList<>();
        int count;

        Faults(String noun) {
            this.noun = noun;
        }
    }

    private final boolean strict;
    private final Set<String> remarks = new LinkedHashSet<>();
    private final Map<String, Faults> faults = new LinkedHashMap<>();

    /** If {@code strict}, the first fault stops the reading. */
    public ReadWarnings(boolean strict) {
        this.strict = strict;
    }

    public void add(String sentence) {
        remarks.add(sentence);
    }

    /** Notes a problem with the whole file, or throws it if strict. The sentence must begin with "it". */
    public void doubt(String sentence) {
        if (strict) {
            throw new FleetFileException(sentence);
        }
        add("I" + sentence.substring(1));
    }

    /** Notes a bad cell. {@code problem} follows the cell's quoted text, as in "is not a country". */
    public void badCell(long line, String column, String text, String problem) {
        badCell(line, column, text, problem, "read as unknown");
    }

    public void badCell(long line, String column, String text, String problem, String outcome) {
        refuseIfStrict(line, column, text, problem);
        note(
                "In the column " + column + ", what " + problem + " was " + outcome,
                "cell",
                FleetFileException.quoted(text) + " on line " + line);
    }

    /** Throws if strict, and adds no note. It is for a bad cell that the caller reports itself. */
    public void refuseIfStrict(long line, String column, String text, String problem) {
        if (strict) {
            throw new FleetFileException(line, column, FleetFileException.quoted(text) + " " + problem + ".");
        }
    }

    /** Notes a skipped row. {@code problem} follows the words "the row", as in "has no id". */
    public void badRow(long line, String problem) {
        if (strict) {
            throw new FleetFileException(line, "", "the row " + problem + ".");
        }
        note("A row that " + problem + " was skipped", "row", "line " + line);
    }

    private void note(String kind, String noun, String place) {
        Faults same = faults.computeIfAbsent(kind, first -> new Faults(noun));
        if (same.count++ < PLACES_SHOWN) {
            same.places.add(place);
        }
    }

    public List<String> all() {
        var all = new ArrayList<>(remarks);
        faults.forEach((kind, same) -> all.add(kind + ": " + counted(same.count, same.noun)
                + (same.count > PLACES_SHOWN ? ", first " : ", ") + String.join(", ", same.places) + "."));
        return all;
    }

    public static String counted(int count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
