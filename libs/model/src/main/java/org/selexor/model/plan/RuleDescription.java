package org.selexor.model.plan;

import java.util.List;

/** A registered rule, as a client needs it to offer a form. */
public record RuleDescription(
        String name,
        String title,
        String level,
        String description,
        boolean invertible,
        List<ParameterDescription> parameters) {

    public record ParameterDescription(
            String name, String type, boolean required, String description, List<String> choices) {}
}
