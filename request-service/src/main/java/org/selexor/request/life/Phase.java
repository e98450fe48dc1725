package org.selexor.request.life;

/** What a request is after. Its status also says how that is going. */
public enum Phase {
    SEEKING,
    WAITING,
    HOLDING,
    /** All that it holds is to be given back. */
    ENDING
}
