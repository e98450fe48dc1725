package org.selexor.outbox;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Metrics;
import io.smallrye.mutiny.Uni;

/** A gauge whose value takes a query. It is read on a schedule, so that a scrape never waits for the database. */
public final class PolledGauge {
    public static final String EVERY = "10s";

    private volatile double value = Double.NaN;

    public PolledGauge(String name, String description) {
        Gauge.builder(name, () -> value).description(description).register(Metrics.globalRegistry);
    }

    /** A query that fails leaves the gauge with no value, rather than with an old one. */
    public Uni<Void> update(Uni<? extends Number> query) {
        return query.onItemOrFailure().transformToUni((number, failure) -> {
            value = failure == null && number != null ? number.doubleValue() : Double.NaN;
            return Uni.createFrom().voidItem();
        });
    }
}
