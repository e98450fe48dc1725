package org.selexor.seattle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.seattle.serialize.Deserializer;
import org.selexor.seattle.serialize.Serializer;
import org.selexor.seattle.serialize.Value;
import org.selexor.seattle.serialize.Value.Kind;
import org.selexor.seattle.serialize.Value.Sequence;
import org.selexor.seattle.serialize.Value.Str;

class SerializeTest {
    static Stream<String> vectors() {
        return Transcript.table("serialize-vectors.tsv").stream().map(row -> row.get(1));
    }

    private static Value decode(String text) {
        return Deserializer.decode(text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void writesBackWhatPythonWrote(String encoding) {
        assertThat(Serializer.encode(decode(encoding))).isEqualTo(encoding.getBytes(UTF_8));
    }

    @Test
    void readsEachType() {
        assertThat(decode("L2:I12:Sa1:N0:"))
                .isEqualTo(Sequence.list(List.of(Value.Int.of(1), Str.of("a"), Value.None.NONE)));
        assertThat(decode("f2:BT0:")).isEqualTo(new Sequence(Kind.FROZEN_SET, List.of(new Value.Bool(true))));
        assertThat(decode("D7:L2:Sa0:L2:F10:")).isEqualTo(new Value.Dict(Map.of(Str.of("a"), new Value.Real(1))));
        assertThat(decode("FInfinity")).isEqualTo(new Value.Real(Double.POSITIVE_INFINITY));
        assertThat(((Str) decode("SZürich")).text()).isEqualTo("Zürich");
    }

    @ParameterizedTest
    @CsvSource({"0.33333333333333333,F0.333333333333", "1224,F1224.0", "0.00001,F1e-05", "-1.5e300,F-1.5e+300"})
    void writesFloatsWithTwelveDigits(double value, String encoding) {
        assertThat(Serializer.encode(new Value.Real(value))).asString(UTF_8).isEqualTo(encoding);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "X",
                "Nx",
                "B",
                "I",
                "I1L",
                "F1d",
                "L",
                "L2:I1",
                "L9:I10:",
                "L0:x",
                "L-1:0:",
                "D7:L2:Sa0:L0:",
                "D1:NN"
            })
    void refusesMalformedInput(String text) {
        assertThatThrownBy(() -> decode(text)).isInstanceOf(SeattleException.class);
    }

    @Test
    void refusesDeepNesting() {
        String nested = "N";
        for (int i = 0; i < 5_000; i++) {
            nested = "L" + nested.length() + ":" + nested + "0:";
        }
        String input = nested;
        assertThatThrownBy(() -> decode(input)).hasMessageContaining("nested more than");
    }
}
