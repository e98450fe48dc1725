package org.selexor.model.plan;

import static java.util.Objects.requireNonNullElse;

import java.util.List;

/** Where a group's candidates went. {@code taken}, {@code offline}, every step and {@code left} add up to the catalog. */
public record Funnel(String group, int catalog, int taken, int offline, List<Step> steps, int left) {

    /**
     * What a rule removed, of those that the rules before it left, apart from those whose value is unknown.
     *
     * @param text its clause
     */
    public record Step(String rule, String text, int unknown, int removed) {
        /** Release 0.1.0 stored no text. */
        public Step {
            text = requireNonNullElse(text, rule);
        }
    }
}
