package org.selexor.catalog;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.selexor.catalog.store.NodeStore;
import org.selexor.messaging.Inbox;
import org.selexor.model.vessel.VesselNews;

/** Applies the acquisition service's news about vessels to the catalog at once, without waiting for a pass. */
@ApplicationScoped
class Observations {
    private final Inbox inbox;
    private final NodeStore store;

    Observations(Inbox inbox, NodeStore store) {
        this.inbox = inbox;
        this.store = store;
    }

    @Incoming("observations")
    Uni<Void> on(ConsumerRecords<String, String> records) {
        return inbox.handle("apply observations", records, VesselNews.class, store::saveNews);
    }
}
