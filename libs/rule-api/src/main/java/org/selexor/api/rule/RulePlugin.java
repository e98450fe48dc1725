package org.selexor.api.rule;

/** Adds or replaces rules. */
@FunctionalInterface
public interface RulePlugin {
    /** Called once, at start, on one thread. */
    void install(RuleRegistry rules);
}
