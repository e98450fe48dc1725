package org.selexor.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.api.text.Numbers;

class NumbersTest {
    @Test
    void aDecimalOfAnyLengthIsRoundedAsJavaRoundsIt() {
        var random = new SplittableRandom(1);
        for (int i = 0; i < 100_000; i++) {
            var text = new StringBuilder();
            random.ints(random.nextInt(1, 21), 0, 10).forEach(text::append);
            text.insert(random.nextInt(text.length() + 1), random.nextBoolean() ? "." : "");
            text.insert(0, random.nextBoolean() ? "-" : "");

            assertThat(Numbers.parse(text.toString())).as("%s", text).contains(Double.valueOf(text.toString()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "-.", "1.2.3", "1-2", "--1", "1 2", "NaN", "1f"})
    void otherTextIsNoNumber(String text) {
        assertThat(Numbers.parse(text)).isEmpty();
    }
}
