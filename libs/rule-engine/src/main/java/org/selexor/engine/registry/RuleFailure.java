package org.selexor.engine.registry;

import org.jspecify.annotations.Nullable;

/** A rule's own code threw, hung or broke its contract. That fails the request which used it, and nothing else. */
public final class RuleFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RuleFailure(String rule, String what, @Nullable Throwable cause) {
        super("The rule " + rule + " " + what, cause);
    }
}
