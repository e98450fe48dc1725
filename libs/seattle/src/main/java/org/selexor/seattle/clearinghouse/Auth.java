package org.selexor.seattle.clearinghouse;

import java.util.Map;

/** What the Clearinghouse wants with every call. */
public record Auth(String username, String apiKey) {
    Map<String, String> struct() {
        return Map.of("username", username, "api_key", apiKey);
    }

    @Override
    public String toString() {
        return username;
    }
}
