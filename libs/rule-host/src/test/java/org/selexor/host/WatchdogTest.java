package org.selexor.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.rule.Level;
import org.selexor.engine.Planner;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.NodeEntry;
import org.selexor.engine.registry.RuleFailure;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.request.RequestEvaluator;
import org.selexor.engine.sentence.LocalNow;
import org.selexor.model.plan.Outcome;
import org.selexor.model.plan.Plan;
import org.selexor.model.plan.RuleDescription;

@Timeout(60)
class WatchdogTest {
    private final Rules rules = Rules.builtIn();
    private final Watchdog watchdog = new Watchdog(Duration.ofMillis(100));
    private final Catalog catalog = Catalog.of(List.of(new NodeEntry(
            List.of(new Vessel(
                    new Node("n", null, null, null, null, null, NodeType.HOME, null, null, Map.of()), "n", "v1", null)),
            List.of(Availability.FREE))));

    private CompletableFuture<Plan> plan(Watchdog runner, String sentence) {
        return runner.run((calls, budget) -> new Planner(rules, catalog, calls)
                .plan(
                        new RequestEvaluator(rules, catalog, calls)
                                .parse(sentence, new LocalNow(Instant.EPOCH, null), warning -> {}),
                        new SplittableRandom(1),
                        budget));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRuleThatHangsFailsItsRequestByNameAndIsEnded(boolean spins) throws InterruptedException {
        var ended = new CountDownLatch(1);
        rules.register("stuck", Level.VESSEL, (candidates, all, invert, raw) -> {
            try {
                while (spins && ended.getCount() > 0) {
                    Thread.onSpinWait();
                }
                ended.await();
                return candidates;
            } catch (InterruptedException e) {
                return candidates;
            } finally {
                ended.countDown();
            }
        });

        CompletableFuture<Plan> stuck = plan(watchdog, "1 vessel matching stuck");

        assertThat(plan(new Watchdog(Duration.ofMinutes(1)), "1 home vessel")
                        .join()
                        .outcome())
                .isEqualTo(Outcome.FOUND);
        assertThatThrownBy(stuck::join)
                .hasRootCauseInstanceOf(RuleFailure.class)
                .hasRootCauseMessage("The rule stuck did not return in time.");
        if (spins && Runtime.version().feature() >= 20) {
            ended.countDown(); // These JVMs cannot stop a thread.
        }
        ended.await();
    }

    @Test
    void itDoesNotLinkToThreadStopWhichJava26Lacks() {
        var code = new StringWriter();
        var out = new PrintWriter(code);
        for (Class<?> type : Watchdog.class.getNestMembers()) {
            ToolProvider.findFirst("javap")
                    .orElseThrow()
                    .run(out, out, "-c", "-p", "-cp", "target/classes", type.getName());
        }

        assertThat(code.toString()).contains("java/lang/Thread.interrupt:").doesNotContain("java/lang/Thread.stop:");
    }

    @Test
    void cancellingTheResultCancelsTheSearch() throws InterruptedException {
        var noticed = new CountDownLatch(1);
        CompletableFuture<Boolean> result = new Watchdog(Duration.ofDays(1)).run((calls, budget) -> {
            while (!budget.isSpent()) {
                Thread.onSpinWait();
            }
            noticed.countDown();
            return true;
        });

        assertThat(result.cancel(false)).isTrue();
        noticed.await();
    }

    @Test
    void aBadJarOrAnUnknownNameIsReported(@TempDir Path folder) throws IOException {
        assertThat(Plugins.load(Optional.of(folder), List.of("port"), "--disable")
                        .describe())
                .extracting(RuleDescription::name)
                .hasSize(20)
                .doesNotContain("port");
        assertThatThrownBy(() -> Plugins.load(Optional.empty(), List.of("prot"), "--disable"))
                .hasMessage("--disable: \"prot\" is not a rule. Did you mean port?");

        Files.writeString(folder.resolve("junk.jar"), "not a jar");
        assertThatThrownBy(() -> Plugins.load(Optional.of(folder), List.of(), "--disable"))
                .hasMessageContaining("junk.jar: the plug-in did not load");
    }
}
