package org.selexor.seattle.clearinghouse;

import java.util.Map;

/** The credentials that the Clearinghouse requires with a call. */
public record Auth(String username, String apiKey) {
    Map<String, String> struct() {
        return Map.of("username", username, "api_key", apiKey);
    }

    @Override
    public String toString() {
        return username;
    }
}
