package org.selexor.settings;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** One {@code selexor.*} setting. Each of the {@code services} reads it, and if it is {@code required}, needs it. */
public record Setting(String name, ValueKind kind, Set<String> services, boolean required) {

    /** Its name in the environment. */
    public String variable() {
        return name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }

    /** The line leaves the value out, since a value may be a secret. */
    public String badValue() {
        return name + ": must be " + kind.expected() + ".";
    }

    /** An empty value counts as none. */
    public Optional<Finding> check(String value) {
        if (value.isEmpty()) {
            return required
                    ? Optional.of(Finding.error(name + ": is not set. It must be " + kind.expected() + "."))
                    : Optional.empty();
        }
        return kind.accepts(value) ? Optional.empty() : Optional.of(new Finding(badValue(), !kind.isTolerated()));
    }
}
