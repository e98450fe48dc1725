package org.selexor.request;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.work.Command;

class CommandBatchesTest {
    private static Command cancel(String user, String request) {
        return new Command.Cancel(request, new SealedCredential(user, "", Instant.EPOCH), Instant.EPOCH);
    }

    @Test
    void usersShareARoundAndEachUsersOrderIsKept() {
        Command login = new Command.Login(new SealedCredential("bob", "", Instant.EPOCH));

        assertThat(CommandBatches.of(List.of(
                        cancel("alice", "a"),
                        cancel("alice", "a"),
                        cancel("alice", "b"),
                        login,
                        cancel("alice", "a"),
                        cancel("bob", "c"))))
                .containsExactly(
                        List.of(cancel("alice", "a"), cancel("alice", "a"), login),
                        List.of(cancel("alice", "b"), cancel("bob", "c")),
                        List.of(cancel("alice", "a")));
    }
}
