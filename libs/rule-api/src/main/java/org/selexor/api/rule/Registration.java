package org.selexor.api.rule;

import java.util.List;
import java.util.function.Function;

/** A rule that has just been registered. */
public interface Registration {
    /** Says what the rule does and what it takes. From then on, a parameter that is not listed is an error. */
    Registration describe(String description, Parameter... parameters);

    /**
     * Has a plan warn of parameters that are valid but probably not meant, such as a value that no vessel has. The
     * function gives whole sentences, and is called only with parameters that the rule has accepted.
     */
    Registration warnWith(Function<Parameters, List<String>> warnings);

    /** Makes a request that inverts the rule an error. */
    Registration refuseInvert();
}
