package org.selexor.catalog;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.selexor.catalog.probe.Prober;
import org.selexor.outbox.Relay;

/** Ready once there is a catalog and Kafka has all of it. */
@Readiness
@ApplicationScoped
class CatalogReadiness implements io.smallrye.health.api.AsyncHealthCheck {
    private final Prober prober;
    private final Relay relay;
    private final AtomicBoolean published = new AtomicBoolean();

    CatalogReadiness(Prober prober, Relay relay) {
        this.prober = prober;
        this.relay = relay;
    }

    @Override
    public Uni<HealthCheckResponse> call() {
        Uni<?> checked = prober.isLoaded() && !published.get()
                ? relay.backlog().invoke(backlog -> published.compareAndSet(false, backlog == 0))
                : Uni.createFrom().voidItem();
        return checked.map(done -> HealthCheckResponse.named("catalog loaded")
                .status(published.get())
                .build());
    }
}
