package org.selexor.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.selexor.model.account.ApiKey;
import org.selexor.model.account.Credential;
import org.selexor.model.account.SealedCredential;

/**
 * Seals API keys with AES-256-GCM. The user's name and the time are authenticated with the key, so neither can be
 * changed.
 */
public final class Sealer {
    private static final int KEY_BYTES = 32;
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;

    private final List<SecretKey> keys;
    private final String purpose;
    private final SecureRandom random = new SecureRandom();

    /** The first key seals. All of them open, so a key can be replaced while older credentials are still stored. */
    public Sealer(List<String> base64Keys) {
        this(base64Keys.stream().map(Sealer::key).toList(), "work");
    }

    private Sealer(List<SecretKey> keys, String purpose) {
        this.keys = keys;
        this.purpose = purpose;
        if (keys.isEmpty()) {
            throw badKey();
        }
    }

    /** A sealer for another purpose. Neither opens the other's seals, so one read from a topic is no valid cookie. */
    public Sealer only(String newPurpose) {
        return new Sealer(keys, newPurpose);
    }

    private static SecretKey key(String base64) {
        if (!base64.strip().matches("[A-Za-z0-9+/]{43}=?")) {
            throw badKey();
        }
        return new SecretKeySpec(Base64.getDecoder().decode(base64.strip()), "AES");
    }

    private static IllegalArgumentException badKey() {
        return new IllegalArgumentException("selexor.sealing-keys needs keys of " + KEY_BYTES
                + " bytes in Base64. Make one with: openssl rand -base64 32");
    }

    /** Reseals the credential with the newest key. Empty unless an older key sealed it. */
    public Optional<SealedCredential> underTheNewestKey(SealedCredential sealed) {
        return keys.stream()
                .skip(1)
                .flatMap(key -> open(sealed, key).stream())
                .findFirst()
                .map(credential -> seal(credential, sealed.checkedAt()));
    }

    public SealedCredential seal(Credential credential, Instant checkedAt) {
        byte[] nonce = new byte[NONCE_BYTES];
        random.nextBytes(nonce);
        try {
            byte[] sealed = cipher(Cipher.ENCRYPT_MODE, keys.get(0), nonce, credential.user(), checkedAt)
                    .doFinal(credential.apiKey().reveal().getBytes(UTF_8));
            return new SealedCredential(
                    credential.user(),
                    Base64.getEncoder()
                            .encodeToString(ByteBuffer.allocate(NONCE_BYTES + sealed.length)
                                    .put(nonce)
                                    .put(sealed)
                                    .array()),
                    checkedAt);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JVM has AES-GCM", e);
        }
    }

    /** Empty if it was altered, or sealed with a key that is no longer listed. */
    public Optional<Credential> open(SealedCredential credential) {
        return keys.stream().flatMap(key -> open(credential, key).stream()).findFirst();
    }

    private Optional<Credential> open(SealedCredential credential, SecretKey key) {
        try {
            byte[] bytes = Base64.getDecoder().decode(credential.sealedKey());
            if (bytes.length < NONCE_BYTES + TAG_BITS / 8) {
                return Optional.empty();
            }
            byte[] apiKey = cipher(
                            Cipher.DECRYPT_MODE,
                            key,
                            Arrays.copyOf(bytes, NONCE_BYTES),
                            credential.user(),
                            credential.checkedAt())
                    .doFinal(bytes, NONCE_BYTES, bytes.length - NONCE_BYTES);
            return Optional.of(new Credential(credential.user(), new ApiKey(new String(apiKey, UTF_8))));
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private Cipher cipher(int mode, SecretKey key, byte[] nonce, String user, Instant checkedAt)
            throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, key, new GCMParameterSpec(TAG_BITS, nonce));
        cipher.updateAAD(String.join(" ", purpose, checkedAt.toString(), user).getBytes(UTF_8));
        return cipher;
    }
}
