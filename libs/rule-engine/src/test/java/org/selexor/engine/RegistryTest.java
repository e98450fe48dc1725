package org.selexor.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.selexor.engine.Asking.request;
import static org.selexor.engine.Asking.rule;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.VesselRule;
import org.selexor.engine.registry.RuleFailure;
import org.selexor.engine.registry.Rules;
import org.selexor.model.http.BadInput;
import org.selexor.model.plan.Outcome;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;
import org.selexor.model.vessel.VesselDetails;

class RegistryTest {
    private static final List<Machine> FLEET = List.of(Machine.in("a", "US", null), Machine.in("b", "DE", null));

    private final Rules rules = Rules.builtIn();

    private Plan plan(RuleSpec rule) {
        return Asking.planner(rules, FLEET).plan(request(1, rule), new SplittableRandom(1), Asking.steps(100_000));
    }

    @Test
    void aRuleWithoutAPreprocessorGetsTheRawMapAndTheInvertFlag() {
        rules.register(
                "named",
                Level.VESSEL,
                (candidates, catalog, invert, raw) ->
                        candidates.whereNode(node -> node.id().equals(raw.get("id")) != invert));

        assertThat(Asking.vessels(plan(rule("named", "id", "a"))))
                .extracting(VesselDetails::node)
                .containsExactly("a");
        assertThat(Asking.vessels(plan(Asking.not(rule("named", "id", "a")))))
                .extracting(VesselDetails::node)
                .containsExactly("b");
    }

    @Test
    void replacingARuleMeansDeregisteringItFirst() {
        VesselRule<Map<String, String>> everything = (candidates, catalog, invert, raw) -> candidates;
        assertThatThrownBy(() -> rules.register("port", Level.VESSEL, everything))
                .hasMessageContaining("already registered");

        rules.deregister("port");
        assertThatThrownBy(() -> plan(rule("port", "port", 1)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("is not a rule");
        assertThatThrownBy(() -> rules.deregister("port")).isInstanceOf(IllegalArgumentException.class);

        rules.register("port", Level.VESSEL, everything);
        assertThat(plan(rule("port", "port", 1)).outcome()).isEqualTo(Outcome.FOUND);
    }

    @Test
    void aRuleThatThrowsOrReturnsNothingFailsItsRequestByName() {
        rules.register(
                "divides",
                Level.VESSEL,
                (candidates, catalog, invert, raw) -> candidates.where(vessel -> 1 / raw.size() > 0));
        rules.register("nothing", Level.GROUP, (candidates, group, catalog, invert, raw) -> null);
        rules.register(
                "reads",
                Level.VESSEL,
                (candidates, catalog, invert, number) -> candidates,
                parameters -> Integer.valueOf("x"));

        for (String name : List.of("divides", "nothing", "reads")) {
            assertThatThrownBy(() -> plan(rule(name)))
                    .isInstanceOf(RuleFailure.class)
                    .hasMessageStartingWith("The rule " + name + " failed");
        }
        assertThat(plan(rule("location_specific", "country", "US")).outcome()).isEqualTo(Outcome.FOUND);
    }

    @Test
    void aRuleCannotAddVesselsThatWereNotCandidates() {
        rules.register("greedy", Level.GROUP, (candidates, group, catalog, invert, raw) -> catalog.vessels());
        RequestSpec request = request(2, rule("location_specific", "country", "US"), rule("greedy"));

        assertThat(Asking.planner(rules, FLEET)
                        .plan(request, new SplittableRandom(1), Asking.steps(100_000))
                        .outcome())
                .isEqualTo(Outcome.IMPOSSIBLE);
    }
}
