package org.selexor.stack;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code stack.json}, which exists while a stack is running.
 *
 * @param clearinghouse null for a pool, whose one user here is its first operator
 * @param listening where other machines reach the gateway
 */
public record StackInfo(
        String gateway,
        List<String> gateways,
        @Nullable String clearinghouse,
        String kafka,
        List<User> users,
        Map<String, Long> pids,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String listening) {

    public record User(String username, String apiKey) {
        @Override
        public String toString() {
            return username;
        }
    }
}
