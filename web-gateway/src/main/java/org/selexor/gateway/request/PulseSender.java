package org.selexor.gateway.request;

import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.selexor.gateway.GatewayConfig;
import org.selexor.gateway.relay.ServiceClients;

/**
 * Tells the request service, every two seconds, that a client's heartbeat would get through. While this pulse is
 * missing, no request is ended for an overdue heartbeat.
 */
@ApplicationScoped
class PulseSender {
    private static final long EVERY_MILLIS = 2_000;

    /** The longer pause after a failure, so that an outage does not fill the log. */
    private static final long PAUSE_MILLIS = 4_000;

    private final Vertx vertx;
    private final ServiceClients services;

    PulseSender(Vertx vertx, ServiceClients services) {
        this.vertx = vertx;
        this.services = services;
    }

    void start(@Observes StartupEvent started, GatewayConfig config) {
        if (config.pulse()) {
            sendIn(EVERY_MILLIS);
        }
    }

    private void sendIn(long millis) {
        vertx.setTimer(
                millis,
                timer -> services.acquisition()
                        .get("/pulse")
                        .chain(() -> services.requests().post("/pulse", new byte[0]))
                        .subscribe()
                        .with(sent -> sendIn(EVERY_MILLIS), failure -> sendIn(PAUSE_MILLIS)));
    }
}
