package org.selexor.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulatedFleetTest {
    @TempDir
    Path folder;

    private Map<String, String> up(Map<String, String> given) throws IOException {
        var data = new DataFolder(folder.resolve("data"));
        Map<String, String> settled = SimulatedFleet.settle(given, data);
        Files.writeString(data.folder("simulator").resolve("ledger.jsonl"), "");
        return settled;
    }

    @Test
    void aGeneratedFleetIsRememberedAndMayOnlyGrow() throws IOException {
        up(Map.of("nodes", "50", "latency", "2s"));

        assertThat(up(Map.of())).isEqualTo(Map.of("nodes", "50", "seed", "1"));
        assertThat(up(Map.of("nodes", "60"))).containsEntry("nodes", "60");
        assertThatThrownBy(() -> up(Map.of("nodes", "59"))).hasMessageContaining("of 60 generated nodes");
        assertThatThrownBy(() -> up(Map.of("seed", "2"))).hasMessageContaining("--data");
    }

    @Test
    void aFleetFileIsKeptAndMayNotChange() throws IOException {
        Path file = Files.writeString(folder.resolve("fleet.csv"), "place\nOslo\n");
        up(Map.of("fleet", file.toString(), "column.city", "place"));
        Files.writeString(file, "place\nLima\n");

        Map<String, String> again = up(Map.of());
        assertThat(Path.of(again.get("fleet"))).hasContent("place\nOslo\n");
        assertThat(again).containsEntry("column.city", "place");
        assertThatThrownBy(() -> up(Map.of("fleet", file.toString()))).hasMessageContaining("of a fleet file");
        assertThatThrownBy(() -> up(Map.of("nodes", "1000"))).hasMessageContaining("of a fleet file");
    }

    @Test
    void aFolderServesTheSimulatorOrARealClearinghouseButNeverBoth(@TempDir Path both) throws IOException {
        var simulated = new DataFolder(both.resolve("simulated"));
        var real = new DataFolder(both.resolve("real"));
        simulated.requireUsedFor(true);
        Files.writeString(simulated.folder("simulator").resolve("ledger.jsonl"), "");
        real.folder("run");
        real.markAsReal();

        simulated.requireUsedFor(false);
        real.requireUsedFor(true);
        assertThatThrownBy(() -> simulated.requireUsedFor(true)).hasMessageContaining("holds a simulated testbed");
        assertThatThrownBy(() -> real.requireUsedFor(false))
                .hasMessageContaining("holds requests to a real Clearinghouse");
    }
}
