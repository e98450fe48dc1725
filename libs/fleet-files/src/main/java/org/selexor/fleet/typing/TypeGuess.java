package org.selexor.fleet.typing;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.selexor.api.fleet.AttributeNames;
import org.selexor.api.value.AttributeType;
import org.selexor.api.value.AttributeType.Kind;
import org.selexor.api.value.Dimension;
import org.selexor.api.value.Quantity;
import org.selexor.api.value.Unit;
import org.selexor.api.value.Version;
import org.selexor.fleet.table.Cells;

/** Infers a column's type from its name and all its values. Most of them must fit; the rest are bad cells. */
public final class TypeGuess {
    private static final Pattern VERSION =
            Pattern.compile("[vV]\\d+(\\.\\d+)+.*|\\d+(\\.\\d+){2,}([-+~_ ].*|\\p{Alpha}.*)?");
    private static final Pattern ADDRESS_OR_DATE =
            Pattern.compile("(\\d{1,3}\\.){3}\\d{1,3}([/:].*)?|\\d\\d?\\.\\d\\d?\\.\\d{4}( .*)?");

    /** Digits that are a label: they have a leading zero, or are too many to be an amount. */
    private static final Pattern CODE = Pattern.compile("0\\d+|\\d{16,}");

    private final String name;
    private final Map<String, Integer> counts;

    private TypeGuess(String name, Map<String, Integer> counts) {
        this.name = name;
        this.counts = counts;
    }

    /** {@code counts} has how often each known value occurs, with a point as the decimal mark. */
    public static AttributeType of(String name, Map<String, Integer> counts) {
        var guess = new TypeGuess(name, counts);
        if (ColumnNames.suggestsTags(name)
                || (ColumnNames.suggestsAList(name)
                        && counts.keySet().stream().anyMatch(value -> value.contains(",")))) {
            return ListGuess.of(name, counts.keySet()).orElseThrow();
        }
        return guess.truth()
                .or(guess::version)
                .or(() -> ColumnNames.suggestsAnIdentifier(name) ? Optional.empty() : guess.amount())
                .or(() -> ListGuess.of(name, counts.keySet()))
                .orElse(AttributeType.TEXT);
    }

    /** Infers the unit of a column that the user has typed as a quantity without naming a unit. */
    static Optional<AttributeType> asQuantity(String name, Map<String, Integer> counts) {
        return new TypeGuess(name, counts).quantity();
    }

    /** Whether a value of a column of that type can be read as one. */
    static boolean fits(AttributeType type, String value) {
        return switch (type.kind()) {
            case NUMBER, QUANTITY -> type.quantityOf(value).isPresent() || Cells.isNoNumber(value);
            case VERSION -> Version.parse(value).isPresent() || Cells.isNoNumber(value);
            case BOOLEAN -> AttributeType.truthOf(value).isPresent();
            case TEXT, LIST -> true;
        };
    }

    private boolean most(Predicate<String> fits) {
        int balance = 0;
        for (Map.Entry<String, Integer> value : counts.entrySet()) {
            balance += fits.test(value.getKey())
                    ? value.getValue()
                    : Cells.isNoNumber(value.getKey()) ? 0 : -value.getValue();
        }
        return balance > 0;
    }

    /**
     * Detects a boolean column. One with both x and y (zones, say) is not boolean, nor is one with only 0 and 1, which
     * may be counts.
     */
    private Optional<AttributeType> truth() {
        Predicate<String> isATruth = value -> value.length() <= "false".length()
                && AttributeType.truthOf(value).isPresent();
        Set<String> words = counts.keySet().stream()
                .filter(isATruth)
                .map(value -> value.toLowerCase(Locale.ROOT))
                .filter(word -> !word.matches("\\d"))
                .collect(toSet());
        boolean letters = words.containsAll(Set.of("x", "y"))
                || (words.stream().allMatch(word -> word.length() == 1)
                        && !counts.keySet().stream().allMatch(isATruth));
        return Optional.of(AttributeType.BOOLEAN)
                .filter(type ->
                        !words.isEmpty() && !letters && most(isATruth) && !ColumnNames.suggestsAnIdentifier(name));
    }

    private Optional<AttributeType> version() {
        Predicate<String> isAVersion =
                value -> (DecimalMark.beginsWithADigit(value) || value.regionMatches(true, 0, "v", 0, 1))
                        && Version.parse(value).isPresent();
        if (!most(isAVersion)) {
            return Optional.empty();
        }
        boolean byItsValues = counts.keySet().stream().anyMatch(VERSION.asMatchPredicate())
                && most(value -> VERSION.matcher(value).matches() || value.matches("\\d+(\\.\\d+)?"))
                && !most(ADDRESS_OR_DATE.asMatchPredicate());
        boolean byItsName =
                ColumnNames.suggestsAVersion(name) && !most(value -> value.matches("\\d+[-/]\\d+[-/]\\d+.*"));
        return Optional.of(AttributeType.VERSION).filter(type -> byItsValues || byItsName);
    }

    private Optional<AttributeType> amount() {
        if (!most(DecimalMark::beginsWithADigit) || counts.keySet().stream().anyMatch(CODE.asMatchPredicate())) {
            return Optional.empty();
        }
        return Stream.concat(quantity().stream(), Stream.of(AttributeType.NUMBER))
                .filter(type -> most(value -> type.quantityOf(value).isPresent()))
                .findFirst();
    }

    /**
     * Detects a quantity column. A bare number takes the header's unit, or else the only unit that the other cells use,
     * unless that is a size below a gigabyte.
     */
    private Optional<AttributeType> quantity() {
        Optional<Unit> stated = AttributeNames.unitOf(name);
        if (stated.isPresent()) {
            return Optional.of(new AttributeType(Kind.QUANTITY, stated.get().symbol()));
        }
        List<String> symbols = counts.keySet().stream()
                .flatMap(value -> Quantity.Written.parse(Quantity.withoutRemark(value)).stream())
                .map(Quantity.Written::symbol)
                .filter(symbol -> !symbol.isEmpty())
                .toList();
        Optional<Dimension> dimension = ColumnNames.dimensionOf(name)
                .filter(named -> 2
                                * symbols.stream()
                                        .filter(symbol ->
                                                Unit.parse(symbol, named).isPresent())
                                        .count()
                        > symbols.size())
                .or(() -> symbols.stream()
                        .flatMap(symbol -> Unit.parse(symbol).stream())
                        .collect(groupingBy(Unit::dimension, TreeMap::new, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey));
        return dimension.map(own -> {
            List<Unit> units = symbols.stream()
                    .flatMap(symbol -> Unit.parse(symbol, own).stream())
                    .toList();
            boolean one = units.stream().mapToDouble(Unit::binary).distinct().count() == 1
                    && (own != Dimension.BYTES || units.get(0).decimal() >= 1e9);
            return new AttributeType(
                    Kind.QUANTITY,
                    own == Dimension.CORES ? "cores" : one ? units.get(0).symbol() : own.label());
        });
    }
}
