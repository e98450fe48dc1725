package org.selexor.gateway;

import io.vertx.ext.web.Router;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/** The documents of {@code api/} are served as files. Tools look for one of them where Quarkus usually has it. */
@ApplicationScoped
class Descriptions {
    void install(@Observes Router router) {
        router.get("/q/openapi").order(Integer.MIN_VALUE).handler(call -> call.redirect("/openapi.yaml"));
    }
}
