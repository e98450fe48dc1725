package org.selexor.stack;

import java.util.List;
import java.util.Map;

/** The content of {@code stack.json}, which exists while a stack is running. */
public record StackInfo(
        String gateway,
        List<String> gateways,
        String clearinghouse,
        String kafka,
        List<User> users,
        Map<String, Long> pids) {

    public record User(String username, String apiKey) {
        @Override
        public String toString() {
            return username;
        }
    }
}
