package org.selexor.settings;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** One {@code selexor.*} setting. Each of the {@code services} reads it, and if it is {@code required}, needs it. */
public record Setting(String name, ValueKind kind, Set<String> services, boolean required) {

    /** The name of the setting's environment variable. */
    public String variable() {
        return name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }

    /** The message for a bad value. It leaves the value out, since that may be a secret. */
    public String badValue() {
        return name + ": must be " + kind.expected() + ".";
    }

    /** Checks a value. An empty one counts as unset. */
    public Optional<Finding> check(String value) {
        if (value.isEmpty()) {
            return required
                    ? Optional.of(Finding.error(name + ": is not set. It must be " + kind.expected() + "."))
                    : Optional.empty();
        }
        return kind.accepts(value) ? Optional.empty() : Optional.of(new Finding(badValue(), !kind.isTolerated()));
    }
}
