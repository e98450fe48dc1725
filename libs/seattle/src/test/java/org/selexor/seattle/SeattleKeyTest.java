package org.selexor.seattle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeattleKeyTest {
    @ParameterizedTest
    @ValueSource(strings = {"3 5", "9 10", "65537 100000", "65537 65538"})
    void aKeyIsPrintedAsItWasRead(String text) {
        assertThat(SeattleKey.parse(" " + text + "\n")).hasToString(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"5 3", "10 9", "7 7", "03 50", "3 05", "3", "3 5 7", "3 x", ""})
    void onlyAnExponentAndALargerModulusAreAKey(String text) {
        assertThatThrownBy(() -> SeattleKey.parse(text)).hasMessageStartingWith("Not a public key");
    }
}
