package org.selexor.seattle;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A user's RSA private key, as the Clearinghouse hands it out. */
public final class SeattlePrivateKey {
    private static final Pattern FORM =
            Pattern.compile("([1-9]\\d{0,4095})\\s+([1-9]\\d{0,4095})\\s+([1-9]\\d{0,4095})");
    private static final Pattern PLAIN = Pattern.compile("\\x01[A-Za-z0-9]{20}!(\\p{Graph}+)");

    private final BigInteger exponent;
    private final BigInteger modulus;

    private SeattlePrivateKey(BigInteger exponent, BigInteger modulus) {
        this.exponent = exponent;
        this.modulus = modulus;
    }

    /** Reads {@code <d> <p> <q>}. */
    public static Optional<SeattlePrivateKey> parse(String text) {
        Matcher match = FORM.matcher(text.strip());
        return match.matches()
                ? Optional.of(new SeattlePrivateKey(
                        new BigInteger(match.group(1)),
                        new BigInteger(match.group(2)).multiply(new BigInteger(match.group(3)))))
                : Optional.empty();
    }

    /** Decrypts an answer of {@code get_encrypted_api_key}. Empty if it was encrypted for another key. */
    public Optional<String> decryptApiKey(String encrypted) {
        if (!encrypted.matches("\\d{1,8192}")) {
            return Optional.empty();
        }
        Matcher plain = PLAIN.matcher(new String(
                new BigInteger(encrypted).modPow(exponent, modulus).toByteArray(), StandardCharsets.ISO_8859_1));
        return plain.matches() ? Optional.of(plain.group(1)) : Optional.empty();
    }
}
