package org.selexor.model.plan;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;

/**
 * The result of a search. Unless the outcome is {@code FOUND}, the groups are empty or, in partial mode, hold what is
 * available.
 *
 * @param searchMillis the time taken to find the outcome and the vessels, not counting the explanation
 * @param request what was planned, with the defaults filled in
 * @param text the request as a sentence
 * @param warnings sentences on what was probably not meant, or was assumed
 * @param expectedAt if the outcome is {@code BUSY}, when the request would succeed
 */
public record Plan(
        Outcome outcome,
        List<Group> groups,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Explanation explanation,
        double searchMillis,
        RequestSpec request,
        String text,
        List<String> warnings,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Instant expectedAt) {
    public Plan {
        warnings = requireNonNullElse(warnings, List.of());
    }

    public Plan withWarnings(List<String> newWarnings) {
        return new Plan(outcome, groups, explanation, searchMillis, request, text, newWarnings, expectedAt);
    }

    public Plan withGroups(List<Group> newGroups) {
        return new Plan(outcome, newGroups, explanation, searchMillis, request, text, warnings, expectedAt);
    }

    public Plan withExpectedAt(@Nullable Instant time) {
        return new Plan(outcome, groups, explanation, searchMillis, request, text, warnings, time);
    }

    public Plan withExplanation(Explanation newExplanation) {
        return new Plan(outcome, groups, newExplanation, searchMillis, request, text, warnings, expectedAt);
    }
}
