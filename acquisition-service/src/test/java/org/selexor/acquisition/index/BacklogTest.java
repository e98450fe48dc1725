package org.selexor.acquisition.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class BacklogTest {
    private static final Map<Integer, Long> STARTS = Map.of(0, 0L, 1, 7L);

    private final Backlog backlog = new Backlog();

    private boolean look(long firstEnd, long secondEnd) {
        return backlog.isClear(STARTS, Map.of(0, firstEnd, 1, secondEnd));
    }

    @Test
    void onceSeenClearItStaysLoadedThoughTheTopicMovesOn() {
        backlog.applied(0, 4);

        assertThat(look(5, 7)).isTrue();
        assertThat(look(9, 8)).isFalse();
        assertThat(backlog.wasCleared()).isTrue();
    }

    @Test
    void aTopicThatIsAheadAtEveryLookIsLoadedAllTheSame() {
        backlog.applied(0, 2);
        assertThat(look(5, 9)).isFalse();
        backlog.applied(0, 5);
        assertThat(look(7, 9)).isFalse();
        assertThat(backlog.wasCleared()).isFalse();

        backlog.applied(0, 6);
        backlog.applied(1, 8);

        assertThat(look(8, 10)).isFalse();
        assertThat(backlog.wasCleared()).isTrue();
    }

    @Test
    void havingReadAnEmptyTopicIsNoCatalog() {
        assertThat(look(0, 7)).isTrue();
        backlog.applied(0, 0);

        assertThat(look(100, 7)).isFalse();
        assertThat(backlog.wasCleared()).isFalse();
    }

    @Test
    void withNoPartitionsNothingIsKnown() {
        backlog.applied(0, 0);

        assertThat(backlog.isClear(Map.of(), Map.of())).isFalse();
        assertThat(backlog.wasCleared()).isFalse();
    }
}
