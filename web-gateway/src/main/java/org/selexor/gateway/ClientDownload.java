package org.selexor.gateway;

import io.vertx.ext.web.Router;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/** Serves the command line's own archive, so that a CI runner can get it from its gateway. It needs no login. */
@ApplicationScoped
class ClientDownload {
    void route(@Observes Router router, GatewayConfig config) {
        router.get("/selexor-client.tar.gz")
                .handler(call -> config.clientArchive()
                        .ifPresentOrElse(
                                file -> call.response()
                                        .putHeader("Content-Type", "application/gzip")
                                        .sendFile(file)
                                        .onFailure(missing -> call.next()),
                                call::next));
    }
}
