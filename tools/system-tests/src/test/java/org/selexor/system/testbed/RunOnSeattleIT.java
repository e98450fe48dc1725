package org.selexor.system.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.eventually;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Stack;

/** What a pool's users have is there on a Seattle testbed too, as far as that can be. */
@Timeout(300)
class RunOnSeattleIT {
    private final Stack stack = Stack.shared();
    private final Client user = stack.user(0);

    @Test
    void runHoldsVesselsForItsCommand() {
        Cli.Result result = Cli.run(
                "run",
                "--data",
                stack.data().toString(),
                "2 vessels",
                "--",
                "sh",
                "-c",
                "echo $SELEXOR_REQUEST $SELEXOR_HOSTS");

        assertThat(result.exitCode()).as(result.err()).isZero();
        assertThat(result.out()).matches("\\w+( 127[\\d.]+){2}\n");
        user.awaitStatus("/requests/" + result.out().split(" ", -1)[0], "released");
    }

    @Test
    void anExtensionPastTheLeaseIsKeptAndOneBeyondTheLimitIsRefused() {
        String path = user.ask("1 vessel; keep for 1 hour");
        Instant end =
                Instant.parse(user.outcome(path, "fulfilled").path("keepUntil").asText());

        user.post(path + "/extend", "{'by': 'P91D'}").expect(409);
        user.post(path + "/extend", "{'by': 'P2D'}").expect(202);

        eventually()
                .until(
                        () -> user.get(path).json().path("keepUntil").asText(),
                        end.plus(Duration.ofDays(2)).toString()::equals);
        user.release(path);
    }

    @Test
    void whatOnlyAPoolHasIsRefusedInWords() {
        assertThat(user.get("/inventory").expect(409).path("detail").asText()).startsWith("Only a pool");
        assertThat(user.get("/users").expect(409).path("detail").asText()).startsWith("Only a pool");
    }
}
