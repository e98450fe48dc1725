package org.selexor.request.life;

/** The stage that a request is in. The public status also says how well that stage is going. */
public enum Phase {
    SEEKING,
    WAITING,
    HOLDING,
    /** All of the request's vessels are to be released. */
    ENDING
}
