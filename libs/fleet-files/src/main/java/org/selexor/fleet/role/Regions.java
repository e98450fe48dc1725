package org.selexor.fleet.role;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.selexor.api.place.CountryCode;
import org.selexor.api.text.Names;

/** The states and provinces that people write after a city in place of its country. */
final class Regions {
    private static final Map<String, String> BY_COUNTRY = Map.of("US", """
            AL Alabama, AK Alaska, AZ Arizona, AR Arkansas, CA California, CO Colorado, CT Connecticut, DE Delaware,
            DC District of Columbia, FL Florida, GA Georgia, HI Hawaii, ID Idaho, IL Illinois, IN Indiana, IA Iowa, KS Kansas,
            KY Kentucky, LA Louisiana, ME Maine, MD Maryland, MA Massachusetts, MI Michigan, MN Minnesota, MS Mississippi,
            MO Missouri, MT Montana, NE Nebraska, NV Nevada, NH New Hampshire, NJ New Jersey, NM New Mexico, NY New York,
            NC North Carolina, ND North Dakota, OH Ohio, OK Oklahoma, OR Oregon, PA Pennsylvania, RI Rhode Island,
            SC South Carolina, SD South Dakota, TN Tennessee, TX Texas, UT Utah, VT Vermont, VA Virginia, WA Washington,
            WV West Virginia, WI Wisconsin, WY Wyoming""", "CA", """
            AB Alberta, BC British Columbia, MB Manitoba, NB New Brunswick, NL Newfoundland and Labrador, NS Nova Scotia,
            ON Ontario, PE Prince Edward Island, QC Quebec, SK Saskatchewan""", "AU", """
            ACT Australian Capital Territory, NSW New South Wales, NT Northern Territory, QLD Queensland, SA South Australia,
            TAS Tasmania, VIC Victoria, WA Western Australia""");

    private static final Map<String, Set<CountryCode>> BY_FOLDED = new HashMap<>();

    static {
        BY_COUNTRY.forEach((country, regions) -> {
            for (String region : regions.split(",\\s+", -1)) {
                for (String spelling : List.of(region.split(" ", 2))) {
                    BY_FOLDED
                            .computeIfAbsent(Names.fold(spelling), first -> new HashSet<>())
                            .add(CountryCode.parse(country).orElseThrow());
                }
            }
        });
    }

    private Regions() {}

    /** The countries that have a region of that name or code. */
    static Set<CountryCode> countriesWith(String region) {
        return BY_FOLDED.getOrDefault(Names.fold(region), Set.of());
    }
}
