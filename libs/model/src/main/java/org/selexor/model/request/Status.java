package org.selexor.model.request;

import org.selexor.model.WireNamed;

public enum Status implements WireNamed {
    ACCEPTED,
    WORKING,
    FULFILLED,
    PARTIAL,
    /** It holds, or may hold, vessels that it should have given back. */
    DEGRADED,
    FAILED,
    CANCELLED,
    RELEASED,
    EXPIRED;

    /** Whether vessels are still being looked for. */
    public boolean underWay() {
        return this == ACCEPTED || this == WORKING;
    }

    /** Whether the request holds nothing and will never change again. */
    public boolean ended() {
        return this == FAILED || this == CANCELLED || this == RELEASED || this == EXPIRED;
    }
}
