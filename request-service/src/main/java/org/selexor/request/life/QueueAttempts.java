package org.selexor.request.life;

import java.time.Instant;

/**
 * How a request has fared in the queue.
 *
 * @param missed how often its turn came and it still got nothing
 * @param rejoinAt when it may be in the queue again
 * @param hopeless whether it is known that no waiting can help
 */
public record QueueAttempts(int missed, Instant rejoinAt, boolean hopeless) {}
