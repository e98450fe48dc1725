package org.selexor.api.value;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.selexor.api.text.Lists;
import org.selexor.api.text.Numbers;

/**
 * How an attribute's text is read. It is written as its kind, then a colon and a detail if it has one.
 *
 * <p>The readers take a value as it is in {@code Node.attributes}, or as a key. A value that does not fit the type reads
 * as nothing: it still equals itself, but is in no range.
 *
 * @param detail of a quantity, the unit of a bare number or, if it has none, the dimension: {@code quantity:MB},
 *     {@code quantity:bytes}. Of a list, the characters between its items: {@code list:,;}.
 */
public record AttributeType(Kind kind, String detail) {
    public enum Kind {
        TEXT,
        NUMBER,
        QUANTITY,
        VERSION,
        BOOLEAN,
        LIST;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static final AttributeType TEXT = new AttributeType(Kind.TEXT, "");
    public static final AttributeType NUMBER = new AttributeType(Kind.NUMBER, "");
    public static final AttributeType VERSION = new AttributeType(Kind.VERSION, "");
    public static final AttributeType BOOLEAN = new AttributeType(Kind.BOOLEAN, "");

    /** A comma-separated list, as {@link Lists} writes it. */
    public static final AttributeType LIST = new AttributeType(Kind.LIST, ",");

    private static final Set<String> TRUE = Set.of("true", "yes", "y", "x", "on", "1", "t", "✓", "✔", "✔️", "✅");
    private static final Set<String> FALSE = Set.of("false", "no", "n", "off", "0", "f", "✗", "✘", "❌", "");
    private static final Set<String> NOTHING = Set.of("", "none", "no", "false", "0", "[]", "-", "n/a");
    private static final Pattern QUOTES = Pattern.compile("^[\"']|[\"']$");

    /** The reverse of {@link #toString}. Empty for a type that this release does not know. */
    public static Optional<AttributeType> parse(String text) {
        String[] parts = text.split(":", 2);
        return Stream.of(Kind.values())
                .filter(kind -> kind.label().equalsIgnoreCase(parts[0]))
                .map(kind -> new AttributeType(kind, parts.length > 1 ? parts[1] : ""))
                .filter(type -> type.kind != Kind.QUANTITY || type.dimension().isPresent())
                .findFirst();
    }

    /**
     * The type of an attribute with no declared type. Release 0.1.0 had no types, and {@code tags} was its only list.
     */
    public static AttributeType untyped(String attribute) {
        return attribute.equals("tags") ? LIST : TEXT;
    }

    public static Optional<Boolean> truthOf(String value) {
        String key = value.strip().toLowerCase(Locale.ROOT);
        return TRUE.contains(key) || FALSE.contains(key) ? Optional.of(TRUE.contains(key)) : Optional.empty();
    }

    /** The dimension of a quantity. Empty for any other type. */
    public Optional<Dimension> dimension() {
        return Stream.of(Dimension.values())
                .filter(each -> kind == Kind.QUANTITY && each.label().equals(detail))
                .findFirst()
                .or(() -> bareUnit().map(Unit::dimension));
    }

    /** The unit of a quantity that is written without one. */
    public Optional<Unit> bareUnit() {
        return kind == Kind.QUANTITY && !detail.equals(Dimension.BYTES.label()) ? Unit.parse(detail) : Optional.empty();
    }

    /** Reads a quantity in this type's dimension or, for any other type, a plain number. */
    public Optional<Quantity> quantityOf(String value) {
        if (kind != Kind.QUANTITY) {
            return Numbers.parse(value).map(Quantity::of);
        }
        return Quantity.Written.parse(value)
                .or(() -> Quantity.Written.parse(Quantity.withoutRemark(value)))
                .flatMap(written -> {
                    double number = written.number();
                    if (written.symbol().isEmpty() && (number == 0 || Double.isInfinite(number))) {
                        return Optional.of(Quantity.of(number));
                    }
                    // Keys are lower case, so GB/s and Gb/s look alike. The column's unit decides.
                    String symbol = written.symbol();
                    boolean asTheColumns = symbol.endsWith("b/s")
                            && detail.endsWith("B/s")
                            && symbol.equals(symbol.toLowerCase(Locale.ROOT));
                    Optional<Unit> unit = symbol.isEmpty()
                            ? bareUnit()
                            : dimension()
                                    .flatMap(own -> Unit.parse(
                                            asTheColumns
                                                    ? symbol.toUpperCase(Locale.ROOT)
                                                            .replace("/S", "/s")
                                                    : symbol,
                                            own));
                    return unit.map(each -> each.times(number));
                });
    }

    /** Whether a value says that the thing is there: it is not blank, "none", false or an amount of 0. */
    public boolean isSomething(String value) {
        String key = value.strip().toLowerCase(Locale.ROOT);
        return !NOTHING.contains(key)
                && switch (kind) {
                    case BOOLEAN -> truthOf(key).orElse(false);
                    case NUMBER, QUANTITY ->
                        quantityOf(key).map(amount -> amount.binary() != 0).orElse(true);
                    case TEXT, VERSION, LIST -> true;
                };
    }

    /** The items of a list, without repeats. A value of any other type is its one item. */
    public List<String> itemsOf(String value) {
        if (kind != Kind.LIST) {
            return List.of(value);
        }
        boolean bracketed = value.startsWith("[") && value.endsWith("]");
        String text = bracketed ? value.substring(1, value.length() - 1) : value;
        for (int i = 0; i < detail.length() && !bracketed; i++) {
            text = text.replace(detail.charAt(i), ',');
        }
        return Lists.split(text).stream()
                .map(item -> bracketed ? QUOTES.matcher(item).replaceAll("") : item)
                .distinct()
                .toList();
    }

    /** What a group rule counts for a key: a list's items, and else one text that is the same for equal values. */
    public List<String> countedValues(String key) {
        Optional<String> canonical = switch (kind) {
            case NUMBER, QUANTITY ->
                quantityOf(key)
                        .filter(amount -> Quantity.withoutRemark(key).equals(key))
                        .map(amount -> Numbers.plain(amount.binary()));
            case VERSION -> Version.parse(key).map(Version::toString);
            case BOOLEAN -> truthOf(key).map(String::valueOf);
            case TEXT, LIST -> Optional.empty();
        };
        return canonical.map(List::of).orElseGet(() -> itemsOf(key));
    }

    @Override
    public String toString() {
        return kind.label() + (detail.isEmpty() ? "" : ":" + detail);
    }
}
