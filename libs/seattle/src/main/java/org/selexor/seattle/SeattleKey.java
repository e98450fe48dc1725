package org.selexor.seattle;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An RSA public key. A node's key, as text, is its id. */
public record SeattleKey(BigInteger exponent, BigInteger modulus) {
    private static final int MAX_LENGTH = 2048;
    private static final Pattern FORM = Pattern.compile("([1-9]\\d*) ([1-9]\\d*)");

    /** Reads {@code <e> <n>}. */
    public static SeattleKey parse(String text) {
        Matcher match = FORM.matcher(text.strip());
        if (text.length() <= MAX_LENGTH && match.matches()) {
            var key = new SeattleKey(new BigInteger(match.group(1)), new BigInteger(match.group(2)));
            if (key.exponent.compareTo(key.modulus) < 0) {
                return key;
            }
        }
        throw new SeattleException("Not a public key: expected two numbers, the exponent and a larger modulus");
    }

    /**
     * The text under which this key is advertised. Advertise servers compare bytes, so any other spelling finds nothing
     * and reports no error.
     */
    public String advertiseKey() {
        return "{'e': " + exponent + "L, 'n': " + modulus + "L}";
    }

    @Override
    public String toString() {
        return exponent + " " + modulus;
    }
}
