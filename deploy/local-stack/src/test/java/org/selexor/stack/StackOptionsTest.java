package org.selexor.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class StackOptionsTest {
    private static StackOptions with(String key, String value) {
        return new StackOptions(8080, "data", 1, Map.of(key, value));
    }

    @Test
    void eachSettingGoesWhereItBelongs() {
        var options = new StackOptions(
                0,
                "data",
                1,
                Map.of("simulator.latency", "2s", "selexor.catalog.refresh", "1m", "postgres.password", "p"));

        assertThat(options.forSimulator()).isEqualTo(Map.of("latency", "2s"));
        assertThat(options.forServices()).isEqualTo(Map.of("selexor.catalog.refresh", "1m"));
    }

    @Test
    void aSettingThatCannotWorkIsRefusedBeforeAnythingStarts() {
        assertThatThrownBy(() -> with("simulater.latency", "2s"))
                .hasMessageStartingWith("--set simulater.latency: there is no such setting");
        assertThatThrownBy(() -> with("postgres.url", "jdbc:postgresql://db.invalid/x"))
                .hasMessageContaining("must look like");
        assertThatThrownBy(() -> with("selexor.clearinghouse.url", "https://ch.invalid/"))
                .hasMessageStartingWith("--set selexor.catalog.advertise-servers: is needed");
    }

    @Test
    void aNameOrValueThatAServiceWouldRefuseIsRefusedInPlainWords() {
        assertThatThrownBy(() -> with("selexor.rules.buget", "1s"))
                .hasMessage("--set selexor.rules.buget: there is no such setting. Did you mean selexor.rules.budget?");
        assertThatThrownBy(() -> with("selxor.rules.budget", "1s")).hasMessageEndingWith("selexor.rules.budget?");
        assertThatThrownBy(() -> with("selexor.catalog.concurrency", "many"))
                .hasMessage("--set selexor.catalog.concurrency: must be a whole number.");
    }

    @Test
    void aNameThatTheServicesIgnoreIsAWarning() {
        assertThat(with("selexor.catalgo.refresh", "1m").warnings())
                .containsExactly(
                        "--set selexor.catalgo.refresh: there is no such setting. Did you mean selexor.catalog.refresh?");
        assertThat(with("selexor.catalog.refresh", "${selexor.prune-every}").warnings())
                .isEmpty();
    }

    @Test
    void aDatabaseGoesBeforeTheOptionsOfAnAddress() {
        assertThat(new Postgres("postgresql://db.invalid:5432/?sslmode=require", "u", "p").urlOf("a"))
                .isEqualTo("postgresql://db.invalid:5432/a?sslmode=require");
    }
}
