package org.selexor.acquisition.job;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.selexor.model.Event;
import org.selexor.model.vessel.Observation;

/** A job's next state, the events to publish with it, and how long to wait before its next step. */
public record Transition(JobRun run, List<Event> events, Duration pause) {

    Stream<Observation> observations() {
        return events.stream().filter(Observation.class::isInstance).map(Observation.class::cast);
    }

    /** Steps that only read can be repeated after a crash, so the way to them need not be stored. */
    boolean mustBeStored() {
        return !events.isEmpty() || !(run.step() instanceof Step.Choose || run.step() instanceof Step.CheckCredits);
    }
}
