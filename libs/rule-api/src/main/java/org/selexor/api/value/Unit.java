package org.selexor.api.value;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A unit, as a multiple of its dimension's smallest. GB means 10^9 bytes to some and 2^30 to others, so a unit has both
 * sizes. For GiB, and all that is not bytes, they are the same.
 */
public record Unit(String symbol, Dimension dimension, double decimal, double binary) {
    private static final String PREFIXES = "kmgtp";
    private static final Pattern BYTES = Pattern.compile("([kmgtp])(i)?(b|bytes?|o)|([kmgtp])(i)|b|bytes?");
    private static final Pattern RATE = Pattern.compile("([kmgt])?(bps|b/s|bits?/s(?:ec)?)|([kmgt])(bits?|be|ige)");
    private static final Pattern SPELT = Pattern.compile("^(kilo|mega|giga|tera|peta)|^gigs?$");

    /** Reads a unit. Case matters only in rates: GB/s is eight times Gb/s. */
    public static Optional<Unit> parse(String symbol) {
        String text = SPELT.matcher(symbol.toLowerCase(Locale.ROOT))
                .replaceFirst(
                        word -> word.group(1) == null ? "gb" : word.group(1).substring(0, 1));
        Matcher bytes = BYTES.matcher(text);
        if (bytes.matches()) {
            int power = power(bytes.group(1) != null ? bytes.group(1) : bytes.group(4));
            boolean binary = bytes.group(2) != null || bytes.group(5) != null;
            return Optional.of(
                    new Unit(symbol, Dimension.BYTES, Math.pow(binary ? 1024 : 1000, power), Math.pow(1024, power)));
        }
        Matcher rate = RATE.matcher(text);
        if (rate.matches()) {
            double bits = Math.pow(1000, power(rate.group(1) != null ? rate.group(1) : rate.group(3)));
            return exact(symbol, Dimension.RATE, symbol.matches("[kKMGT]?B(/s|ps)") ? 8 * bits : bits);
        }
        return switch (text) {
            case "hz", "khz", "mhz", "ghz" ->
                exact(
                        symbol,
                        Dimension.FREQUENCY,
                        Math.pow(1000, text.length() == 2 ? 0 : power(text.substring(0, 1))));
            case "core", "cores", "cpu", "cpus", "vcpu", "vcpus" -> exact(symbol, Dimension.CORES, 1000);
            case "millicores", "mcpu" -> exact(symbol, Dimension.CORES, 1);
            case "w", "watt", "watts" -> exact(symbol, Dimension.POWER, 1);
            case "kw" -> exact(symbol, Dimension.POWER, 1000);
            case "ms" -> exact(symbol, Dimension.TIME, 1);
            case "sec", "seconds" -> exact(symbol, Dimension.TIME, 1000);
            case "%", "percent", "pct" -> exact(symbol, Dimension.PERCENT, 1);
            default -> Optional.empty();
        };
    }

    /** Reads a unit of a known dimension, where a prefix alone will do: 64G of memory, a link of 10G, 200m cores. */
    public static Optional<Unit> parse(String symbol, Dimension dimension) {
        String text = symbol.toLowerCase(Locale.ROOT);
        boolean prefix = text.length() == 1 && PREFIXES.contains(text);
        String whole = switch (dimension) {
            case BYTES -> prefix ? text + "b" : symbol;
            case RATE -> prefix ? text + "bps" : text.matches("[kmgt]b") ? text + "ps" : symbol;
            case FREQUENCY -> prefix ? text + "hz" : symbol;
            case CORES -> text.equals("m") ? "millicores" : symbol;
            case TIME -> text.equals("s") ? "sec" : symbol;
            default -> symbol;
        };
        return parse(whole).filter(unit -> unit.dimension == dimension);
    }

    private static int power(@Nullable String prefix) {
        return prefix == null ? 0 : 1 + PREFIXES.indexOf(prefix);
    }

    private static Optional<Unit> exact(String symbol, Dimension dimension, double size) {
        return Optional.of(new Unit(symbol, dimension, size, size));
    }

    public Quantity times(double number) {
        return new Quantity(number * decimal, number * binary);
    }
}
