package org.selexor.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selexor.fleet.role.Statuses.Status;

class StatusesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Status       | ✅         | ❌        | OUT_OF_SERVICE
            State        | 🟢        | 🔴 PSU   | OUT_OF_SERVICE
            Status       | 🟢 Free   | 🔴 Busy  | TAKEN
            Asset Status | Spare     | Retired  | OUT_OF_SERVICE
            vm_state     | running   | stopped  | OUT_OF_SERVICE
            Availability | available | reserved | TAKEN
            Condition    | good      | broken   | OUT_OF_SERVICE
            up           | true      | false    | OUT_OF_SERVICE
            down         | no        | yes      | OUT_OF_SERVICE
            locked       | 0         | 1        | TAKEN
            """)
    void marksAndOtherNamesAreUnderstood(String column, String good, String bad, Status status) {
        Fleet fleet = Sample.read("name,%s~a,%s~b,%s".formatted(column, good, bad));

        assertThat(fleet.machines()).extracting(Fleet.Machine::status).containsExactly(Status.IN_SERVICE, status);
        assertThat(fleet.notes()).singleElement().asString().startsWith("1 machine is");
    }

    @Test
    void theStatusOfSomethingElseIsNamedAndNotActedOn() {
        Fleet fleet = Sample.read("name,backup status,patch status,availability~a,ok,ok,99.9%~b,failed,due,95%");

        assertThat(fleet.machines()).allMatch(Fleet.Machine::online);
        assertThat(fleet.notes())
                .containsExactly("The column backup status has \"failed\", but takes no machine out of service."
                        + " If it should, give --column 'status=backup status'.");
    }

    @Test
    void aSpeedUpAndDownIsNoStatus() {
        Fleet fleet = Sample.read("name,up,down~a,1,1~b,0.5,1.5");

        assertThat(fleet.machines()).allMatch(Fleet.Machine::online);
        assertThat(fleet.notes()).isEmpty();
    }
}
