package org.selexor.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlacesTest {
    private static List<String> places(Fleet fleet) {
        return fleet.machines().stream()
                .map(machine -> machine.node().country() + " " + machine.node().city())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Paris, France             | FR Paris
            Smallbrook, Norway        | NO Smallbrook
            Hall 4, Lyon, France      | FR Lyon
            Chile                     | CL null
            Korea, Republic of        | KR null
            Hong Kong, China          | HK null
            Japan (Osaka)             | JP Osaka
            Spain - Madrid            | ES Madrid
            Europe (Ireland)          | IE null
            🇵🇹 Porto                 | PT Porto
            Oregon, USA               | US null
            New York, NY              | US New York
            Washington, DC            | US Washington
            Austin, TX 78701          | US Austin
            Denver, CO, USA           | US Denver
            Sacramento, CA            | US Sacramento
            Calgary, CA               | CA Calgary
            Leipzig, DE               | DE Leipzig
            Wilmington, DE            | US Wilmington
            Savannah, Georgia         | US Savannah
            Tbilisi, Georgia          | GE Tbilisi
            Perth, WA                 | AU Perth
            Smallbrook, FI            | FI Smallbrook
            Smallbrook, CA            | null null
            Richmond, CA              | null null
            Bern, BE                  | null null
            Georgia                   | null null
            CA                        | null null
            Italy, Spain              | null null
            Anycast                   | null null
            """)
    void aLocationGivesItsCountryAndCityOrAWarning(String location, String place) {
        Fleet fleet = Sample.read("name;location~a;Oslo, Norway~b;Lima, Peru~c;" + location);

        assertThat(places(fleet)).containsExactly("NO Oslo", "PE Lima", place);
        assertThat(Sample.values(fleet, "location")).endsWith(location);
        assertThat(fleet.notes().get(0)).startsWith("The column location was taken as the country");
        assertThat(fleet.notes()).hasSize(place.equals("null null") ? 2 : 1);
    }

    @Test
    void aCityOrACountryColumnMayHoldBoth() {
        Fleet cities = Sample.read("name;city~a;Oslo, NO~b;Denver, CO, USA");

        assertThat(places(cities)).containsExactly("NO Oslo", "US Denver");
        assertThat(Sample.values(cities, "state")).containsOnlyNulls();
        assertThat(places(Sample.read("name;country~a;Norway (NO)~b;🇵🇪~c;Japan (Osaka)~d;Georgia~e;Texas")))
                .containsExactly("NO null", "PE null", "JP Osaka", "GE null", "null null");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name;location~a;Office, HR~b;Basement, IT",
                "name;location~a;Rack 1, top~b;Rack 2~c;Oslo, Norway",
                "name;owner~a;Lee, Jordan~b;Smith, Chad"
            })
    void roomsAndPeopleAreNoPlaces(String text) {
        Fleet fleet = Sample.read(text);

        assertThat(places(fleet)).containsOnly("null null");
        assertThat(fleet.notes()).isEmpty();
    }
}
