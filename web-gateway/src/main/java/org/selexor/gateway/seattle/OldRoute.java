package org.selexor.gateway.seattle;

import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Map;

/** The original SeleXor's protocol: a POST to {@code /}, which is answered with status 200 unless it is too large. */
@ApplicationScoped
class OldRoute {
    private static final int MAX_BYTES = 1 << 20;

    private final OldActions actions;

    OldRoute(OldActions actions) {
        this.actions = actions;
    }

    /** The original web page labels its body as a form without encoding it as one, so no body handler may see it. */
    void install(@Observes Router router) {
        router.post("/").handler(call -> {
            Buffer body = Buffer.buffer();
            call.request()
                    .handler(chunk -> {
                        if (body.length() + chunk.length() <= MAX_BYTES) {
                            body.appendBuffer(chunk);
                        } else if (!call.response().ended()) {
                            call.response()
                                    .setStatusCode(413)
                                    .end()
                                    .onComplete(
                                            sent -> call.request().connection().close());
                        }
                    })
                    .endHandler(end -> {
                        if (!call.response().ended()) {
                            answer(call, body.getBytes());
                        }
                    })
                    .resume();
        });
    }

    private void answer(RoutingContext call, byte[] body) {
        Uni.createFrom()
                .deferred(() -> actions.answer(
                        OldValue.decode(body), call.request().remoteAddress().host()))
                .onFailure()
                .recoverWithItem(failure -> Map.of("status", "error", "error", OldActions.reason(failure)))
                .subscribe()
                .with(reply -> call.response()
                        .putHeader("Content-Type", "text/plain; charset=us-ascii")
                        .end(Buffer.buffer(OldValue.encode(reply))));
    }
}
