package org.selexor.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.selexor.engine.schedule.Credits;

class CreditsTest {
    private static Instant at(int second) {
        return Instant.ofEpochSecond(second);
    }

    @Test
    void whatIsLeftAndWhenItRunsShortAgreeWithCountingEachSecond() {
        for (int seed = 0; seed < 2_000; seed++) {
            var random = new SplittableRandom(seed);
            var credits = new Credits(5);
            int[] used = new int[30];
            for (int n = random.nextInt(5); n > 0; n--) {
                int from = random.nextInt(1, 15);
                int until = from + random.nextInt(1, 8);
                int count = random.nextInt(1, 4);
                credits.use(at(from), at(until), count);
                IntStream.range(from, until).forEach(second -> used[second] += count);
            }
            int from = random.nextInt(1, 15);
            int until = from + random.nextInt(1, 8);

            assertThat(credits.leftDuring(at(from), at(until)))
                    .as("seed %d", seed)
                    .isEqualTo(Math.max(
                            0,
                            5
                                    - IntStream.range(from, until)
                                            .map(second -> used[second])
                                            .max()
                                            .orElseThrow()));
            assertThat(credits.firstShortage(at(from), 2))
                    .as("seed %d", seed)
                    .isEqualTo(IntStream.range(from, 30)
                            .filter(second -> used[second] > 3 && used[second] > used[second - 1])
                            .mapToObj(CreditsTest::at)
                            .findFirst());
        }
    }
}
