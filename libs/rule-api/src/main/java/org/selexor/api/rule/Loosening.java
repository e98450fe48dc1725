package org.selexor.api.rule;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.selexor.api.place.Distance;

/**
 * Other values for one parameter, the nearest to the given one first.
 *
 * @param order what the order of the values means
 */
public record Loosening(String parameter, List<String> values, Order order) {
    /** No two places on Earth are further apart, in kilometres. */
    public static final int ANY_DISTANCE = 20_016;

    /** Caps an unbounded range, to keep its bisection short. */
    private static final int MANY = 1 << 20;

    public enum Order {
        /** Each value allows all that the one before it does, so the search can bisect. */
        EVER_LOOSER,
        /** Each is tried in turn. */
        NEAREST_FIRST,
        /** The given value is probably a misspelling of one of these. */
        SPELLINGS
    }

    /** The whole numbers below a number or distance, down to 1. None if the parameter is not given. */
    public static Loosening down(Parameters parameters, String name) {
        int first = (int) Math.min(MANY, Math.ceil(given(parameters, name).orElse(0.0))) - 1;
        return new Loosening(name, numbers(first, -1, first), Order.EVER_LOOSER);
    }

    /** The whole numbers above a number or distance, up to {@code highest}. None if the parameter is not given. */
    public static Loosening up(Parameters parameters, String name, int highest) {
        int first = (int) Math.min(MANY, Math.floor(given(parameters, name).orElse((double) MANY))) + 1;
        return new Loosening(name, numbers(first, 1, Math.min(MANY, highest) - first + 1), Order.EVER_LOOSER);
    }

    /** A lower minimum, or else a higher maximum. None if the two are swapped. */
    public static List<Loosening> range(Parameters parameters, String minName, String maxName, int highest) {
        return given(parameters, minName).orElse(0.0)
                        > given(parameters, maxName).orElse(Double.POSITIVE_INFINITY)
                ? List.of()
                : List.of(down(parameters, minName), up(parameters, maxName, highest));
    }

    private static Optional<Double> given(Parameters parameters, String name) {
        return Optional.ofNullable(parameters.raw().get(name))
                .flatMap(Distance::parse)
                .map(Distance::kilometres);
    }

    private static List<String> numbers(int first, int step, int size) {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return String.valueOf(first + step * Objects.checkIndex(index, size()));
            }

            @Override
            public int size() {
                return Math.max(0, size);
            }
        };
    }
}
