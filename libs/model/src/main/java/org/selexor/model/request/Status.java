package org.selexor.model.request;

import org.selexor.model.WireNamed;

public enum Status implements WireNamed {
    ACCEPTED,
    WORKING,
    WAITING,
    FULFILLED,
    PARTIAL,
    /** The request has lost a vessel, holds one that is no longer fit, or cannot renew or release. */
    DEGRADED,
    FAILED,
    CANCELLED,
    RELEASED,
    EXPIRED;

    /** Whether vessels are still being looked for. */
    public boolean underWay() {
        return this == ACCEPTED || this == WORKING || this == WAITING;
    }

    /** Whether the request holds nothing and will never change again. */
    public boolean ended() {
        return this == FAILED || this == CANCELLED || this == RELEASED || this == EXPIRED;
    }
}
