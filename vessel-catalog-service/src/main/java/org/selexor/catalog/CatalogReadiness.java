package org.selexor.catalog;

import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.selexor.catalog.store.Passes;
import org.selexor.outbox.Relay;

/** Ready once a pass has finished, in this run or an earlier one, and Kafka has all that it found. */
@Readiness
@ApplicationScoped
class CatalogReadiness implements AsyncHealthCheck {
    private final Passes passes;
    private final Relay relay;
    private volatile boolean ready;

    CatalogReadiness(Passes passes, Relay relay) {
        this.passes = passes;
        this.relay = relay;
    }

    @Override
    public Uni<HealthCheckResponse> call() {
        Uni<Boolean> loaded = ready
                ? Uni.createFrom().item(true)
                : passes.read()
                        .chain(status -> relay.backlog().map(backlog -> ready = status.last() != null && backlog == 0));
        return loaded.onFailure()
                .recoverWithItem(false)
                .map(up ->
                        HealthCheckResponse.named("catalog loaded").status(up).build());
    }
}
