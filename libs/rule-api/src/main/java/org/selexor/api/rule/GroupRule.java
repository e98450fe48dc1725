package org.selexor.api.rule;

/**
 * Judges a group as it is built, one vessel at a time, with backtracking.
 *
 * <p>For {@code impossible} to be a proof, and {@code found} to be right, a rule must promise:
 *
 * <ol>
 *   <li><b>It judges sets.</b> Whether a full group is acceptable does not depend on the order of its vessels.
 *   <li><b>It never drops a usable candidate.</b> If some acceptable group consists of all the chosen vessels and
 *       some of the candidates, each of those candidates is returned. A dropped one is not offered again below that
 *       point of the search.
 *   <li><b>It is exact at the last step.</b> When one vessel is missing, it returns only the candidates that make an
 *       acceptable group.
 * </ol>
 *
 * <p>Returning every candidate until the last step keeps the promise, but the earlier a rule drops, the faster the
 * search. Where a {@link Constraint} can say what you mean, prefer a {@link ConstraintRule}.
 *
 * @param <P> what the rule's {@link Preprocessor} returns, or the raw map
 */
@FunctionalInterface
public interface GroupRule<P> {
    /** Returns the candidates that may be added next. It is first called with nothing chosen. */
    Candidates filter(Candidates candidates, GroupSoFar group, CatalogView catalog, boolean invert, P parameters);
}
