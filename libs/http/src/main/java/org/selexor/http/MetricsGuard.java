package org.selexor.http;

import io.vertx.ext.web.Router;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Requires a token for the metrics. Prometheus can have its own token, which gives access to nothing else. */
@ApplicationScoped
class MetricsGuard {
    void install(
            @Observes Router router,
            ServiceToken services,
            @ConfigProperty(name = "selexor.metrics-tokens") Optional<List<String>> tokens) {
        List<String> scrapers = ServiceToken.headers("selexor.metrics-tokens", tokens.orElse(List.of()));
        router.route("/q/metrics*").order(Integer.MIN_VALUE).handler(call -> {
            String header = Objects.requireNonNullElse(call.request().getHeader("Authorization"), "");
            if (services.accepts(header) || ServiceToken.isAmong(scrapers, header)) {
                call.next();
            } else {
                call.response()
                        .setStatusCode(401)
                        .putHeader("WWW-Authenticate", "Bearer")
                        .end();
            }
        });
    }
}
