package org.selexor.gateway.login;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.selexor.http.HttpProblem;

/**
 * Slows down the guessing of keys. It counts by address as well as by name, so that nobody can lock another user out.
 * An attempt counts as failed until its result is known, so that parallel attempts cannot exceed the limit.
 */
final class FailedLogins {
    private static final Duration WINDOW = Duration.ofMinutes(1);
    private static final int NAMES_PER_ADDRESS = 10;
    private static final int MAX_REMEMBERED = 100_000;

    private final int most;
    private final Cache<List<String>, AtomicInteger> counts = Caffeine.newBuilder()
            .expireAfterWrite(WINDOW)
            .maximumSize(MAX_REMEMBERED)
            .build();

    FailedLogins(int most) {
        this.most = most;
    }

    /** Counts an attempt as failed, and returns the action that undoes that. Throws a 429 if over the limit. */
    Runnable attempt(String address, String user) {
        AtomicInteger ofUser = counts.get(List.of(address, user.toLowerCase(Locale.ROOT)), key -> new AtomicInteger());
        AtomicInteger ofAddress = counts.get(List.of(address), key -> new AtomicInteger());
        Runnable takeBack = () -> {
            ofUser.decrementAndGet();
            ofAddress.decrementAndGet();
        };
        int byUser = ofUser.incrementAndGet();
        if (ofAddress.incrementAndGet() > NAMES_PER_ADDRESS * most || byUser > most) {
            takeBack.run();
            throw new HttpProblem(
                    429, "There have been too many failed logins from your address. Try again in a minute.");
        }
        return takeBack;
    }
}
