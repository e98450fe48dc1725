package org.selexor.model.plan;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.model.request.Group;

/** The result of a search. Unless it is found, the groups are empty or, in partial mode, hold what can be had. */
public record Plan(
        Outcome outcome,
        List<Group> groups,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Explanation explanation,
        double searchMillis) {}
