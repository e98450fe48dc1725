package org.selexor.seattle;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.selexor.seattle.xmlrpc.XmlRpcReader;

class SeattlePrivateKeyTest {
    private final String recorded = (String)
            XmlRpcReader.result(Transcript.httpBody(new Transcript("clearinghouse/encrypted-api-key").response()));

    @Test
    void decryptsTheRecordedAnswer() {
        SeattlePrivateKey key = SeattlePrivateKey.parse(Transcript.cast("alice", "private key") + "\r\n")
                .orElseThrow();
        assertThat(key.decryptApiKey(recorded)).contains(Transcript.cast("alice", "api key"));
        assertThat(key.decryptApiKey("<html>")).isEmpty();
    }

    @Test
    void anotherKeyGivesNothing() {
        assertThat(SeattlePrivateKey.parse("2753 61 53").orElseThrow().decryptApiKey(recorded))
                .isEmpty();
    }

    @Test
    void aPublicKeyIsNotAPrivateOne() {
        assertThat(SeattlePrivateKey.parse(Transcript.cast("alice", "public key")))
                .isEmpty();
    }
}
