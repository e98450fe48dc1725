package org.selexor.gateway;

import io.vertx.ext.web.Router;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/** Redirects Quarkus's usual OpenAPI path, where tools look, to the file served from {@code api/}. */
@ApplicationScoped
class OpenApiRedirect {
    void install(@Observes Router router) {
        router.get("/q/openapi").order(Integer.MIN_VALUE).handler(call -> call.redirect("/openapi.yaml"));
    }
}
