package org.selexor.model.vessel;

import org.selexor.model.WireNamed;

/** Why a vessel is not lent, other than that somebody holds it. */
public enum Condition implements WireNamed {
    /** Its last holder's files and programs may still be on it. */
    CLEANING,
    /** An operator or the inventory has taken its machine out of service. A holder may still be finishing. */
    DRAINED,
    /** Its machine could not be cleaned. */
    QUARANTINED
}
