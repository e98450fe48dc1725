package org.selexor.simulator.testbed;

import static java.util.stream.Collectors.joining;

import java.util.Random;
import org.selexor.seattle.SeattleKey;

/** An account at the Clearinghouse. */
public record User(String name, String apiKey, SeattleKey publicKey, int port, int credits) {
    private static final String KEY_ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

    public static String randomText(Random random, int length) {
        return random.ints(length, 0, KEY_ALPHABET.length())
                .mapToObj(i -> KEY_ALPHABET.substring(i, i + 1))
                .collect(joining());
    }

    public User withApiKey(String newKey) {
        return new User(name, newKey, publicKey, port, credits);
    }

    public User withPublicKey(SeattleKey newKey) {
        return new User(name, apiKey, newKey, port, credits);
    }

    public User withCredits(int newCredits) {
        return new User(name, apiKey, publicKey, port, newCredits);
    }
}
