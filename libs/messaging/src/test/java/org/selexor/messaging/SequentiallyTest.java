package org.selexor.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import java.util.ArrayDeque;
import java.util.List;
import org.junit.jupiter.api.Test;

class SequentiallyTest {
    @Test
    void batchesFollowEachOtherUntilOneIsNotFull() {
        var sizes = new ArrayDeque<>(List.of(10, 10, 3, 10));

        Sequentially.inBatches(10, () -> Uni.createFrom().item(sizes.remove()))
                .await()
                .indefinitely();

        assertThat(sizes).containsExactly(10);
    }
}
