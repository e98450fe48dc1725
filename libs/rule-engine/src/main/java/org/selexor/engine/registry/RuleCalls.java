package org.selexor.engine.registry;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.selexor.api.rule.Candidates;
import org.selexor.engine.catalog.VesselSet;

/** The one place where a rule's own code is called, for one request. It knows which rule is running. */
public final class RuleCalls {
    /** One call of a rule. {@code number} is a sequence number, which tells one long call from many short ones. */
    public record Call(String rule, long number) {}

    private volatile @Nullable Call running;
    private long calls;

    /** The call in progress. Another thread asks for it when a search does not return. */
    public Optional<Call> running() {
        return Optional.ofNullable(running);
    }

    <T> T call(String rule, Supplier<@Nullable T> code) {
        running = new Call(rule, ++calls);
        try {
            return requireNonNull(code.get(), "it returned null");
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw new RuleFailure(rule, "failed: " + e, e);
        } finally {
            running = null;
        }
    }

    VesselSet filter(String rule, VesselSet candidates, Supplier<@Nullable Candidates> code) {
        if (call(rule, code) instanceof VesselSet passed && passed.catalog().equals(candidates.catalog())) {
            return passed.and(candidates);
        }
        throw new RuleFailure(rule, "returned something other than a subset of its candidates.", null);
    }
}
