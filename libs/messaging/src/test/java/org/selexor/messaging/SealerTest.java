package org.selexor.messaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.selexor.model.account.ApiKey;
import org.selexor.model.account.Credential;
import org.selexor.model.account.SealedCredential;

class SealerTest {
    private static final String OLD = "A".repeat(43) + "=";
    private static final String NEW = "E".repeat(43) + "=";
    private static final Credential ALICE = new Credential("alice", new ApiKey("SECRET0123"));

    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

    private final Sealer sealer = new Sealer(List.of(OLD));
    private final SealedCredential sealed = sealer.seal(ALICE, NOW);

    @Test
    void opensWhatItSealedAndNeverSealsAlike() {
        assertThat(sealer.open(sealed).orElseThrow().apiKey().reveal()).isEqualTo("SECRET0123");
        assertThat(sealer.seal(ALICE, NOW)).isNotEqualTo(sealed);
        assertThat(new String(Base64.getDecoder().decode(sealed.sealedKey()), ISO_8859_1) + ALICE)
                .doesNotContain("SECRET");
    }

    @Test
    void refusesAnotherUsersOrAnAlteredKey() {
        byte[] altered = Base64.getDecoder().decode(sealed.sealedKey());
        altered[14] ^= 1;

        assertThat(List.of(
                        new SealedCredential("bob", sealed.sealedKey(), NOW),
                        new SealedCredential("alice", sealed.sealedKey(), NOW.plusSeconds(1)),
                        new SealedCredential("alice", Base64.getEncoder().encodeToString(altered), NOW),
                        new SealedCredential("alice", "?", NOW),
                        new SealedCredential("alice", "AAAA", NOW)))
                .allSatisfy(forged -> assertThat(sealer.open(forged)).isEmpty());
        assertThat(sealer.only("cookie").open(sealed)).isEmpty();
    }

    @Test
    void anOldKeyOpensForAsLongAsItIsListed() {
        var rotated = new Sealer(List.of(NEW, OLD));

        assertThat(rotated.open(sealed)).isPresent();
        assertThat(sealer.open(rotated.seal(ALICE, NOW))).isEmpty();
        SealedCredential resealed = rotated.underTheNewestKey(sealed).orElseThrow();
        assertThat(new Sealer(List.of(NEW)).open(resealed)).isPresent();
        assertThat(resealed.checkedAt()).isEqualTo(NOW);
        assertThat(rotated.underTheNewestKey(resealed)).isEmpty();
        assertThat(new Sealer(List.of(NEW)).open(sealed)).isEmpty();
    }

    @Test
    void needsAFullLengthKey() {
        assertThatThrownBy(() -> new Sealer(List.of("c2hvcnQ="))).hasMessageContaining("32 bytes");
        assertThatThrownBy(() -> new Sealer(List.of())).hasMessageContaining("32 bytes");
    }
}
