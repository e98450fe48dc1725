package org.selexor.model.request;

import java.util.Map;

public record RuleSpec(String rule, Map<String, String> parameters, boolean invert) {}
