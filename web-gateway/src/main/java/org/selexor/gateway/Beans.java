package org.selexor.gateway;

import io.quarkus.runtime.Startup;
import io.vertx.core.Vertx;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.selexor.gateway.limit.Quota;
import org.selexor.gateway.limit.Quotas;
import org.selexor.gateway.relay.ServiceClient;
import org.selexor.gateway.relay.ServiceClients;
import org.selexor.http.ServiceToken;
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
    ServiceClients services(Vertx vertx, GatewayConfig config, ServiceToken token) {
        return new ServiceClients(
                new ServiceClient(vertx, "request service", config.requestServiceUrl(), token.header()),
                new ServiceClient(vertx, "acquisition service", config.acquisitionServiceUrl(), token.header()),
                new ServiceClient(vertx, "catalog service", config.catalogServiceUrl(), token.header()));
    }

    @Produces
    @Singleton
    Quotas quotas(GatewayConfig config) {
        GatewayConfig.Limits limits = config.limits();
        return new Quotas(
                new Quota(limits.eventStreams(), "event streams"),
                new Quota(limits.dryRuns(), "dry runs"),
                new Quota(limits.calls(), "submissions and account look-ups"));
    }
}
