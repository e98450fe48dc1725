package org.selexor.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.engine.Machine.Slot;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.registry.Rules;
import org.selexor.model.Json;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Outcome;
import org.selexor.model.request.CheckedRequest;
import org.selexor.model.request.RequestSpec;

/** "All", and so many for each value: both become numbers when a request is read. */
class AllThatMatchTest {
    private static final Slot TAKEN = new Slot("v1", List.of(), Availability.TAKEN);
    private static final List<Machine> FLEET = List.of(
            Machine.in("a", "DE", "Berlin"),
            Machine.in("b", "DE", "Bonn"),
            Machine.in("c", "DE", "Bonn").with(TAKEN),
            Machine.in("d", "FR", "Paris"),
            Machine.in("e", "FR", "Lyon"),
            Machine.in("f", "JP", "Tokyo"),
            Machine.in("g", "BR", "Recife").with(new Slot("v1", List.of(), Availability.OFFLINE)));

    private static CheckedRequest check(List<Machine> fleet, String sentence) {
        return Asking.planner(Rules.builtIn(), fleet)
                .check(Json.write(Map.of("text", sentence)).getBytes(UTF_8), Instant.EPOCH, Asking.steps(1_000_000));
    }

    @Test
    void allIsThoseThatAreFreeAndTheOthersAreCounted() {
        CheckedRequest all = check(FLEET, "all vessels in Germany");

        assertThat(all.text()).isEqualTo("2 vessels in Germany");
        assertThat(all.warnings())
                .containsExactly("\"All\" leaves out 1 matching vessel that is taken or out of service.");
    }

    @Test
    void aValueWithTooFewVesselsIsNamedAndTheSuggestionLeavesItOut() {
        CheckedRequest each = check(FLEET, "2 from each country");
        Explanation explanation = Asking.plan(FLEET, each.request()).explanation();

        assertThat(each.text()).isEqualTo("6 vessels exactly 2 in each of 3 countries");
        assertThat(each.warnings()).singleElement().asString().startsWith("1 value of country is left out");
        assertThat(explanation.message())
                .startsWith("Only 2 countries have 2 or more free vessels that match: JP has 1.");
        assertThat(explanation.suggestion().text()).isEqualTo("4 vessels exactly 2 in each of 2 countries");
    }

    @Test
    void aValueWhoseVesselsAreTakenMakesTheRequestBusy() {
        List<Machine> fleet = List.of(
                Machine.in("a", "DE", "Berlin"), Machine.in("b", "FR", "Paris").with(TAKEN));

        assertThat(Asking.plan(fleet, check(fleet, "one per country").request()).outcome())
                .isEqualTo(Outcome.BUSY);
    }

    @Test
    void moreThanARequestCanHaveIsRefused() {
        List<Machine> fleet = IntStream.range(0, 1001)
                .mapToObj(i -> Machine.in("n" + i, "DE", null))
                .toList();

        assertThatThrownBy(() -> check(fleet, "all vessels")).hasMessageContaining("more than 1000 vessels match");
    }

    @ParameterizedTest
    @ValueSource(strings = {"all vessels in Europe", "one from each city in Europe"})
    void aRepeatedRequestIsKnownAgainThoughItsNumbersHaveChanged(String sentence) {
        RequestSpec first = check(FLEET, sentence).request();
        List<Machine> later = FLEET.subList(1, FLEET.size());

        assertThat(check(later, sentence).request()).isNotEqualTo(first);
        assertThat(check(later, sentence).isTheSameAs(first, Duration.ZERO)).isTrue();
        assertThat(check(later, sentence.replace("Europe", "Asia")).isTheSameAs(first, Duration.ZERO))
                .isFalse();
    }
}
