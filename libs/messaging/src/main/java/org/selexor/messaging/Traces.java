package org.selexor.messaging;

import io.opentelemetry.api.GlobalOpenTelemetry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.opentelemetry.context.propagation.TextMapGetter;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Carries a trace through the outbox and the journal, where no thread or connection does. It travels as a W3C
 * {@code traceparent}, which is null while tracing is off.
 */
public final class Traces {
    private static final String FIELD = "traceparent";
    private static final TextMapGetter<String> ITSELF = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(String traceparent) {
            return List.of(FIELD);
        }

        @Override
        public @Nullable String get(@Nullable String traceparent, String key) {
            return key.equals(FIELD) ? traceparent : null;
        }
    };

    private Traces() {}

    public static @Nullable String current() {
        SpanContext span = Span.current().getSpanContext();
        return span.isValid()
                ? String.join(
                        "-",
                        "00",
                        span.getTraceId(),
                        span.getSpanId(),
                        span.getTraceFlags().asHex())
                : null;
    }

    /** Does the work in a span, which is {@link #current} while {@code work} is called. */
    public static <T> Uni<T> span(String name, @Nullable String traceparent, Supplier<Uni<T>> work) {
        if (traceparent == null) {
            return work.get();
        }
        return Uni.createFrom().deferred(() -> {
            Span span = GlobalOpenTelemetry.getTracer("selexor")
                    .spanBuilder(name)
                    .setParent(W3CTraceContextPropagator.getInstance().extract(Context.root(), traceparent, ITSELF))
                    .startSpan();
            try (Scope current = span.makeCurrent()) {
                return work.get()
                        .onFailure()
                        .invoke(() -> span.setStatus(StatusCode.ERROR))
                        .onTermination()
                        .invoke(() -> span.end());
            }
        });
    }
}
