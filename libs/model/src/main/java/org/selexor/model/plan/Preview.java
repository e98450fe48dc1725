package org.selexor.model.plan;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.model.catalog.Tally;
import org.selexor.model.http.Problem;

/**
 * A plan with what a map needs or, for a request that is still being typed, what is wrong with it.
 *
 * @param candidates the locations of the free vessels that pass some group's rules, each vessel judged on its own
 * @param candidateIds the same vessels by id, in a pool or where none has a position, up to 20,000
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Preview(
        @Nullable Plan plan,
        @Nullable List<Funnel> funnels,
        @Nullable List<Tally> candidates,
        @Nullable List<String> candidateIds,
        @Nullable Problem problem) {
    public static Preview of(Problem problem) {
        return new Preview(null, null, null, null, problem);
    }

    public Preview withPlan(Plan newPlan) {
        return new Preview(newPlan, funnels, candidates, candidateIds, problem);
    }
}
