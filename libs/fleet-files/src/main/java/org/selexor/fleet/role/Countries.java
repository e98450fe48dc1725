package org.selexor.fleet.role;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.selexor.api.place.CountryCode;
import org.selexor.api.text.Names;
import org.selexor.fleet.table.Cells;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Role;
import org.selexor.fleet.table.Table;
import org.selexor.fleet.table.Table.Row;

/** Reads the country of each row, and tells a column of countries by its values. */
public final class Countries {
    /** Codes that address databases use for "somewhere", and those of countries that are gone. */
    private static final Set<String> NO_COUNTRY =
            Set.of("A1", "A2", "AP", "EU", "O1", "XX", "ZZ", "AN", "CS", "SU", "YU");

    /** The codes that are also those of a US state, a Canadian province or a continent, or a plain word. */
    private static final Set<String> DOUBTFUL = Set.of(
            "AL AR AZ CA CO DE GA ID IL IN KY LA MA MD ME MN MO MS MT NC NE PA SC SD TN VA NL NU PE SK YT AF AS NA SA PR GU VI NO"
                    .split(" ", -1));

    private static final Pattern PLACES = Pattern.compile(
            "(.*[ _.-])?(location|loc|place|site|region|city|town|geo|where|pop|dc|data.?cent(er|re)|standort)(.?name)?");
    private static final int PLACES_LOOKED_AT = 50;

    private final Table table;
    private final List<Integer> columns;
    private final ReadWarnings notes;
    private final boolean ofPlaces;
    private final Map<String, Optional<Place>> parsed = new HashMap<>();
    private final Map<String, Optional<String>> cities = new HashMap<>();
    private int sound;
    private int bad;
    private @Nullable FleetFileException firstBad;

    public Countries(Table table, Roles roles, ReadWarnings notes) {
        this.table = table;
        this.columns = roles.of(Role.COUNTRY);
        this.notes = notes;
        this.ofPlaces = roles.hasCountriesInPlaces();
    }

    static boolean isOne(String text) {
        return CountryCode.parse(text).isPresent();
    }

    static boolean hasTheNameOfOne(String folded) {
        return folded.matches(
                "cca[23]|iso3166(1)?(alpha[23])?|iso(a|alpha)[23]|country(id|abbr|short|long|(iso|alpha|a)[23]|isocode)");
    }

    /**
     * Whether a column holds countries. Nearly all its values must be countries. Unless its name suggests countries,
     * there must be several, and at least one that could be nothing else.
     */
    static boolean areThese(String name, Map<String, Integer> counts) {
        boolean suggestive = name.matches(".*(country|nation).*|land|pays|país|pais|iso");
        boolean somethingElse =
                !suggestive && name.matches(".*(state|province|lang|locale|status|name|host|owner|user).*");
        if (counts.isEmpty() || counts.size() > 1_000 || somethingElse) {
            return false;
        }
        Predicate<String> candidate = text -> text.length() < 60
                && Character.isLetter(text.charAt(0))
                && (suggestive || text.length() > 3 || text.equals(text.toUpperCase(Locale.ROOT)))
                && isOne(text);
        var countries = new ArrayList<String>();
        int others = 0;
        for (String text : counts.keySet()) {
            if (candidate.test(text)) {
                countries.add(text);
            } else if (10 * ++others > counts.size()) {
                return false;
            }
        }
        long sure = countries.stream().filter(text -> !DOUBTFUL.contains(text)).count();
        return suggestive || (sure > 0 && countries.size() >= (countries.get(0).length() > 3 ? 2 : 3));
    }

    /** Whether a column's name and most of its values are those of places, such as "Paris, France". */
    static boolean areInPlaces(Table table, int column) {
        if (!PLACES.matcher(table.columns().get(column)).matches()) {
            return false;
        }
        int balance = 0;
        boolean certain = false;
        for (Map.Entry<String, Integer> value :
                table.counts(column).entrySet().stream().limit(PLACES_LOOKED_AT).toList()) {
            Optional<Place> place = Place.parse(value.getKey());
            balance += place.isPresent() ? value.getValue() : -value.getValue();
            certain |= place.filter(Place::certain).isPresent();
        }
        return certain && balance >= 0;
    }

    /**
     * The row's country, or null if it is unknown or two columns disagree. A cell that names no country is reported
     * only if no other column names one.
     */
    public @Nullable CountryCode of(Row row) {
        CountryCode found = null;
        int foundIn = -1;
        int unread = -1;
        for (int column : columns) {
            String text = row.cell(column);
            CountryCode country = Cells.isMissing(text)
                    ? null
                    : parse(text).map(Place::country).orElse(null);
            if (country == null) {
                unread = unread < 0 && !Cells.isMissing(text) ? column : unread;
            } else if (found == null) {
                found = country;
                foundIn = column;
            } else if (!found.equals(country)) {
                notes.badCell(
                        row.line(),
                        table.columns().get(foundIn),
                        row.cell(foundIn),
                        "disagrees with the column " + table.columns().get(column));
                return null;
            }
        }
        sound += found == null ? 0 : 1;
        if (found == null && unread >= 0) {
            complain(row, unread);
        }
        return found;
    }

    /** The city that stands beside the country in its cell. */
    public @Nullable String cityOf(Row row) {
        for (int column : columns) {
            Optional<String> city =
                    cities.computeIfAbsent(row.cell(column), text -> parse(text).map(Place::city));
            if (city.isPresent()) {
                return city.get();
            }
        }
        return null;
    }

    private Optional<Place> parse(String text) {
        return parsed.computeIfAbsent(text, this::read);
    }

    /** Parses a cell. In a column of places, a bare CA or Georgia may be a state, so it is not taken as a country. */
    private Optional<Place> read(String text) {
        return ofPlaces
                ? Place.parse(text)
                : named(text)
                        .map(country -> new Place(country, List.of(), false, true))
                        .or(() -> Place.parse(text)
                                .filter(place -> Regions.countriesWith(text).isEmpty()));
    }

    static Optional<CountryCode> named(String text) {
        return NO_COUNTRY.contains(text.toUpperCase(Locale.ROOT)) ? Optional.empty() : CountryCode.parse(text);
    }

    private void complain(Row row, int column) {
        String text = row.cell(column);
        String name = table.columns().get(column);
        if (NO_COUNTRY.contains(text.toUpperCase(Locale.ROOT))) {
            notes.add(FleetFileException.quoted(text) + " is the code of no country, and was read as unknown.");
            return;
        }
        notes.badCell(row.line(), name, text, ofPlaces ? "names no one country" : "is not a country");
        if (!ofPlaces && bad++ == 0) {
            firstBad = new FleetFileException(
                    row.line(),
                    name,
                    FleetFileException.quoted(text) + " is not a country."
                            + Names.didYouMean(text, CountryCode.englishNames())
                            + " Nor is most of the column. If it holds something else, give --column country=");
        }
    }

    /** Throws if most values were not countries. Call it after the last row. */
    public void requireMostlySound() {
        if (firstBad != null && bad > sound) {
            throw firstBad;
        }
    }
}
