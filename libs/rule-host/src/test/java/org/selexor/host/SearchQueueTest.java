package org.selexor.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SearchQueueTest {
    private final Watchdog watchdog = new Watchdog(Duration.ofDays(1));
    private final SearchQueue queue = new SearchQueue(1);

    /** It searches until it is cancelled, or has read its clock after {@code enough} is set. */
    private CompletableFuture<String> heavy(AtomicBoolean enough, int maxWaiting) {
        return watchdog.run(
                (calls, budget) -> {
                    while (!budget.isSpent() && !enough.get()) {
                        Thread.onSpinWait();
                    }
                    return "heavy";
                },
                queue,
                maxWaiting);
    }

    private void awaitWaiting(int count) {
        while (queue.waiting() != count) {
            assertThat(Thread.currentThread().isInterrupted()).as("timed out").isFalse();
            Thread.onSpinWait();
        }
    }

    @Test
    void heavySearchesTakeTurnsAndLightOnesPassThem() {
        var enough = new AtomicBoolean();
        List<CompletableFuture<String>> heavy =
                Stream.generate(() -> heavy(enough, 9)).limit(3).toList();
        awaitWaiting(2);

        assertThat(watchdog.run((calls, budget) -> budget.isSpent(), queue, 0).join())
                .isFalse();
        assertThatThrownBy(() -> heavy(enough, 2).join()).hasCauseInstanceOf(SearchQueue.Full.class);

        enough.set(true);
        assertThat(heavy).allSatisfy(search -> assertThat(search.join()).isEqualTo("heavy"));
    }

    @Test
    void aCancelledSearchGivesUpItsPlaceOrItsWait() {
        List<CompletableFuture<String>> first =
                Stream.generate(() -> heavy(new AtomicBoolean(), 9)).limit(2).toList();
        awaitWaiting(1);

        first.forEach(search -> search.cancel(false));
        awaitWaiting(0);

        var enough = new AtomicBoolean();
        List<CompletableFuture<String>> second =
                Stream.generate(() -> heavy(enough, 9)).limit(2).toList();
        awaitWaiting(1);
        enough.set(true);
        assertThat(second).allSatisfy(search -> assertThat(search.join()).isEqualTo("heavy"));
    }
}
