package org.selexor.catalog.address;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.common.net.Inet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks addresses as text. Nothing is dialled. */
class AddressGuardTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "127.0.0.1",
                "10.1.2.3",
                "172.31.0.1",
                "192.168.0.1",
                "169.254.1.1",
                "100.64.0.1",
                "0.0.0.0",
                "224.0.0.1",
                "255.255.255.255",
                "name.invalid",
                "::1"
            })
    void refusesWhatIsNotAPublicAddress(String host) {
        assertThat(new AddressGuard(List.of()).permits(host)).isFalse();
    }

    @Test
    void permitsPublicAddressesAndAllowedRanges() {
        var guard = new AddressGuard(List.of(Inet.parseCidrAddress("127.0.0.0/8")));

        assertThat(Stream.of("192.0.2.1", "172.32.0.1", "127.16.0.1", "10.0.0.1")
                        .map(guard::permits))
                .containsExactly(true, true, true, false);
    }
}
