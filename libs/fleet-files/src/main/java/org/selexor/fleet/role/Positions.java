package org.selexor.fleet.role;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.text.Numbers;
import org.selexor.fleet.table.Cells;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Role;
import org.selexor.fleet.table.Table;
import org.selexor.fleet.table.Table.Row;

/** Reads the position of each row, from two columns or from one. */
public final class Positions {
    private static final String DEGREES = "[-+−]?\\d{1,3}(?:\\.\\d+)?°?(?: ?[NSEW])?";
    private static final Pattern PAIR =
            Pattern.compile("(POINT ?)?[(\\[]? ?(" + DEGREES + ") ?[,; ] ?(" + DEGREES + ") ?[)\\]]?");
    private static final Pattern SEXAGESIMAL = Pattern.compile(
            "(\\d{1,3}(?:\\.\\d+)?) ?°? ?(?:(\\d\\d?(?:\\.\\d+)?) ?['′] ?)?(?:(\\d\\d?(?:\\.\\d+)?) ?[\"″] ?)?([NSEW])");
    private static final Pattern SUGGESTIVE =
            Pattern.compile(".*(\\bloc|coord|geo|gps|position|point|lat.?l|l(on|ng).?lat).*");

    private final Table table;
    private final Roles roles;
    private final ReadWarnings notes;
    private final boolean longitudeFirst;
    private int placed;
    private int bad;
    private @Nullable FleetFileException firstBad;

    public Positions(Table table, Roles roles, ReadWarnings notes) {
        this.table = table;
        this.roles = roles;
        this.notes = notes;
        longitudeFirst = roles.of(Role.POSITION).stream().anyMatch(this::hasLongitudeFirst);
    }

    /** Whether the text looks like a position. A pair of versions, such as 1.2,1.3, does not. */
    static boolean looksLikeOne(String name, String text) {
        Matcher pair = PAIR.matcher(text);
        return text.indexOf('.') > 0
                && pair.matches()
                && (SUGGESTIVE.matcher(name).matches()
                        || text.matches(".*\\.\\d{2,}.*\\.\\d{3,}.*|.*\\.\\d{3,}.*\\.\\d{2,}.*"));
    }

    /**
     * Tells the order of a column's pairs by its name, or else by numbers that can only be longitudes. Failing that, an
     * array named "coordinates" has GeoJSON's order, longitude first.
     */
    private boolean hasLongitudeFirst(int column) {
        String name = table.columns().get(column);
        if (name.matches(".*(lat.?l|l(on|ng|ong).?lat).*")) {
            return name.matches(".*l(on|ng|ong).?lat.*");
        }
        List<Matcher> pairs = table.counts(column).keySet().stream()
                .map(PAIR::matcher)
                .filter(Matcher::matches)
                .toList();
        long firsts = pairs.stream()
                .filter(pair -> degrees(pair.group(2), 90).isEmpty())
                .count();
        long seconds = pairs.stream()
                .filter(pair -> degrees(pair.group(3), 90).isEmpty())
                .count();
        if (firsts != seconds || !table.stated().containsKey(name)) {
            return firsts > seconds;
        }
        boolean geoJson = name.endsWith("coordinates");
        notes.add("The pairs in " + name + " were read with the " + (geoJson ? "longitude" : "latitude") + " first.");
        return geoJson;
    }

    public @Nullable GeoPoint of(Row row) {
        int latitude = firstKnown(row, Role.LATITUDE);
        int longitude = firstKnown(row, Role.LONGITUDE);
        if (latitude < 0 && longitude < 0) {
            int both = firstKnown(row, Role.POSITION);
            return both < 0 ? null : pair(row, both);
        } else if (latitude < 0 || longitude < 0) {
            return bad(
                    row,
                    Math.max(latitude, longitude),
                    "has no " + (latitude < 0 ? "latitude" : "longitude") + " beside it");
        }
        Optional<Double> north = degrees(row.cell(latitude), 90);
        Optional<Double> east = degrees(row.cell(longitude), 180);
        if (north.isEmpty() || east.isEmpty()) {
            return north.isEmpty()
                    ? bad(row, latitude, "is not a number from -90 to 90")
                    : bad(row, longitude, "is not a number from -180 to 180");
        }
        placed++;
        return new GeoPoint(north.get(), east.get());
    }

    private @Nullable GeoPoint pair(Row row, int column) {
        Matcher pair = PAIR.matcher(row.cell(column));
        if (pair.matches()) {
            boolean swapped = longitudeFirst || pair.group(1) != null;
            Optional<Double> north = degrees(pair.group(swapped ? 3 : 2), 90);
            Optional<Double> east = degrees(pair.group(swapped ? 2 : 3), 180);
            if (north.isPresent() && east.isPresent()) {
                placed++;
                return new GeoPoint(north.get(), east.get());
            }
        }
        return bad(row, column, "is not a position such as 48.86,2.35");
    }

    private int firstKnown(Row row, Role role) {
        for (int column : roles.of(role)) {
            if (!Cells.isMissing(row.cell(column)) && !Cells.isNoNumber(row.cell(column))) {
                return column;
            }
        }
        return -1;
    }

    /** Parses an angle. None reaches a thousand, so a comma is a decimal mark. */
    private static Optional<Double> degrees(String text, int limit) {
        String plain = text.replace(',', '.').replace('−', '-');
        Optional<Double> number = Numbers.parse(plain.replace("°", ""));
        if (number.isEmpty()) {
            Matcher parts = SEXAGESIMAL.matcher(plain);
            if (parts.matches() && (limit == 90 ? "NS" : "EW").contains(parts.group(4))) {
                double size = IntStream.rangeClosed(1, 3)
                        .mapToDouble(part ->
                                Double.parseDouble(requireNonNullElse(parts.group(part), "0")) / Math.pow(60, part - 1))
                        .sum();
                number = Optional.of("SW".contains(parts.group(4)) ? -size : size);
            }
        }
        return number.isPresent() && Math.abs(number.get()) <= limit ? number : Optional.empty();
    }

    private @Nullable GeoPoint bad(Row row, int column, String problem) {
        String name = table.columns().get(column);
        notes.badCell(row.line(), name, row.cell(column), problem);
        if (!problem.startsWith("has") && bad++ == 0) {
            firstBad = new FleetFileException(
                    row.line(),
                    name,
                    FleetFileException.quoted(row.cell(column)) + " " + problem
                            + ". Most rows are like it: say what is where with --column.");
        }
        return null;
    }

    /** Throws if most positions were bad, as when the two columns are swapped. Call it after the last row. */
    public void requireMostlySound() {
        if (firstBad != null && bad > placed) {
            throw firstBad;
        }
    }
}
