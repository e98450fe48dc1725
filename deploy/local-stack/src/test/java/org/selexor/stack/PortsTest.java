package org.selexor.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PortsTest {
    @Test
    void stacksThatStartTogetherNeverChooseTheSamePort() {
        assertThat(Stream.generate(Ports::new)
                        .limit(40)
                        .flatMap(ports -> Stream.generate(ports::any).limit(20)))
                .hasSize(800)
                .doesNotHaveDuplicates();
    }
}
