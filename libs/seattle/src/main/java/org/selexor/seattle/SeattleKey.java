package org.selexor.seattle;

import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An RSA public key. A node's key, as text, is its id. The numbers stay in decimal, with no leading zero, since keys
 * are only compared and a probe reads a dozen.
 */
public record SeattleKey(String exponent, String modulus) {
    private static final int MAX_LENGTH = 2048;
    private static final Pattern FORM = Pattern.compile("([1-9]\\d*) ([1-9]\\d*)");
    private static final Comparator<String> BY_VALUE =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    /** Reads {@code <e> <n>}. */
    public static SeattleKey parse(String text) {
        Matcher match = FORM.matcher(text.strip());
        if (text.length() <= MAX_LENGTH && match.matches()) {
            var key = new SeattleKey(match.group(1), match.group(2));
            if (BY_VALUE.compare(key.exponent, key.modulus) < 0) {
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
