package org.selexor.benchmarks;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.selexor.api.fleet.Vessel;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.request.RequestEvaluator;
import org.selexor.engine.sentence.LocalNow;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselHandle;

/** Generated requests for a {@link LabFleet}: many small ones and a few large, half of them with rules. */
final class QueueMix {
    private static final List<Integer> SIZES = List.of(1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 4, 4, 4, 8, 8, 32);
    private static final List<String> RULES =
            List.of("", "", "", "", "with kind dut", "with kind dut", "with kind server", "on the same switch");

    /** {@code asked} is for how long it wants its machines, and {@code used} how long it keeps them. */
    record Ask(RequestSpec request, Duration asked, Duration used) {}

    private final Random random;
    private final RequestEvaluator inquiry;
    private final Map<String, RequestSpec> read = new HashMap<>();

    QueueMix(Rules rules, Catalog lab, long seed) {
        random = new Random(seed);
        inquiry = new RequestEvaluator(rules, lab, new RuleCalls());
    }

    /** It asks for 15 minutes to 8 hours, and uses from a fifth of that to all of it. The largest have no rules. */
    Ask next() {
        int size = SIZES.get(random.nextInt(SIZES.size()));
        String sentence = size + " machines " + (size > 8 ? "" : RULES.get(random.nextInt(RULES.size())));
        long asked = (15 * 60L) << random.nextInt(6);
        return new Ask(
                read.computeIfAbsent(
                        sentence, text -> inquiry.parse(text, new LocalNow(Instant.EPOCH, null), warning -> {})),
                Duration.ofSeconds(asked),
                Duration.ofSeconds((long) (asked * (0.2 + 0.8 * random.nextDouble()))));
    }

    static VesselHandle handle(Vessel vessel) {
        return new VesselHandle(vessel.node().id(), vessel.name());
    }
}
