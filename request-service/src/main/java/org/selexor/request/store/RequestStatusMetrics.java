package org.selexor.request.store;

import io.micrometer.core.instrument.Metrics;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.stream.Stream;
import org.selexor.messaging.RequestLog;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;

/** Counts and logs each status that a request reaches. */
@Startup
@ApplicationScoped
class RequestStatusMetrics {
    private static final String NAME = "selexor.requests";

    /** Registers every counter at 0, since a counter that first appears at 1 shows no increase. */
    RequestStatusMetrics() {
        Stream.of(Status.values()).forEach(status -> Metrics.counter(NAME, "status", status.wireName()));
    }

    static void reached(RequestState request) {
        Metrics.counter(NAME, "status", request.status().wireName()).increment();
        Explanation why = request.explanation();
        RequestLog.info(
                request.id(),
                "of " + request.user() + " is " + request.status().wireName()
                        + (why == null ? "" : " (" + why.reason().wireName() + ")"));
    }
}
