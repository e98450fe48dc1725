package org.selexor.settings;

/** One line for the user about one setting. An error stops the start, and a warning does not. */
public record Finding(String line, boolean isError) {
    public static Finding error(String line) {
        return new Finding(line, true);
    }

    public static Finding warning(String line) {
        return new Finding(line, false);
    }
}
