package org.selexor.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.fleet.table.ReadOptions;

class TablesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,192.0.2.1,active~b,192.0.2.2,active",
                "a,https://a.test/,x~b,https://b.test/,y",
                "a;Oslo;5201~b;Lima;80",
                "| | |~|-|-|~|a|192.0.2.1|~|b|192.0.2.2|"
            })
    void aFileWithNoHeaderKeepsItsFirstMachine(String text) {
        Fleet fleet = Sample.read(text);

        assertThat(Sample.values(fleet, "column 1")).containsExactly("a", "b");
        assertThat(fleet.notes().get(0)).contains("looks like a machine and no header");
    }

    @ParameterizedTest
    @ValueSource(strings = {"box,2024,2025~a,1,2~b,3,4", "name,1,2~a,1,2~b,3,4", "box,192.0.2.9~a,open~b,shut"})
    void aHeaderMayHaveNumbersInIt(String text) {
        assertThat(Sample.read(text).machines()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Our lab~We have two boxes~## alpha~- 16 GB~## beta~- 32 GB",
                "Our lab~=======~alpha has 16 GB~beta has 32 GB"
            })
    void aPageWithNoTableIsRefused(String text) {
        assertThatThrownBy(() -> Sample.read(text)).hasMessageContaining("a page of text");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            <pre><code>x1</code></pre> ¦ x1
            <a href="y">x1</a>         ¦ x1
            <del>8 GB</del> 16 GB      ¦ 16 GB
            16 GB[^2]                  ¦ 16 GB
            16 GB<sup>2</sup>          ¦ 16 GB
            *spare*                    ¦ spare
            40 ms 🚀                   ¦ 40 ms
            ❌ No                       ¦ No
            :x:                        ¦ ❌
            <unset>                    ¦ <unset>
            gpu_a_1                    ¦ gpu_a_1
            """)
    void markupIsNoPartOfAValue(String cell, String value) {
        assertThat(Sample.values(Sample.read("|name|note|~|-|-|~|a|" + cell + "|"), "note"))
                .containsExactly(value);
    }

    @Test
    void aHeadingOrAStruckRowInsideATableIsNoMachine() {
        Fleet fleet = Sample.read("|name|ram|os|~|-|-|-|~|**Compute**| | |~|**a**|8|bsd|~|<s>b</s>|8|bsd|");

        assertThat(Sample.labels(fleet)).containsExactly("a");
        assertThat(fleet.notes())
                .containsExactly("Line 3 was skipped as a heading.", "Line 5 is struck out, and was skipped.");
    }

    @Test
    void aRowThatNamesARangeOfMachinesGetsAWarning() {
        assertThat(Sample.read("name,cores~head,8~n[01-16],64").notes())
                .containsExactly(
                        "It has rows that name several machines, such as \"n[01-16]\" on line 3. Each row counts as one.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nodes", "# of nodes", "number of servers", "node count"})
    void aRowThatCountsMachinesGetsAWarning(String column) {
        assertThat(Sample.read("name,%s~thin,40~fat,2".formatted(column)).notes())
                .containsExactly("Each row is one machine, whatever the column " + column + " says.");
    }

    @Test
    void aStarReadsEveryTable() {
        byte[] page = "# East\n|name|ram|\n|-|-|\n|a|8|\n\n# West\n|os|name|\n|-|-|\n|bsd|b|".getBytes(UTF_8);
        Fleet fleet = Sample.read(page, Sample.choosing("*"));

        assertThatThrownBy(() -> Sample.read(page, ReadOptions.NONE))
                .hasMessageContaining("--list '*' reads together.");
        assertThat(Sample.labels(fleet)).containsExactly("a", "b");
        assertThat(Sample.values(fleet, "list")).containsExactly("East", "West");
        assertThat(Sample.values(fleet, "ram")).containsExactly("8", null);
    }

    @Test
    void theRefusalOfListsSideBySideGivesThePathToAllOfThem() {
        byte[] yaml = """
                world:
                  north: {FI: {mirrors: [{name: a}]}, IS: {mirrors: [{name: b}]}}
                  south: {CL: {mirrors: [{name: c}]}}
                """.getBytes(UTF_8);

        assertThatThrownBy(() -> Sample.read(yaml, ReadOptions.NONE))
                .hasMessageContaining("--list 'world.*.*.mirrors' reads together.");
        assertThat(Sample.read(yaml, Sample.choosing("world.*.*.mirrors")).machines())
                .extracting(
                        machine -> machine.node().label() + " " + machine.node().country())
                .containsExactly("a FI", "b IS", "c CL");
    }
}
