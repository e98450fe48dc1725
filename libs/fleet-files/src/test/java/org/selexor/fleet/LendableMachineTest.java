package org.selexor.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selexor.fleet.table.ReadOptions;

class LendableMachineTest {
    private static List<LendableMachine> read(String rows) throws IOException {
        var csv = new ByteArrayInputStream(rows.replace('/', '\n').getBytes(UTF_8));
        return LendableMachine.allOf("lab", FleetFile.read("lab", csv, ReadOptions.NONE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,name,host/7,a,a.test/8,b,b.test | 7x1 8x1
            name,host,slots/a,a.test,/b,b.test,4 | ax1 bx4
            host,os/a.test,linux/b.test,bsd | a.testx1 b.testx1
            """)
    void aMachineGoesByItsIdElseItsNameElseItsHost(String rows, String identitiesAndSlots) throws IOException {
        assertThat(read(rows))
                .extracting(machine -> machine.identity() + "x" + machine.slots())
                .containsExactly(identitiesAndSlots.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            os,cores/linux,4/bsd,8 | has no id, name or host
            name,os/a,linux/a,bsd | two machines are called "a"
            name,slots/a,0/b,1 | a has "0" slots
            name,slots/a,many/b,1 | a has "many" slots
            """)
    void aFileThatLeasesCannotGoByIsRefused(String rows, String problem) {
        assertThatThrownBy(() -> read(rows)).hasMessageContaining(problem);
    }
}
