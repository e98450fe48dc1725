package org.selexor.api.place;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.selexor.api.text.Names;

/** An ISO 3166 country, or Kosovo. There is one instance for each. */
public final class CountryCode {
    private static final String ALIASES = """
            AE: UAE, Emirates
            BN: Brunei Darussalam
            BO: Plurinational State of Bolivia
            BQ: Bonaire
            BR: Brasil
            CD: DR Congo, DRC, Democratic Republic of the Congo, Democratic Republic of Congo
            CG: Congo, Republic of the Congo
            CI: Ivory Coast
            CN: PRC, People's Republic of China
            CV: Cabo Verde, Cape Verde
            CZ: Czech Republic, Czechia
            DE: Deutschland
            FK: Falklands
            GB: UK, Britain, Great Britain, England, Scotland, Wales, Northern Ireland
            HK: Hong Kong
            IR: Islamic Republic of Iran, Iran Islamic Republic of
            KP: DPRK
            KR: Korea, Republic of Korea, Korea Republic of
            LA: Lao PDR, Lao People's Democratic Republic
            MD: Republic of Moldova, Moldova Republic of
            MK: Macedonia, North Macedonia
            MM: Myanmar, Burma
            MO: Macao, Macau
            NL: Holland
            PS: Palestine, State of Palestine
            RU: Russian Federation
            SY: Syrian Arab Republic
            SZ: Swaziland, Eswatini
            TL: East Timor
            TR: Turkey, Türkiye
            TZ: United Republic of Tanzania
            US: America, United States of America
            VA: Vatican, Holy See
            VC: Saint Vincent and the Grenadines
            VI: United States Virgin Islands
            XK: XKX, Kosovo
            """;

    private static final Map<String, CountryCode> BY_CODE = new HashMap<>();
    private static final Map<String, String> NAMES = new ConcurrentHashMap<>();

    static {
        for (Continent continent : Continent.values()) {
            continent.countryCodes().forEach(code -> BY_CODE.put(code, new CountryCode(code, continent)));
        }
    }

    /** A lazy holder. The JDK's country names are slow to load, so an exact alpha-2 code is looked up without them. */
    private static final class Spellings {
        static final Map<String, CountryCode> BY_FOLDED = new HashMap<>();

        static {
            Set<String> iso = Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2);
            BY_CODE.forEach((code, country) -> {
                BY_FOLDED.put(spelling(code), country);
                BY_FOLDED.put(spelling(country.englishName()), country);
                if (iso.contains(code)) {
                    BY_FOLDED.put(spelling(new Locale("", code).getISO3Country()), country);
                }
            });
            ALIASES.lines()
                    .forEach(line -> Stream.of(line.substring(3).split(","))
                            .forEach(alias ->
                                    BY_FOLDED.put(spelling(alias), requireNonNull(BY_CODE.get(line.substring(0, 2))))));
        }

        static String spelling(String name) {
            return Names.fold(name.strip()
                    .replace("&", "and")
                    .replaceFirst("(?i)^the\\s+", "")
                    .replaceFirst("(?i)^st\\b", "saint"));
        }
    }

    private final String code;
    private final Continent continent;

    private CountryCode(String code, Continent continent) {
        this.code = code;
        this.continent = continent;
    }

    /** Reads an alpha-2 or alpha-3 code, an English name or a common alias, in any case. */
    public static Optional<CountryCode> parse(String text) {
        CountryCode exact = BY_CODE.get(text);
        return Optional.ofNullable(exact != null ? exact : Spellings.BY_FOLDED.get(Spellings.spelling(text)));
    }

    /** The error message for a text that {@link #parse} rejected. */
    public static String complaint(String text) {
        return "\"" + text + "\" is not a country." + Names.didYouMean(text, englishNames());
    }

    public static List<String> englishNames() {
        return BY_CODE.values().stream().map(CountryCode::englishName).sorted().toList();
    }

    /** The alpha-2 code. */
    public String code() {
        return code;
    }

    public String englishName() {
        return NAMES.computeIfAbsent(code, unused -> new Locale("", code).getDisplayCountry(Locale.ENGLISH));
    }

    public Continent continent() {
        return continent;
    }

    @Override
    public String toString() {
        return code;
    }
}
