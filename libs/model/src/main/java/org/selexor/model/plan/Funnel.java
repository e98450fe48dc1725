package org.selexor.model.plan;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a group's candidates went. {@code taken}, {@code offline}, every step and {@code left} add up to the catalog. */
public record Funnel(String group, int catalog, int taken, int offline, List<Step> steps, int left) {

    /**
     * What a rule removed, of those that the rules before it left, apart from those whose value is unknown.
     *
     * @param text its clause, or null if release 0.1.0 stored it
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
