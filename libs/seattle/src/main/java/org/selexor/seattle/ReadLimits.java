package org.selexor.seattle;

import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import java.time.Duration;

/**
 * What one exchange may cost.
 *
 * @param time for the whole exchange, connecting included, so that a peer cannot stretch it by dripping bytes
 * @param bytes the size of the reply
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
