package org.selexor.http;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.arc.properties.UnlessBuildProperty;
import jakarta.ws.rs.core.HttpHeaders;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses calls without a service token, since a service trusts its caller to say who the user is. */
@UnlessBuildProperty(name = "quarkus.application.name", stringValue = "web-gateway")
class ServiceFilter {
    private final ServiceToken token;

    ServiceFilter(ServiceToken token) {
        this.token = token;
    }

    @ServerRequestFilter(preMatching = true)
    void filter(HttpHeaders headers) {
        if (!token.accepts(requireNonNullElse(headers.getHeaderString(HttpHeaders.AUTHORIZATION), ""))) {
            // Not 401: the gateway passes problems on to its user, whose login is not at fault.
            throw new HttpProblem(
                    403, "This route is for SeleXor's own services, which must share one of selexor.service-tokens.");
        }
    }
}
