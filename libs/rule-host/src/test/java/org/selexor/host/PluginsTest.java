package org.selexor.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Loosening;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Registration;
import org.selexor.engine.Planner;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.NodeEntry;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.search.Budget;
import org.selexor.model.Json;
import org.selexor.model.plan.Plan;
import org.selexor.model.request.Group;
import org.selexor.model.vessel.VesselDetails;

class PluginsTest {
    private static final Catalog CATALOG = Catalog.of(List.of(node("north", "NO", 60), node("south", "ZA", -30)));

    private static NodeEntry node(String id, String country, double latitude) {
        var node = new Node(
                id,
                null,
                null,
                CountryCode.parse(country).orElseThrow(),
                null,
                new GeoPoint(latitude, 20),
                NodeType.UNKNOWN,
                null,
                null,
                Map.of());
        return new NodeEntry(List.of(new Vessel(node, id, "v1", null)), List.of(Availability.FREE));
    }

    private static Plan plan(Rules rules, String sentence) {
        var planner = new Planner(rules, CATALOG, new RuleCalls());
        var budget = new Budget(Budget.DEFAULT, () -> 0);
        return planner.plan(
                planner.read(Json.write(Map.of("text", sentence)).getBytes(UTF_8), Instant.EPOCH, budget),
                new SplittableRandom(1),
                budget);
    }

    /** The jar is that release's example plug-in, as its own build made it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 vessel matching hemisphere(side=south)     | south
            1 vessel not matching hemisphere(side=south) | north
            1 vessel matching majority(country=NO)       | north
            """)
    void aJarBuiltAgainstTheFirstReleaseStillWorks(String sentence, String chosen) {
        Rules rules = Plugins.load(Optional.of(Path.of("src/test/resources/plugins-0.1.0")), List.of(), "disabled");

        Plan plan = plan(rules, sentence);

        assertThat(Group.vesselsOf(plan.groups()))
                .extracting(VesselDetails::node)
                .containsExactly(chosen);
        assertThat(plan.text()).isEqualTo(sentence);
    }

    @Test
    void aRuleThatReplacesAnotherIsReadAsThatOneWas() {
        Rules rules = Rules.builtIn();
        rules.deregister("port");
        rules.register(
                "port",
                Level.VESSEL,
                (candidates, catalog, invert, given) ->
                        candidates.where(vessel -> vessel.id().equals("south")));

        assertThat(Group.vesselsOf(plan(rules, "1 vessel with port 80").groups()))
                .extracting(VesselDetails::node)
                .containsExactly("south");
    }

    @Test
    void aSentenceThatNeedsARuleThatIsOffIsToldSo() {
        Rules rules = Plugins.load(Optional.empty(), List.of("port"), "disabled");

        assertThatThrownBy(() -> plan(rules, "1 vessel with port 80")).hasMessageContaining("\"port\" is not a rule");
    }

    @Test
    void aRuleDeclaresHowItIsReadSaidAndLoosened() {
        Rules rules = Rules.builtIn();
        rules.register(
                        "polar",
                        Level.VESSEL,
                        (candidates, catalog, invert, degrees) ->
                                candidates.wherePoint(point -> (Math.abs(point.latitude()) >= degrees) != invert),
                        given -> given.number("degrees", 0, 90))
                .describe("Far from the equator.", Parameter.required("degrees", Parameter.Type.NUMBER, "How far."))
                .phrase("{degrees..} (degrees|deg) [away] from the equator")
                .loosenWith((given, count, invert) -> List.of(Loosening.down(given, "degrees")));

        Plan plan = plan(rules, "a box 70+ deg away from equator");

        assertThat(plan.text()).isEqualTo("1 vessel at least 70 degrees from the equator");
        assertThat(plan.explanation().suggestion().text()).isEqualTo("1 vessel at least 60 degrees from the equator");
    }

    @ParameterizedTest
    @ValueSource(strings = {"with {unlisted}", "(never closed", "{side:no_such_kind}", "[only optional]", ""})
    void aBrokenTemplateIsRefusedWhenItIsDeclared(String template) {
        Registration rule = new Rules()
                .register("mine", Level.VESSEL, (candidates, catalog, invert, given) -> candidates)
                .describe("Mine.", Parameter.required("side", Parameter.Type.TEXT, "Which."));

        assertThatThrownBy(() -> rule.phrase(template))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("of the rule mine");
    }
}
