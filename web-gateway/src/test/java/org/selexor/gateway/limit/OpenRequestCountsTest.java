package org.selexor.gateway.limit;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class OpenRequestCountsTest {
    private long nanos;
    private final OpenRequestCounts counts = new OpenRequestCounts(20, () -> nanos);

    private long submit(String user, long open) {
        return counts.beforeSubmitting(user, () -> Uni.createFrom().item(open))
                .await()
                .indefinitely();
    }

    @Test
    void submissionsAreCountedHereUpToAQuarterOfTheLimit() {
        assertThat(submit("ann", 2)).isEqualTo(2);

        assertThat(LongStream.range(0, 3).map(n -> submit("ann", 19))).containsExactly(3L, 4L, 19L);
    }

    @Test
    void aUserAtTheLimitCanSubmitAsSoonAsARequestHasEnded() {
        submit("ann", 20);

        assertThat(submit("ann", 19)).isEqualTo(19);
    }

    @Test
    void aCountHoldsForOneUserAndTwoSeconds() {
        submit("ann", 0);
        assertThat(submit("bob", 20)).isEqualTo(20);

        nanos += Duration.ofSeconds(1).toNanos();
        assertThat(submit("ann", 20)).isEqualTo(1);
        nanos += Duration.ofSeconds(1).toNanos();
        assertThat(submit("ann", 20)).isEqualTo(20);
    }
}
