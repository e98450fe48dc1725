package org.selexor.api.place;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.selexor.api.text.Names;

/** A country is on one continent: Russia and Cyprus count as Europe, Turkey and the Caucasus as Asia. */
public enum Continent {
    AF(
            "Africa",
            "AO BF BI BJ BW CD CF CG CI CM CV DJ DZ EG EH ER ET GA GH GM GN GQ GW KE KM LR LS LY MA MG ML MR MU MW MZ NA NE NG RE RW SC SD SH SL SN SO SS ST SZ TD TG TN TZ UG YT ZA ZM ZW"),
    AN("Antarctica", "AQ BV GS HM TF"),
    AS(
            "Asia",
            "AE AF AM AZ BD BH BN BT CC CN GE HK ID IL IN IO IQ IR JO JP KG KH KP KR KW KZ LA LB LK MM MN MO MV MY NP OM PH PK PS QA SA SG SY TH TJ TL TM TR TW UZ VN YE"),
    EU(
            "Europe",
            "AD AL AT AX BA BE BG BY CH CY CZ DE DK EE ES FI FO FR GB GG GI GR HR HU IE IM IS IT JE LI LT LU LV MC MD ME MK MT NL NO PL PT RO RS RU SE SI SJ SK SM UA VA XK"),
    NA(
            "North America",
            "AG AI AW BB BL BM BQ BS BZ CA CR CU CW DM DO GD GL GP GT HN HT JM KN KY LC MF MQ MS MX NI PA PM PR SV SX TC TT US VC VG VI"),
    OC("Oceania", "AS AU CK CX FJ FM GU KI MH MP NC NF NR NU NZ PF PG PN PW SB TK TO TV UM VU WF WS"),
    SA("South America", "AR BO BR CL CO EC FK GF GY PE PY SR UY VE");

    private final String englishName;
    private final String countries;

    Continent(String englishName, String countries) {
        this.englishName = englishName;
        this.countries = countries;
    }

    /** Reads a two-letter code or an English name. */
    public static Optional<Continent> parse(String text) {
        String folded = Names.fold(text);
        return Stream.of(values())
                .filter(continent -> continent.name().equalsIgnoreCase(folded)
                        || Names.fold(continent.englishName).equals(folded))
                .findFirst();
    }

    public String englishName() {
        return englishName;
    }

    List<String> countryCodes() {
        return List.of(countries.split(" "));
    }
}
