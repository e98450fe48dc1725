package org.selexor.fleet;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selexor.api.place.GeoPoint;

class TypingTest {
    /** The cells are between spaced slashes. */
    private static Fleet column(char delimiter, String name, String cells) {
        List<String> values = List.of(cells.split(" / ", -1));
        return Sample.read("id" + delimiter + name
                + IntStream.range(0, values.size())
                        .mapToObj(row -> "~m" + row + delimiter + '"' + values.get(row) + '"')
                        .collect(joining()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', commentCharacter = '§', textBlock = """
            cores # 8 / 16 / 1,024 # number
            rack # 1 / 2 / 3 # text
            code # 007 / 120 # text
            ram # 128 GB / 64GB / 32 # quantity:GB
            ram # 128 GB / 1 TB # quantity:bytes
            memory # 16384000Ki / 8192000Ki # quantity:bytes
            ram # 64G / 128G # quantity:gb
            RAM (GiB) # 64 / 128 # quantity:gib
            ram_mb # 4096 / 8192 # quantity:mb
            uplink # 10 Gb / 25G / 1 Gbps # quantity:gbps
            cpu # 200m / 2 # quantity:cores
            clock # 2.4GHz / 800 MHz # quantity:frequency
            radio # 4G / 5G # text
            kernel # 6.1 / 6.10 # version
            agent # v1.9 / 1.30.2-rc1 # version
            bmc # 10.0.0.1 / 10.100.200.250 # text
            bought # 21.12.2026 / 01.02.2025 # text
            ecc # yes / No / TRUE # boolean
            spare # x /  / X # boolean
            axis # x / y # text
            pdus # 1,2 / 3,4 # list:,;|
            certs # HIPAA, SOC 2 / SOC 2 / PCI, HIPAA # list:,;|
            compliance # HIPAA, SOC 2 / HIPAA # list:,;|
            kit # a|b / c # list:,;|
            kit # ['a', 'b'] / [] # list:,;|
            vendor # Acme, Inc. / Acme / Rede, Ltda # text
            contact # Doe, Jane / Roe, Jim # text
            """)
    void aColumnsTypeIsInferredFromItsNameAndValues(String name, String cells, String type) {
        assertThat(column(',', name, cells).columns().get(1).type()).hasToString(type);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', commentCharacter = '§', textBlock = """
            ; # 1.000,5 / 2 500 / 100 # 1000.5 / 2500 / 100
            ; # 1,5 GB / 1.024 GB # 1.5 GB / 1024 GB
            ; # 0.5 / 1.500 # 0.5 / 1.500
            ; # 1'000 / −2,5 # 1000 / -2.5
            , # 1,000.5 / 2 500 # 1,000.5 / 2500
            , # 0,5 / 1.250 # 0.5 / 1250
            """)
    void numbersAreReadByTheFilesOwnConvention(char delimiter, String cells, String plain) {
        assertThat(Sample.values(column(delimiter, "load", cells), "load")).containsExactly(plain.split(" / ", -1));
    }

    @Test
    void whereNothingProvesTheDecimalMarkItSaysWhatItAssumed() {
        assertThat(column(';', "load", "1.500 / 2").notes())
                .singleElement()
                .asString()
                .contains("1.500 was read as 1500", "--type load=number:.");
        assertThat(Sample.read("id;load;lat;lon~a;1.500;48,86;2,35").notes()).isEmpty();
    }

    @Test
    void aBlankIsKnownOnlyInAListOrAColumnOfTicks() {
        Fleet fleet = Sample.read("id,tags,spare,ecc,gpu~a,usb,x,yes,T4~b,,,,~c,n/a,,no,");

        assertThat(fleet.machines().get(1).node().attributes()).isEqualTo(Map.of("tags", "", "spare", ""));
        assertThat(Sample.values(fleet, "tags")).containsExactly("usb", "", null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', commentCharacter = '§', textBlock = """
            status # Active / down (PSU) / In use / idle+drain / Not ready / not in use / Out of service / In maintenance # 0 2 1 2 2 0 2 2
            state # idle / busy / planned # 0 1 2
            state # OK / ON / NO / CA # 0 0 0 0
            enabled # 1 / 0 / yes / FALSE # 0 2 0 2
            active # x /  / X # 0 2 0
            disabled # true / false # 2 0
            """)
    void aStatusColumnTakesMachinesOutOfService(String name, String cells, String expected) {
        assertThat(column(',', name, cells).machines().stream()
                        .map(machine -> machine.taken() ? "1" : machine.online() ? "0" : "2")
                        .collect(joining(" ")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', commentCharacter = '§', textBlock = """
            where # DE / FR / JP # DE
            where # Germany / France # DE
            region # DE / CA / GA #
            arch # ARM / ARM #
            country_id # 49 / 33 #
            """)
    void aCountryIsFoundByItsValues(String name, String cells, String first) {
        assertThat(Objects.toString(
                        column(',', name, cells).machines().get(0).node().country(), null))
                .isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            commentCharacter = '§',
            value = {
                "loc#48.5,2.25",
                "where#(48.500, 2.250)",
                "lonlat#2.25 48.5",
                "geo#POINT(2.25 48.5)",
                "gps#48.5°N, 2.25°E"
            })
    void aPositionIsFoundInOneCell(String name, String cell) {
        assertThat(column(',', name, cell).machines().get(0).node().point()).isEqualTo(new GeoPoint(48.5, 2.25));
    }

    @Test
    void portsMayBeRanges() {
        assertThat(column(',', "port", "5200-5202, 80").machines().get(0).ports())
                .containsExactly(5200, 5201, 5202, 80);
        assertThat(column(',', "port", "/dev/ttyUSB0").machines().get(0).ports())
                .isNull();
    }

    @Test
    void totalsAreSkippedAndACompanyOfThatNameIsNot() {
        assertThat(Sample.read("name,cores~a,8~b,16~,24").machines()).hasSize(2);
        assertThat(Sample.read("name,site,cores~a,x,8~Subtotal,,8~b,y,16~Grand total:,,24")
                        .machines())
                .hasSize(2);
        assertThat(Sample.read("owner,site,cores~Total,Paris,8~b,y,16").machines())
                .hasSize(2);
    }

    @Test
    void secretsAreDropped() {
        Fleet fleet = Sample.read("""
                [{"id": "a", "ipmi": {"password": "s3cret"}, "apiToken": "s3cret", "db": "postgres://u:s3cret@h/d", "bypass": "on", "pass_rate": 99,
                  "env": [{"name": "SECRET_KEY", "value": "s3cret"}], "users": [{"name": "root", "pass": "s3cret"}],
                  "key": {"__ansible_vault": "s3cret"}, "password_login": false}]""");

        assertThat(fleet.summary() + " " + fleet.machines()).doesNotContain("s3cret");
        assertThat(fleet.machines().get(0).node().attributes())
                .containsKeys("bypass", "pass_rate", "password_login", "users");
        assertThat(fleet.notes()).singleElement().asString().endsWith("ipmi.password, apitoken, users.pass, db, key.");
    }

    @Test
    void aColumnOfSmallNumbersCalledPortsMayCountThem() {
        assertThat(Sample.read("name,Ports~sw1,24~sw2,48")
                        .machines()
                        .get(1)
                        .node()
                        .attributes())
                .containsEntry("ports", "48");
    }

    @Test
    void aColumnCalledBoardIsTheNameOnlyIfNoValueRepeats() {
        assertThat(Sample.read("board,rack~ash,r1~elm,r1")
                        .machines()
                        .get(1)
                        .node()
                        .label())
                .isEqualTo("elm");
        assertThat(Sample.read("board,rack~rpi4,r1~rpi4,r2")
                        .machines()
                        .get(1)
                        .node()
                        .label())
                .isNotEqualTo("rpi4");
    }
}
