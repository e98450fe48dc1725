package org.selexor.gateway.limit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Ticker;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Spares a run of submissions from asking each time how many requests their user has open. A recent count plus the
 * submissions since will do while it is far below the limit. So what other gateways accept is seen up to 2 s late.
 */
public final class OpenRequestCounts {
    private static final Duration RECENT = Duration.ofSeconds(2);
    private static final int SHARE_OF_THE_LIMIT = 4;

    private final long farBelow;
    private final Cache<String, AtomicLong> recent;

    public OpenRequestCounts(int limit, Ticker ticker) {
        farBelow = limit / SHARE_OF_THE_LIMIT;
        recent = Caffeine.newBuilder()
                .expireAfterWrite(RECENT)
                .ticker(ticker)
                .executor(Runnable::run)
                .build();
    }

    /** The count before one more submission. Near the limit it is always the one that {@code ask} gives. */
    public Uni<Long> beforeSubmitting(String user, Supplier<Uni<Long>> ask) {
        AtomicLong known = recent.getIfPresent(user);
        if (known != null) {
            long estimate = known.incrementAndGet();
            if (estimate < farBelow) {
                return Uni.createFrom().item(estimate);
            }
        }
        return ask.get().invoke(count -> recent.put(user, new AtomicLong(count)));
    }
}
