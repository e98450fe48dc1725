package org.selexor.engine.explain;

import java.util.List;
import java.util.Optional;
import org.selexor.engine.sentence.Sentences;
import org.selexor.model.plan.Suggestion;
import org.selexor.model.request.RequestSpec;

/**
 * A changed request that has been solved.
 *
 * @param rule the rule that was changed, if it was one rule
 * @param nearest whether it is proved that a smaller change of this kind would not do
 */
record Remedy(RequestSpec request, List<Suggestion.Edit> edits, Optional<RuleAt> rule, boolean nearest) {

    Suggestion suggestion(String noun) {
        return new Suggestion(request, Sentences.print(request, noun), edits, nearest);
    }
}
