package org.selexor.model.account;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * An account of a pool.
 *
 * @param credits how many vessels the user may hold at once
 * @param apiKey present only in the response that created the key
 */
public record User(
        String username,
        int credits,
        int held,
        boolean operator,
        boolean disabled,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String apiKey) {
    @Override
    public String toString() {
        return username;
    }
}
