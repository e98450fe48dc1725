package org.selexor.gazetteer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.selexor.api.place.CountryCode;

class GazetteerTest {
    @Test
    void findsTheLargestCityOfANameFirst() {
        assertThat(Gazetteer.named("london"))
                .extracting(city -> city.country().code())
                .startsWith("GB", "CA");
        assertThat(Gazetteer.find(CountryCode.parse("BR").orElseThrow(), "SAO PAULO")
                        .orElseThrow()
                        .point()
                        .latitude())
                .isCloseTo(-23.55, within(0.1));
        assertThat(Gazetteer.named("New York").get(0).name()).isEqualTo("New York City");
        assertThat(Gazetteer.named("Nowhere at all")).isEmpty();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/org/selexor/api/place/city-names.tsv", delimiter = '\t')
    void eachOtherNameFindsItsCityFirst(ArgumentsAccessor row) {
        assertThat(row.toList().subList(2, row.size()))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(Gazetteer.named((String) name).get(0))
                        .extracting(city -> city.country().code(), City::name)
                        .containsExactly(row.get(0), row.get(1)));
    }
}
