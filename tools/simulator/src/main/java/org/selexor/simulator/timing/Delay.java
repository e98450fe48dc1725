package org.selexor.simulator.timing;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.time.Duration;

public final class Delay {
    private Delay() {}

    public static Future<Void> of(Vertx vertx, Duration length) {
        return length.toMillis() < 1 ? Future.succeededFuture() : vertx.timer(length.toMillis());
    }
}
