package org.selexor.engine.explain;

import java.util.ArrayList;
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
 * @param ofASlip whether it corrects a misspelling
 */
record Remedy(
        RequestSpec request, List<Suggestion.Edit> edits, Optional<RuleAt> rule, boolean nearest, boolean ofASlip) {

    static List<Suggestion.Edit> countEdits(RequestSpec asked, RequestSpec smaller) {
        var edits = new ArrayList<Suggestion.Edit>();
        for (int g = 0; g < asked.groups().size(); g++) {
            int before = asked.groups().get(g).count();
            int after = smaller.groups().get(g).count();
            if (after < before) {
                edits.add(
                        new Suggestion.Edit("groups[" + g + "].count", String.valueOf(before), String.valueOf(after)));
            }
        }
        return edits;
    }

    Suggestion suggestion(Sentences sentences, String noun) {
        return new Suggestion(request, sentences.print(request, noun), edits, nearest);
    }
}
