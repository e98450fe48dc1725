package org.selexor.api.rule;

import java.util.List;

/** Says how a rule's parameters could be eased. It is called only with parameters that the rule has accepted. */
@FunctionalInterface
public interface Loosener {
    /** The ways to try, in order, for a group of {@code count} vessels. The first that works is suggested. */
    List<Loosening> ways(Parameters parameters, int count, boolean invert);
}
