package org.selexor.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.Distance;
import org.selexor.api.place.DistanceBand;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.rule.Range;
import org.selexor.api.text.Names;

class PlacesTest {
    @ParameterizedTest
    @CsvSource({
        "US,US",
        "usa,US",
        "the U.S.,US",
        "United States,US",
        "UK,GB",
        "NA,NA",
        "Viet Nam,VN",
        "cote d'ivoire,CI",
        "Bosnia and Herzegovina,BA",
        "Saint Lucia,LC",
        "Kosovo,XK",
        "DEU,DE"
    })
    void readsCodesNamesAndAliases(String text, String code) {
        assertThat(CountryCode.parse(text).orElseThrow().code()).isEqualTo(code);
    }

    @Test
    void knowsEveryIsoCountryByCodeAndName() {
        for (String code : Locale.getISOCountries()) {
            CountryCode country = CountryCode.parse(code).orElseThrow();
            assertThat(CountryCode.parse(country.englishName())).contains(country);
        }
    }

    @Test
    void suggestsACountryForASlip() {
        assertThat(CountryCode.parse("Germny")).isEmpty();
        assertThat(CountryCode.complaint("Germny")).isEqualTo("\"Germny\" is not a country. Did you mean Germany?");
        assertThat(CountryCode.complaint("Atlantis")).isEqualTo("\"Atlantis\" is not a country.");
    }

    @ParameterizedTest
    @CsvSource({"São Paulo,SAO  PAULO", "Łódź,Lodz", "İstanbul,istanbul", "Gießen,Giessen", "St. Louis,st louis"})
    void spellingsOfACityAreOneCity(String one, String other) {
        assertThat(Names.fold(one)).isEqualTo(Names.fold(other));
    }

    @ParameterizedTest
    @CsvSource({"500,500", "500km,500", "'1,000 KM',1000", "250 m,0.25", "100mi,160.9344", "infinity,Infinity"})
    void readsDistances(String text, double kilometres) {
        assertThat(Distance.parse(text).orElseThrow().kilometres()).isCloseTo(kilometres, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "km", "-1", "NaN", "1,5", "5d", "5 furlongs"})
    void refusesWhatIsNoDistance(String text) {
        assertThat(Distance.parse(text)).isEmpty();
    }

    @Test
    void boundsAreInclusive() {
        var west = new GeoPoint(0, 179.5);
        var east = new GeoPoint(0, -179.5);
        double oneDegree = Math.toRadians(1) * 6371.0088;

        assertThat(west.distanceTo(east).kilometres()).isCloseTo(oneDegree, within(1e-9));
        assertThat(new DistanceBand(new Range(oneDegree, oneDegree), false).admits(west, east))
                .isTrue();
        assertThat(new DistanceBand(new Range(0, oneDegree - 1e-6), false).admits(west, east))
                .isFalse();
        assertThat(new DistanceBand(new Range(0, 0), false).admits(west, west)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"64497", "AS64497", "as 64497", "64,497", "64\u00a0497", "64497.0"})
    void anAsnIsTheSameHoweverItIsWritten(String written) {
        assertThat(Attribute.ASN.plainKey(written)).isEqualTo("64497");
    }
}
