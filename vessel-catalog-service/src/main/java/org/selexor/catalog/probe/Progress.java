package org.selexor.catalog.probe;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.selexor.model.catalog.CatalogStatus;

/** The counts of a pass under way. {@link CatalogStatus.Pass} says what each means. */
public final class Progress {
    public final AtomicInteger failedLookups = new AtomicInteger();
    public final AtomicInteger advertised = new AtomicInteger();
    public final AtomicInteger junk = new AtomicInteger();
    public final AtomicInteger relayed = new AtomicInteger();
    public final AtomicInteger refused = new AtomicInteger();
    public final AtomicInteger addresses = new AtomicInteger();
    public final AtomicInteger probed = new AtomicInteger();
    public final AtomicInteger answered = new AtomicInteger();
    public final AtomicInteger calls = new AtomicInteger();

    private final long number;
    private final Instant startedAt = Instant.now().truncatedTo(ChronoUnit.MICROS);

    public Progress(long number) {
        this.number = number;
    }

    public CatalogStatus.Pass snapshot() {
        return new CatalogStatus.Pass(
                number,
                startedAt,
                Duration.between(startedAt, Instant.now()).toMillis() / 1e3,
                failedLookups.get(),
                advertised.get(),
                junk.get(),
                relayed.get(),
                refused.get(),
                addresses.get(),
                probed.get(),
                answered.get(),
                calls.get());
    }
}
