package org.selexor.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.selexor.model.request.CheckedRequest;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;
import org.selexor.model.request.Wait;

class ProgressLineTest {
    private static String shown(boolean live) {
        var request = new RequestSpec(
                List.of(new GroupSpec("0", 3, List.of(), false)), RequestSpec.Mode.PARTIAL, false, null);
        RequestState accepted = RequestState.accepted("id", "user", new CheckedRequest(request, ""), Instant.EPOCH);
        var text = new StringWriter();
        try (var line = new ProgressLine(new PrintWriter(text), live)) {
            line.accept(accepted);
            line.accept(accepted);
            line.accept(
                    accepted.changedTo(Status.WORKING, accepted.groups(), null, null, null, null, null, Instant.EPOCH));
            var wait = new Wait(Wait.Cause.CATALOG, Instant.EPOCH, "Waiting for the catalog.");
            line.accept(
                    accepted.changedTo(Status.WORKING, accepted.groups(), null, null, wait, null, null, Instant.EPOCH));
        }
        return text.toString();
    }

    @Test
    void aPipeGetsOnePlainLineForEachChange() {
        assertThat(shown(false))
                .isEqualTo(
                        "accepted, 0 of 3 vessels\nworking, 0 of 3 vessels\nworking, 0 of 3 vessels. Waiting for the catalog. Since 1970-01-01T00:00:00Z.\n");
    }

    @Test
    void aTerminalGetsOneLineWhichIsErasedAtTheEnd() {
        assertThat(shown(true))
                .contains("working, 0 of 3 vessels (")
                .doesNotContain("\n")
                .endsWith("\r\033[K");
    }
}
