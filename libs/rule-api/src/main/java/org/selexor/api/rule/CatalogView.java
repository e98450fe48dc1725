package org.selexor.api.rule;

/** The catalog as it was when the search began. */
public interface CatalogView {
    /** Every vessel: free, taken or offline. */
    Candidates vessels();
}
