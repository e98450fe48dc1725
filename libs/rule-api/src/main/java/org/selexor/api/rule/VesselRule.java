package org.selexor.api.rule;

/**
 * Judges each vessel on its own. Whether one passes must not depend on which others are among the candidates; to
 * compare it with others, use the catalog.
 *
 * <p>A vessel whose value is unknown should pass neither way, inverted or not. Explanations count those that fail both
 * ways as unknown.
 *
 * @param <P> what the rule's {@link Preprocessor} returns, or the raw map
 */
@FunctionalInterface
public interface VesselRule<P> {
    /** Returns the candidates that pass. */
    Candidates filter(Candidates candidates, CatalogView catalog, boolean invert, P parameters);
}
