package org.selexor.model.request;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

public record RuleSpec(String rule, Map<String, String> parameters, boolean invert) {
    /** A parameter value in place of a number. It means as many as the catalog has when the request is read. */
    public static final String ALL = "all";

    public RuleSpec with(String parameter, String value) {
        var changed = new LinkedHashMap<>(parameters);
        changed.put(parameter, value);
        return new RuleSpec(rule, Collections.unmodifiableMap(changed), invert);
    }
}
