package org.selexor.api;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.api.fleet.AttributeNames;
import org.selexor.api.text.Patterns;
import org.selexor.api.value.AttributeType;
import org.selexor.api.value.Quantity;
import org.selexor.api.value.Version;

class ValuesTest {
    @ParameterizedTest
    @CsvSource({
        "bytes,64Gi,64 GB,0",
        "bytes,64 GB,64 GiB,0",
        "bytes,1 TB,1000 GB,0",
        "bytes,1 TB,1024GB,0",
        "bytes,60 GB,64 GB,-1",
        "bytes,960 GB,1 TB,-1",
        "bytes,16384000Ki,16 GB,1",
        "bytes,16384000Ki,32Gi,-1",
        "MB,65536,64 gigabytes,0",
        "GiB,64,64G,0",
        "Mbps,10000,10 Gbps,0",
        "Gbps,25GbE,10G,1",
        "Gbps,1 GB/s,8 Gbit/s,0",
        "cores,200m,0.2,0",
        "cores,7910m,8 cores,-1",
        "GHz,1100 MHz,1.1GHz,0"
    })
    void quantitiesCompareAsPeopleMeanThem(String unit, String value, String bound, int order) {
        AttributeType type = AttributeType.parse("quantity:" + unit).orElseThrow();
        Quantity own = type.quantityOf(value).orElseThrow();
        Quantity other = type.quantityOf(bound).orElseThrow();

        assertThat(own.isBetween(other, Quantity.of(Double.POSITIVE_INFINITY)))
                .as("at least")
                .isEqualTo(order >= 0);
        assertThat(own.isBetween(other, other)).as("equal").isEqualTo(order == 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"64", "10 Gbps", "2x 16 GB", "lots"})
    void whatIsNoAmountOfBytesIsNotReadAsOne(String text) {
        assertThat(AttributeType.parse("quantity:bytes").orElseThrow().quantityOf(text))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "1.30.2,1.9,1",
        "v1.29,1.29.0,0",
        "6.10.2,6.2,1",
        "v1.30.2+k3s1,1.30.2,0",
        "1.30.0-rc1,1.30,-1",
        "1.30-rc10,1.30-rc2,1",
        "5.15.0-91-generic,5.15,0",
        "5.15.0-91-generic,5.15.0-100,-1",
        "22.04 LTS,20.10,1"
    })
    void versionsCompareByTheirParts(String value, String bound, int order) {
        assertThat(Integer.signum(Version.parse(value)
                        .orElseThrow()
                        .against(Version.parse(bound).orElseThrow())))
                .isEqualTo(order);
    }

    @Test
    void patternsAgreeWithRegularExpressions() {
        var random = new Random(1);
        for (int n = 0; n < 5_000; n++) {
            String pattern = random.ints(random.nextInt(6), 0, 4)
                    .mapToObj(i -> "ab*?".substring(i, i + 1))
                    .collect(joining());
            String text = random.ints(random.nextInt(7), 0, 2)
                    .mapToObj(i -> "ab".substring(i, i + 1))
                    .collect(joining());
            assertThat(Patterns.matches(pattern, text))
                    .as("%s on %s", pattern, text)
                    .isEqualTo(text.matches(pattern.replace('?', '.').replace("*", ".*")));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ram,ram (gib)",
        "memory,ram (gib)",
        "zone,topology.kubernetes.io/zone",
        "gpumodel,gpu_model",
        "speed,speed_mbps",
        "size,",
        "rack,"
    })
    void anAttributeIsFoundByAnyNameThatFitsItAlone(String typed, String meant) {
        assertThat(AttributeNames.resolve(
                        typed,
                        Set.of(
                                "ram (gib)",
                                "topology.kubernetes.io/zone",
                                "gpu_model",
                                "speed_mbps",
                                "disk.size",
                                "cache.size",
                                "rack_b")))
                .isEqualTo(Optional.ofNullable(meant));
    }
}
