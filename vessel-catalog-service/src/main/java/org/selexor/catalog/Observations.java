package org.selexor.catalog;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.selexor.catalog.store.NodeStore;
import org.selexor.messaging.Envelope;
import org.selexor.messaging.Traces;
import org.selexor.model.vessel.Observation;

/** Folds in at once what acquisitions learn. */
@ApplicationScoped
class Observations {
    private final NodeStore store;

    Observations(NodeStore store) {
        this.store = store;
    }

    @Incoming("observations")
    Uni<Void> on(String json) {
        Envelope.Opened<Observation> event = Envelope.openTraced(json, Observation.class);
        return Traces.span("apply observation", event.traceparent(), () -> store.saveObservation(event.data()));
    }
}
