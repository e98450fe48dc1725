package org.selexor.model.plan;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;

/**
 * The result of a search. Unless it is found, the groups are empty or, in partial mode, hold what can be had.
 *
 * @param searchMillis the time to the outcome and the vessels; explaining comes after it
 * @param request what was planned, with the defaults filled in
 * @param text the same as a sentence
 */
public record Plan(
        Outcome outcome,
        List<Group> groups,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Explanation explanation,
        double searchMillis,
        RequestSpec request,
        String text) {
    public Plan withGroups(List<Group> newGroups) {
        return new Plan(outcome, newGroups, explanation, searchMillis, request, text);
    }
}
