package org.selexor.engine.sentence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.Attribute;
import org.selexor.model.request.RuleSpec;

/**
 * The rules that some words of a sentence stand for.
 *
 * @param start the first of its tokens
 * @param end the token after its last
 * @param gapStart the first token inside the clause that is left to be read separately, or -1
 * @param gapEnd the token after that gap
 */
record Clause(
        List<RuleSpec> rules,
        @Nullable Attribute subject,
        List<String> warnings,
        int start,
        int end,
        int gapStart,
        int gapEnd) {
    Clause withRules(List<RuleSpec> others) {
        return new Clause(others, subject, warnings, start, end, gapStart, gapEnd);
    }

    Clause inverted() {
        return withRules(rules.stream()
                .map(rule -> new RuleSpec(rule.rule(), rule.parameters(), !rule.invert()))
                .toList());
    }
}
