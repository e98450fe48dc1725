package org.selexor.api.rule;

import java.util.Map;

/**
 * The rules that requests can name. A name is lower-case letters, digits and underscores.
 *
 * <p>Registering a taken name throws {@link IllegalArgumentException}: to replace a rule, deregister it first. A rule
 * registered without a preprocessor gets its parameters as the raw map.
 */
public interface RuleRegistry {
    <P> Registration register(String name, Level.OfVessel level, VesselRule<P> callback, Preprocessor<P> preprocessor);

    <P> Registration register(String name, Level.OfGroup level, GroupRule<P> callback, Preprocessor<P> preprocessor);

    <P> Registration register(
            String name, Level.OfGroup level, ConstraintRule<P> callback, Preprocessor<P> preprocessor);

    default Registration register(String name, Level.OfVessel level, VesselRule<Map<String, String>> callback) {
        return register(name, level, callback, Parameters::raw);
    }

    default Registration register(String name, Level.OfGroup level, GroupRule<Map<String, String>> callback) {
        return register(name, level, callback, Parameters::raw);
    }

    default Registration register(String name, Level.OfGroup level, ConstraintRule<Map<String, String>> callback) {
        return register(name, level, callback, Parameters::raw);
    }

    /** Throws {@link IllegalArgumentException} if there is no such rule. Searches under way keep using it. */
    void deregister(String name);
}
