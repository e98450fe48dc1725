package org.selexor.model.plan;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How many of a group's candidates each rule removed. {@code taken}, {@code offline}, every step and {@code left} add
 * up to {@code catalog}.
 */
public record Funnel(String group, int catalog, int taken, int offline, List<Step> steps, int left) {

    /**
     * What one rule removed from the vessels that the earlier rules left. Those whose value is unknown are counted in
     * {@code unknown}, and not in {@code removed}.
     *
     * @param text the rule in words, or null if release 0.1.0 stored it
     */
    public record Step(
            String rule,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String text,

            int unknown,
            int removed) {
        public String clause() {
            return requireNonNullElse(text, rule);
        }
    }
}
