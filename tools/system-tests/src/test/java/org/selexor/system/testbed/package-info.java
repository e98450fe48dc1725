/**
 * The tests that share one stack on a simulated testbed. Their package's name sorts last, so that this stack does not
 * idle beside those of the other tests.
 */
package org.selexor.system.testbed;
