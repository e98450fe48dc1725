package org.selexor.engine.sentence;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Registration;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.Phrase;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.RuleSpec;

/** What a sentence is read against: a catalog, the time and the phrases of the rules. */
record ParseContext(
        Catalog catalog,
        LocalNow now,
        List<Phrase> phrases,
        BiFunction<RuleSpec, Integer, Optional<Constraint>> constraints,
        Consumer<String> warnings) {
    /**
     * Parses a clause that the sentence implies. Going through words means the parser need not know the rules' names.
     */
    List<RuleSpec> rulesFor(String words) {
        return new ClauseReader(new Cursor(words, catalog), catalog, phrases, new Scope())
                .peek()
                .map(Clause::rules)
                .orElseThrow();
    }

    /**
     * The constraint that a rule states. Empty for a vessel-level rule, and for an invalid rule, which is reported
     * later.
     */
    Optional<Constraint> constraintOf(RuleSpec rule, int count) {
        RuleSpec numbered = rule;
        for (Map.Entry<String, String> given : rule.parameters().entrySet()) {
            if (given.getValue().equals(RuleSpec.ALL) || given.getValue().equals(Registration.COUNT)) {
                numbered = numbered.with(given.getKey(), "2");
            }
        }
        try {
            return constraints.apply(numbered, count);
        } catch (BadInput reportedLater) {
            return Optional.empty();
        }
    }
}
