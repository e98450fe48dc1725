package org.selexor.acquisition.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selexor.acquisition.index.LiveCatalog;
import org.selexor.engine.Planner;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.search.Budget;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.NodeHistory;
import org.selexor.model.vessel.NodeState;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.vessel.VesselState;
import org.selexor.model.work.Unfit;

class InspectorTest {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

    private final LiveCatalog catalog = new LiveCatalog(() -> NOW, Catalog.EMPTY);
    private long version;
    private RequestSpec request;
    private List<Group> held;

    private void node(String id, String country, String city, VesselState state) {
        var vessel = new NodeState.ListedVessel(id, handle(id), "v4", List.of(), state, null, null, null, null);
        catalog.apply(Map.of(
                id,
                Optional.of(new NodeState(
                        id,
                        ++version,
                        id,
                        "127.0.0.1",
                        1224,
                        country,
                        city,
                        null,
                        null,
                        "home",
                        NodeHistory.since(NOW),
                        Map.of(),
                        Map.of(),
                        List.of(vessel)))));
    }

    private static VesselHandle handle(String node) {
        return new VesselHandle(node, "v4");
    }

    @BeforeEach
    void holdTwoInDifferentCities() {
        node("a", "US", "Boston", VesselState.FREE);
        node("b", "US", "Denver", VesselState.FREE);
        var planner = new Planner(Rules.builtIn(), catalog.snapshot(), new RuleCalls());
        request = planner.read(
                "{\"text\": \"2 vessels in the US, one per city\"}".getBytes(UTF_8),
                Instant.EPOCH,
                new Budget(Budget.DEFAULT, () -> 0));
        held = Group.updating(
                planner.plan(request, new SplittableRandom(1), endless()).groups(),
                vessel -> Optional.of(vessel.heldUntil(NOW)));
    }

    private static Budget endless() {
        return new Budget(Duration.ofDays(1), () -> 0);
    }

    /** Goes on with what it was given back, as a request does. */
    private List<VesselHandle> unfit(VesselHandle... inactive) {
        Inspector.Findings findings = new Inspector(
                        Rules.builtIn(), catalog.snapshot(), new RuleCalls(), new SplittableRandom(1))
                .inspect(request, held, Set.of(inactive), endless());
        held = findings.groups();
        return findings.unfit().stream().map(Unfit::handle).toList();
    }

    @Test
    void aNodeIsDeadIfTheCatalogOrTheClearinghouseSaysSo() {
        assertThat(unfit()).isEmpty();
        assertThat(unfit(handle("b"))).containsExactly(handle("b"));
        node("a", "US", "Boston", VesselState.OFFLINE);
        assertThat(unfit()).containsExactly(handle("a"));
    }

    @ParameterizedTest
    @CsvSource({"CA,Toronto", "US,Denver"})
    void aNodeThatMovesOutOfARuleStaysUnfitUntilItMovesBack(String country, String city) {
        node("a", country, city, VesselState.TAKEN);
        assertThat(unfit()).containsExactly(handle("a"));
        assertThat(unfit()).containsExactly(handle("a"));

        node("a", "US", "Boston", VesselState.TAKEN);
        assertThat(unfit()).isEmpty();
    }

    @Test
    void aHarmlessMoveIsShown() {
        node("a", "US", "Seattle", VesselState.TAKEN);

        assertThat(unfit()).isEmpty();
        assertThat(Group.vesselsOf(held))
                .extracting(VesselDetails::city)
                .containsExactlyInAnyOrder("Seattle", "Denver");
    }

    @Test
    void aCatalogThatHasLostItsContentCostsNoVessel() {
        catalog.apply(Map.of("a", Optional.empty(), "b", Optional.empty()));

        assertThat(unfit()).isEmpty();
    }
}
