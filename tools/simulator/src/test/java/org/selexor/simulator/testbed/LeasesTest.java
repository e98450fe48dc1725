package org.selexor.simulator.testbed;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeasesTest {
    private static final Duration HOUR = Duration.ofHours(1);

    private Instant now = Instant.EPOCH;
    private final Leases leases = new Leases(() -> now);

    @ParameterizedTest
    @CsvSource({"false,60,1", "true,1,1", "true,2,0"})
    void aGrantIsUnwipedUntilTheResetThatFollowsTheKeysRemoval(boolean cleanedUp, int seconds, int unwiped) {
        leases.grant("n:v4", "alice", HOUR);
        leases.grant("n:v4", "alice", HOUR);
        leases.end("n:v4");
        leases.cleanUp(handle -> cleanedUp, Duration.ofSeconds(2));
        now = now.plusSeconds(seconds);
        leases.grant("n:v4", "bob", HOUR);

        assertThat(leases.unwipedGrants())
                .isEqualTo(Collections.nCopies(unwiped, new Leases.UnwipedGrant("n:v4", "bob", "alice")));
    }
}
