package org.selexor.fleet.role;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.api.place.CountryCode;
import org.selexor.fleet.table.Cells;
import org.selexor.gazetteer.City;
import org.selexor.gazetteer.Gazetteer;

/**
 * What one cell says of where a machine is: "Paris, France", "Dallas, TX", "Japan (Tokyo)" or a flag.
 *
 * @param towns the parts that may be its city
 * @param townFirst whether the cell begins with one of them and a comma
 * @param certain false if the country comes only from a code after an unknown town, as in "Office, HR"
 */
record Place(CountryCode country, List<String> towns, boolean townFirst, boolean certain) {
    private static final int MAX_LENGTH = 120;

    /** How many times larger than its namesakes abroad a city must be to count as the one that is meant. */
    private static final int DOMINANCE = 3;

    private static final int FLAG_LETTER_A = 0x1F1E6;
    private static final Pattern FLAG = Pattern.compile("[\\x{1F1E6}-\\x{1F1FF}]{2}");
    private static final Pattern SEPARATOR = Pattern.compile("[,()]| [-–—/] ");
    private static final Pattern POSTCODE = Pattern.compile("(?<=\\b[A-Z]{2}) \\d{4,5}$");
    private static final Pattern NO_TOWN = Pattern.compile(
            "(?i).*\\d.*|.*\\b(europe|asia|africa|america|oceania|pacific|east|west|north|south|central|coast)");

    /** Parses a place. The result is empty unless the text fits exactly one country. */
    static Optional<Place> parse(String text) {
        if (text.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        Matcher flag = FLAG.matcher(text);
        Optional<CountryCode> flagged = flag.find() ? countryOfFlag(flag.group()) : Optional.empty();
        String words = Cells.trim(POSTCODE.matcher(flag.replaceAll("")).replaceFirst(""));
        // A country's own name can have a comma: "Korea, Republic of".
        List<String> parts = words.contains(",") && Countries.isOne(words)
                ? List.of(words)
                : SEPARATOR
                        .splitAsStream(words)
                        .map(Cells::trim)
                        .filter(part -> !part.isEmpty())
                        .toList();
        List<String> towns = parts.stream().filter(part -> isATown(part, parts)).toList();
        boolean townFirst = !towns.isEmpty() && words.startsWith(towns.get(0) + ",");
        if (flagged.isPresent() || parts.isEmpty()) {
            return flagged.map(country -> new Place(country, towns, townFirst, true));
        }

        List<String> ends = Stream.of(parts.get(0), parts.get(parts.size() - 1))
                .filter(end -> !towns.contains(end))
                .toList();
        Set<CountryCode> possible = countriesOfAll(ends);
        if (possible.size() == 1 && !ends.stream().allMatch(Place::isACode)) {
            CountryCode country = possible.iterator().next();
            return Optional.of(new Place(country, towns, townFirst, true));
        }
        return possible.isEmpty() || parts.size() == 1 ? Optional.empty() : byItsCity(possible, towns, townFirst);
    }

    /**
     * Lets the city decide what a code means: CA is California after Los Angeles and Canada after Toronto, and BE after
     * Bern is not Belgium.
     */
    private static Optional<Place> byItsCity(Set<CountryCode> possible, List<String> towns, boolean townFirst) {
        List<City> known =
                towns.stream().flatMap(town -> Gazetteer.named(town).stream()).toList();
        if (known.isEmpty()) {
            return possible.stream()
                    .findFirst()
                    .filter(country -> possible.size() == 1)
                    .map(country -> new Place(country, towns, townFirst, false));
        }
        List<City> fitting =
                known.stream().filter(city -> possible.contains(city.country())).toList();
        return fitting.stream()
                .filter(city -> fitting.stream()
                        .allMatch(other -> other.country().equals(city.country())
                                || city.population() >= DOMINANCE * other.population()))
                .findFirst()
                .map(city -> new Place(city.country(), towns, townFirst, true));
    }

    /**
     * The city, found on demand since that loads the gazetteer. A name that the gazetteer lacks counts only if it comes
     * first, before a comma.
     */
    @Nullable
    String city() {
        String expected = townFirst && !NO_TOWN.matcher(towns.get(0)).matches() ? towns.get(0) : null;
        if (expected != null && towns.size() == 1) {
            return expected;
        }
        return towns.stream()
                .filter(town -> Gazetteer.find(country, town).isPresent())
                .findFirst()
                .orElse(expected);
    }

    private static boolean isATown(String part, List<String> parts) {
        boolean leads = parts.size() > 1 && parts.get(0).equals(part);
        return countriesOf(part).isEmpty()
                || (leads && part.equalsIgnoreCase("New York"))
                || (leads && part.equalsIgnoreCase("Washington") && parts.get(1).matches("D\\.?C\\.?"));
    }

    /** The countries that fit all the names. Hong Kong and Macao keep their own codes even when China follows. */
    private static Set<CountryCode> countriesOfAll(List<String> names) {
        if (names.isEmpty()) {
            return Set.of();
        }
        Set<CountryCode> possible = countriesOf(names.get(0));
        if (!names.get(0).matches("(?i)hong kong|maca[ou]")) {
            names.forEach(name -> possible.retainAll(countriesOf(name)));
        }
        return possible;
    }

    /** The countries that have that name or code, or have a state with it. */
    private static Set<CountryCode> countriesOf(String name) {
        var countries = new HashSet<CountryCode>();
        if (name.length() > 3 || name.equals(name.toUpperCase(Locale.ROOT))) {
            countries.addAll(Regions.countriesWith(name));
            Countries.named(name).ifPresent(countries::add);
        }
        return countries;
    }

    /** Whether the name is only a code. US, USA, UK and UAE count as names. */
    private static boolean isACode(String name) {
        return name.length() <= 3 && !name.matches("USA?|UK|UAE");
    }

    private static Optional<CountryCode> countryOfFlag(String flag) {
        int[] letters =
                flag.codePoints().map(letter -> letter - FLAG_LETTER_A + 'A').toArray();
        return Countries.named(new String(letters, 0, letters.length));
    }
}
