/**
 * All that a rule is written against.
 *
 * <p>Nothing here is null unless it is marked so. Callbacks are called from several threads at once and many times
 * for one request, so they must be quick, keep no state, and give the same answer to the same question.
 */
package org.selexor.api.rule;
