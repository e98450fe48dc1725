package org.selexor.api.rule;

/**
 * A group-level rule that states a {@link Constraint} instead of filtering. The search can then count ahead and treat
 * equal vessels as one, which makes proofs far quicker.
 *
 * @param <P> what the rule's {@link Preprocessor} returns, or the raw map
 */
@FunctionalInterface
public interface ConstraintRule<P> {
    /** What must hold for a group of {@code count} vessels. A partial plan asks again with smaller counts. */
    Constraint constraint(int count, boolean invert, P parameters);
}
