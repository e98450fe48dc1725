package org.selexor.api.rule;

import java.util.List;

/** Describes a parameter, so that clients can offer the rule without knowing it. */
public record Parameter(String name, Type type, boolean required, String description, List<String> choices) {

    /** Tells a form which kind of field to show. */
    public enum Type {
        TEXT,
        INTEGER,
        NUMBER,
        DISTANCE,
        COUNTRY,
        CITY,
        /** The name of an attribute. */
        ATTRIBUTE,
        /** The name of another group of the request. */
        GROUP,
        /** See {@link Parameters#list}. */
        LIST,
        CHOICE
    }

    public static Parameter required(String name, Type type, String description) {
        return new Parameter(name, type, true, description, List.of());
    }

    public static Parameter optional(String name, Type type, String description) {
        return new Parameter(name, type, false, description, List.of());
    }

    public static Parameter oneOf(String name, List<String> choices, String description) {
        return new Parameter(name, Type.CHOICE, true, description, List.copyOf(choices));
    }
}
