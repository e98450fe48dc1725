package org.selexor.api.rule;

/** A rule that has just been registered. */
public interface Registration {
    /** Says what the rule does and what it takes. From then on, a parameter that is not listed is an error. */
    Registration describe(String description, Parameter... parameters);

    /** Makes a request that inverts the rule an error. */
    Registration refuseInvert();
}
