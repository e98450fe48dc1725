package org.selexor.api.rule;

import java.util.Set;

/** The catalog as it was when the search began. */
public interface CatalogView {
    /** Every vessel: free, taken or offline. */
    Candidates vessels();

    /** The names of the standard attributes, and of every other that some node has. */
    Set<String> attributes();
}
