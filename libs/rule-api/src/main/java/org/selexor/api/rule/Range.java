package org.selexor.api.rule;

/** Numbers from {@code min} to {@code max}, both included. Swapped bounds are put in order. */
public record Range(double min, double max) {
    public Range {
        if (min > max) {
            double larger = min;
            min = max;
            max = larger;
        }
    }

    public boolean contains(double number) {
        return number >= min && number <= max;
    }
}
