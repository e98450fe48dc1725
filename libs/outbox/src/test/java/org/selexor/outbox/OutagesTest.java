package org.selexor.outbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.mutiny.Uni;
import io.vertx.core.VertxException;
import io.vertx.pgclient.PgException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.model.http.Unavailable;

class OutagesTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private static PgException state(String code) {
        return new PgException("refused", "ERROR", code, null);
    }

    static Stream<Throwable> outages() {
        return Stream.of(
                new VertxException("SSL handshake failed"), new NullPointerException(), state("57014"), state("42501"));
    }

    @ParameterizedTest
    @MethodSource("outages")
    void whateverIsNotBadDataIsWaitedOut(Throwable outage) {
        var tries = new AtomicInteger();
        Uni<String> work = Uni.createFrom()
                .deferred(() -> tries.incrementAndGet() > 3
                        ? Uni.createFrom().item("done")
                        : Uni.createFrom().failure(outage));

        assertThatThrownBy(() ->
                        Outages.report(Uni.createFrom().failure(outage)).await().atMost(PATIENCE))
                .isInstanceOf(Unavailable.class);
        assertThat(Outages.outwait(work).await().atMost(PATIENCE)).isEqualTo("done");
    }

    @ParameterizedTest
    @ValueSource(strings = {"22021", "23502", "54000"})
    void badDataIsPassedOnAsBadInput(String code) {
        assertThatThrownBy(() -> Outages.outwait(Uni.createFrom().failure(state(code)))
                        .await()
                        .atMost(PATIENCE))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
