package org.selexor.http;

import io.vertx.ext.web.Router;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/**
 * Limits request bodies to 1 MB, except for an inventory upload. Quarkus has one limit for all bodies, which is set
 * high enough for an inventory.
 */
@ApplicationScoped
class BodyLimit {
    private static final long MAX_BYTES = 1 << 20;

    /** Runs just after Quarkus's own handler, which stores the limit for a body of unknown length under LIMIT_KEY. */
    private static final int ORDER = -1;

    private static final String LIMIT_KEY = "io.quarkus.max-request-size";

    void install(@Observes Router router) {
        router.route().order(ORDER).handler(call -> {
            String length = call.request().getHeader("Content-Length");
            if (call.request().method().name().equals("PUT")
                    && call.normalizedPath().endsWith("/inventory")) {
                call.next();
            } else if (length != null && Long.parseLong(length) > MAX_BYTES) {
                call.response().setStatusCode(413).putHeader("Connection", "close");
                call.response()
                        .end()
                        .onComplete(sent -> call.request().connection().close());
            } else {
                call.put(LIMIT_KEY, MAX_BYTES).next();
            }
        });
    }
}
