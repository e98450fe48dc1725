package org.selexor.http;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.arc.properties.UnlessBuildProperty;
import jakarta.ws.rs.core.HttpHeaders;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Only other services may call a service, since it takes their word for who the user is. */
@UnlessBuildProperty(name = "quarkus.application.name", stringValue = "web-gateway")
class ServiceFilter {
    private final ServiceToken token;

    ServiceFilter(ServiceToken token) {
        this.token = token;
    }

    @ServerRequestFilter(preMatching = true)
    void filter(HttpHeaders headers) {
        if (!token.accepts(requireNonNullElse(headers.getHeaderString(HttpHeaders.AUTHORIZATION), ""))) {
            // Not 401: a gateway passes problems on, and its user's login is not at fault.
            throw new HttpProblem(
                    403, "This route is for SeleXor's own services, which must share one of selexor.service-tokens.");
        }
    }
}
