package org.selexor.cli;

import static org.assertj.core.api.Assertions.assertThatNoException;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreloadingTest {
    /** Its thread hides failures, so one would show only as a slower start. */
    @ParameterizedTest
    @ValueSource(strings = {"list", "run", "plan --fleet=lab.csv"})
    void itRunsToItsEnd(String arguments) {
        assertThatNoException().isThrownBy(() -> Preloading.load(List.of(arguments.split(" "))));
    }
}
