package org.selexor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selexor.model.Json;

/** Small invented files with model-labelled results, through the whole command. */
class InventoryCasesTest {
    private static final Path CASES = Path.of("src/test/resources/cases");

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String... arguments) {
        out.getBuffer().setLength(0);
        err.getBuffer().setLength(0);
        return Selexor.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
    }

    private int plan(String file, String sentence, String... options) {
        return run(Stream.concat(
                        Stream.of(
                                "plan",
                                sentence,
                                "--budget=60",
                                "--fleet",
                                CASES.resolve(file).toString()),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    /** Several seeds, since a misread file can give the right machines by chance. */
    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            small-lab.csv | 2 machines with gpu A100 | 1 | | 3 machines are out of service
            small-lab.csv | 8 machines; partial | 1 | rpi-01 rpi-02 gpu-01 gpu-03 srv-01 | 1 with status "maintenance"
            small-lab.csv | 3 machines with ram at least 64 GB | 0 | gpu-01 gpu-03 srv-01 |
            small-lab.csv | 3 machines with at least 64GiB of ram | 0 | gpu-01 gpu-03 srv-01 |
            small-lab.csv | 1 machine with ram between 0.25 and 0.3 TB | 0 | gpu-03 |
            small-lab.csv | 1 machine with ram 4 GB | 0 | rpi-02 |
            small-lab.csv | 8 machines with kernel at least 6.2; partial | 1 | rpi-02 gpu-01 srv-01 |
            small-lab.csv | 2 machines with labels cuda | 0 | gpu-01 gpu-03 |
            small-lab.csv | 2 machines with name rpi-* | 0 | rpi-01 rpi-02 |
            prices.csv | 2 machines with better ram than n04 | 0 | n05 n06 |
            prices.csv | 2 machines with lower price than n03 | 0 | n01 n02 |
            numbers.csv | 2 nodes with at least 2 gpus | 0 | c d |
            numbers.csv | 2 nodes with at most 8 cores | 0 | a b |
            numbers.csv | 1 node with 1 gpu | 0 | b |
            numbers.csv | 1 node with no gpus | 0 | a |
            versions.csv | 1 node with version at least 1.29 | 0 | newest |
            versions.csv | 2 nodes with version between v1.10 and 1.30.2 | 0 | new newest |
            thousands.csv | 2 nodes with speed at least 1000 | 0 | a b |
            lists.json | 3 machines with certs gold | 0 | a b d |
            lists.json | 3 machines without certs gold; partial | 1 | c |
            labels.csv | 1 machine without labels linux | 1 | |
            separators.csv | 4 machines without tags broken; partial | 1 | d |
            empty-tags.json | 3 probes without tags mine | 0 | b c d |
            two-feeds.csv | 2 machines with different pdus | 0 | a c |
            hosts.csv | 2 machines without host "*dns*"; partial | 1 | x2-web1.example.test |
            lab.csv | 1 node without os ubunt with id n1 | 0 | n1 | No machine has os "ubunt". Did you mean ubuntu?
            lab.csv | 1 node with ram at least 512 GB, with arch arm64 | 0 | n14 | its numbers were taken as GB
            kubernetes.json | 3 nodes; partial | 1 | w1 | 1 with status "NotReady", 1 with status "SchedulingDisabled"
            kubernetes.json | 1 node with memory at least 32Gi | 0 | w1 |
            kubernetes.json | 1 node with zone z1, with at least 7500m cpu | 0 | w1 |
            ansible.ini | 4 nodes; partial | 1 | w1.example.test w2.example.test |
            ansible.ini | 1 node with tags eu, with tags web | 0 | w1.example.test |
            ansible.yml | 4 nodes; partial | 1 | a.example.test b.example.test |
            list.xml | 1 server in Germany | 0 | a.example.test |
            table.md | 1 probe in Germany | 0 | 1 |
            keyed.json | 2 machines in Germany | 0 | aaa ccc |
            country-id.csv | 1 server in Germany | 0 | 192.0.2.1 |
            two-country-columns.csv | 1 machine in Taiwan | 0 | a |
            contradiction.csv | 2 machines in GB; partial | 1 | b | disagrees with the column country
            one-bad-country.json | 1 machine in Iceland | 0 | 1 | "??" on line
            dirty-rows.csv | 4 machines with cores at least 16; partial | 1 | b c | Line 5 was skipped as a row of totals.
            dirty-rows.csv | 3 machines | 0 | a b c | has no latitude beside it was read as unknown: 2 cells
            one-cell-position.csv | 1 server within 50 km of Paris | 0 | a |
            port.csv | 1 server with port 5201 | 0 | a.example.test |
            city-with-state.csv | 2 servers not in Atlanta; partial | 1 | b |
            city-with-state.csv | 1 server in "Atlanta, GA", US | 0 | a |
            states.csv | 6 machines | 0 | la atl sea sb tor tb |
            """)
    void givesTheRightMachines(String file, String sentence, int exitCode, String labels, String warning) {
        for (int seed = 1; seed <= 5; seed++) {
            assertThat(plan(file, sentence + "; seed " + seed, "--json"))
                    .as("%s", err)
                    .isEqualTo(exitCode);
            JsonNode plan = Json.read(out.toString(), JsonNode.class);
            assertThat(plan.path("groups").findValuesAsText("label"))
                    .containsExactlyInAnyOrder(labels == null ? new String[0] : labels.split(" ", -1));
            if (warning != null) {
                assertThat(err.toString()).contains(warning);
                assertThat(plan.path("warnings")).anyMatch(each -> each.asText().contains(warning));
            }
            String first = out.toString().replaceFirst("\"searchMillis\".*", "");
            plan(file, plan.path("text").asText(), "--json");
            assertThat(Json.read(out.toString(), JsonNode.class).path("groups"))
                    .as("read back: %s", first)
                    .isEqualTo(plan.path("groups"));
        }
    }

    @Test
    void aTableShowsNamesAndTheColumnsThatWereAskedAbout() {
        assertThat(plan("small-lab.csv", "1 machine with gpu A100, with ram at least 64 GB"))
                .isZero();
        assertThat(out).hasToString("MACHINE  ID  GPU   RAM\ngpu-01   4   A100  512 GB\n");
    }

    @Test
    void eachFunnelLineNamesItsClause() {
        assertThat(plan("roles.csv", "2 nodes with role server with disk ssd")).isOne();
        assertThat(out.toString())
                .contains("-3 removed by \"with role server\"", "-2 removed by \"with disk ssd\"")
                .doesNotContain("vessel");
    }

    @Test
    void aPartialPlanBlamesTheClauseAndNotTheCount() {
        assertThat(plan("roles.csv", "9 nodes with disk nvme; partial")).isOne();
        assertThat(out.toString()).startsWith("No machine has disk nvme.");
    }

    @ParameterizedTest
    @CsvSource({
        "in Germany,country",
        "with port 22,ports",
        "spread out,latitude",
        "within 50 km of Paris,latitude",
        "in different countries,country"
    })
    void aClauseThatLacksItsColumnNamesTheOption(String clause, String role) {
        assertThat(plan("roles.csv", "2 nodes " + clause)).isOne();
        assertThat(out.toString()).contains("--column " + role + "=NAME").doesNotContain("Drop", "This works");
    }

    @Test
    void theRefusalOfSeveralListsShowsTheOptionThatPicksOne() {
        assertThat(plan("several-lists.json", "1 machine in Germany")).isEqualTo(2);
        assertThat(err.toString()).contains("--list vendors or --list sites");

        assertThat(plan("several-lists.json", "1 machine in Germany", "--list", "sites", "--ids"))
                .isZero();
        assertThat(out).hasToString("a\n");
    }

    @Test
    void optionsOverrideTheGuesses() {
        assertThat(plan("small-lab.csv", "8 machines", "--column", "status=")).isZero();
        assertThat(plan("dirty-rows.csv", "1 machine", "--strict")).isEqualTo(2);
        assertThat(plan("lab.csv", "1 node with ram at least 1 GB", "--type", "ram=MB"))
                .isOne();
        assertThat(plan("versions.csv", "1 node with version at least 1.29", "--type", "version=number", "--ids"))
                .isZero();
        assertThat(out).hasToString("old\n");
    }

    @Test
    void aBareNumberIsRefusedWhereItsUnitWouldBeAGuess() {
        assertThat(plan("kubernetes.json", "1 node with memory at least 32")).isEqualTo(2);
        assertThat(err.toString()).contains("\"32\" is not an amount of memory with its unit, such as 16 GB.");
    }

    @Test
    void theFleetCommandShowsHowAFileWasRead() {
        assertThat(run("fleet", CASES.resolve("small-lab.csv").toString())).isZero();
        assertThat(out.toString().replaceAll(" +", " "))
                .contains(
                        "Format CSV\nMachines 8, of which 3 out of service and 0 taken\n",
                        "\nram - quantity (bytes) 100% 6 64 GB (2), 8 GB (2), 1 TB\n",
                        "\ngpu - text 37% 2 A100 (2), V100\n",
                        "\nstatus status text 100%",
                        "\nlabels - list 100% 4 x86_64 (5), arm64 (3), cuda (3)\n",
                        "\nkernel - version");
    }

    @Test
    void aBetterPriceIsNotTakenForAHigherOne() {
        assertThat(plan("prices.csv", "1 machine with better price than n03")).isEqualTo(2);
        assertThat(err.toString()).contains("\"better\" at character 16 is not understood");
    }
}
