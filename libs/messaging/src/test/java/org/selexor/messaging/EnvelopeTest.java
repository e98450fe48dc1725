package org.selexor.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Command;

class EnvelopeTest {
    @Test
    void anEventComesOutAsItWentIn() {
        Command command = new Command.Release(
                "r",
                new SealedCredential("alice", "x", Instant.EPOCH),
                Instant.EPOCH,
                List.of(),
                List.of(new VesselHandle("3 5", "v4")));
        Envelope envelope = Envelope.of(command, "test", null);

        assertThat(envelope.topic()).isEqualTo("selexor.commands");
        assertThat(envelope.key()).isEqualTo("alice");
        assertThat(envelope.json())
                .contains("\"specversion\":\"1.0\"", "\"type\":\"org.selexor.command.v1\"", "\"3 5:v4\"");
        assertThat(Envelope.open(envelope.json(), Command.class)).isEqualTo(command);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "junk",
                "{}",
                "{\"data\": {\"kind\": \"other\"}}",
                "{\"data\": {\"kind\": \"login\", \"credential\": {}}}"
            })
    void anythingElseIsRefused(String json) {
        assertThatThrownBy(() -> Envelope.open(json, Command.class)).isInstanceOf(IllegalArgumentException.class);
    }
}
