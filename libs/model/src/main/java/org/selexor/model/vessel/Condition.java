package org.selexor.model.vessel;

import org.selexor.model.WireNamed;

/** Why a vessel that nobody holds is not free. */
public enum Condition implements WireNamed {
    /** Its last holder's files and programs may still be on it. */
    CLEANING
}
