package org.selexor.http;

import jakarta.inject.Singleton;
import jakarta.ws.rs.NameBinding;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Whether the deployment is a pool, which lends its own machines, rather than a client of a Seattle testbed. It also
 * guards the routes that only a pool has.
 */
@Singleton
public final class PoolMode {
    /** Marks a route that only a pool has. A Seattle deployment answers it with 409. */
    @NameBinding
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Only {}

    private final boolean on;

    PoolMode(@ConfigProperty(name = "selexor.pool.enabled", defaultValue = "false") boolean on) {
        this.on = on;
    }

    public boolean isOn() {
        return on;
    }

    @Only
    @ServerRequestFilter
    void require() {
        if (!on) {
            throw new HttpProblem(409, "Only a pool has this. This server lends the vessels of a Seattle testbed.");
        }
    }
}
