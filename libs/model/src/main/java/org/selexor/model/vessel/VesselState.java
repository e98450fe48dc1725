package org.selexor.model.vessel;

import org.selexor.model.WireNamed;

public enum VesselState implements WireNamed {
    FREE,
    TAKEN,
    /** The Clearinghouse lately declined to grant it. */
    REFUSED,
    /** The Clearinghouse lately did not know its handle. */
    UNKNOWN,
    /** Its node has stopped answering. */
    OFFLINE
}
