package org.selexor.api.rule;

import java.util.List;
import java.util.function.Function;

/** A rule that has just been registered. */
public interface Registration {
    /** A fixed value in a {@link #phrase} that stands for the number before the noun: the 2 of "2 nodes from each rack". */
    String COUNT = "{count}";

    /** Says what the rule does and what it takes. From then on, a parameter that is not listed is an error. */
    Registration describe(String description, Parameter... parameters);

    /**
     * Adds warnings to a plan for parameters that are valid but probably not meant, such as a value that no vessel has.
     * The function returns whole sentences, and is called only with parameters that the rule has accepted.
     */
    Registration warnWith(Function<Parameters, List<String>> warnings);

    /** What a form calls the rule, such as "Distance apart". Without this, its name is used. */
    default Registration title(String title) {
        return this;
    }

    /** Makes a request that inverts the rule an error. */
    Registration refuseInvert();

    /**
     * Lets sentences say the rule in words, such as {@code "in the southern hemisphere"} or {@code "with port {port}"}.
     * Call it after {@link #describe}. A request is printed with the first phrase that fits its parameters. The
     * notation is in docs/plug-ins.md; a template that breaks it throws {@link IllegalArgumentException}.
     *
     * @param fixed the names and values, in turn, of the parameters that the words themselves stand for
     */
    default Registration phrase(String template, String... fixed) {
        return this;
    }

    /** Like {@link #phrase}, for words that mean the inverted rule. "Not" before a phrase works without this. */
    default Registration invertedPhrase(String template, String... fixed) {
        return this;
    }

    /** Lets the explanation of a failed request offer other values for the rule's parameters. */
    default Registration loosenWith(Loosener loosener) {
        return this;
    }

    /**
     * Declares the facts that the rule reads. If the whole fleet lacks one, the explanation says so instead of advising
     * the user to drop the rule.
     */
    default Registration needs(Function<Parameters, List<Fact>> facts) {
        return this;
    }
}
