package org.selexor.seattle;

import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import java.time.Duration;

/**
 * The limits on one request and its reply.
 *
 * @param time for the whole exchange, connecting included, so that a peer cannot prolong it by sending slowly
 * @param bytes the largest reply that is accepted
 */
public record ReadLimits(Duration time, int bytes) {
    public ReadLimits {
        if (time.toMillis() < 1 || bytes < 1) {
            throw new IllegalArgumentException("Limits must be positive, not " + time + " and " + bytes + " bytes");
        }
    }

    /** Fails {@code result} unless it completes in time. */
    public void enforceTime(Vertx vertx, Promise<?> result) {
        long timer = vertx.setTimer(
                time.toMillis(),
                id -> result.tryFail(new SeattleException("No answer within " + time.toMillis() + " ms")));
        result.future().onComplete(done -> vertx.cancelTimer(timer));
    }
}
