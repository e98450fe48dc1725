package org.selexor.model.account;

import java.time.Instant;

/**
 * Something that an operator did.
 *
 * @param outcome "done", why it was refused, or "begun" if the end is not known
 */
public record OperatorAction(String id, Instant at, String operator, String action, String outcome) {}
