package org.selexor.model.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.model.request.RequestSpec;

/**
 * A request close to the one asked for, which has been solved with the free vessels.
 *
 * @param text the request as a sentence
 * @param nearest whether it is proved that a smaller change of this kind would not do
 */
public record Suggestion(RequestSpec request, String text, List<Edit> edits, boolean nearest) {

    /**
     * One difference from the original.
     *
     * @param field its path, such as {@code groups[0].count} or {@code groups[0].rules[1].min_radius}
     * @param to null for a rule that is dropped
     */
    public record Edit(
            String field, @Nullable String from, @Nullable String to) {}
}
