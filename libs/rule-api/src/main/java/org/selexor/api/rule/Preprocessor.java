package org.selexor.api.rule;

/**
 * Turns a rule's raw parameters into the value that its callback takes. It runs when a request is checked, so that a
 * mistake is reported at once, and again before each search.
 */
@FunctionalInterface
public interface Preprocessor<P> {
    /**
     * Reads the parameters.
     *
     * @throws MissingParameterException if one that is needed was not given
     * @throws BadParameterException if one has a value that makes no sense
     */
    P apply(Parameters parameters);
}
