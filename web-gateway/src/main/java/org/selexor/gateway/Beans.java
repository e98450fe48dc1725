package org.selexor.gateway;

import io.quarkus.runtime.Startup;
import io.vertx.core.Vertx;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.selexor.gateway.relay.Service;
import org.selexor.gateway.relay.Services;
import org.selexor.messaging.Sealer;

/** Makes the plain classes injectable. */
final class Beans {
    @Produces
    @Singleton
    @Startup
    Sealer sealer(@ConfigProperty(name = "selexor.sealing-keys") List<String> keys) {
        return new Sealer(keys);
    }

    @Produces
    @Singleton
    Services services(Vertx vertx, GatewayConfig config) {
        return new Services(
                new Service(vertx, "request service", config.requestServiceUrl()),
                new Service(vertx, "acquisition service", config.acquisitionServiceUrl()),
                new Service(vertx, "catalog service", config.catalogServiceUrl()));
    }
}
