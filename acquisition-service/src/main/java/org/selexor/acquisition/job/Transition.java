package org.selexor.acquisition.job;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.selexor.model.Event;
import org.selexor.model.vessel.Observation;

/** A job's next state, the events to publish with it, and how long to wait before its next step. */
public record Transition(JobRun run, List<Event> events, Duration pause) {
    static Transition to(JobRun run, Step next, Event... events) {
        return new Transition(run.at(next), List.of(events), Duration.ZERO);
    }

    Stream<Observation> observations() {
        return events.stream().filter(Observation.class::isInstance).map(Observation.class::cast);
    }

    Transition after(List<Event> news) {
        return new Transition(run, Stream.concat(news.stream(), events.stream()).toList(), pause);
    }

    /** Steps that only read can be repeated after a crash, so the way to them need not be stored. */
    boolean mustBeStored() {
        Step step = run.step();
        return !events.isEmpty()
                || !pause.isZero()
                || step instanceof Step.Acquire
                || step instanceof Step.Release
                || step instanceof Step.Renew;
    }
}
