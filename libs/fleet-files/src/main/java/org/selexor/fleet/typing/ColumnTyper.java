package org.selexor.fleet.typing;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.selexor.api.fleet.AttributeNames;
import org.selexor.api.text.Names;
import org.selexor.api.value.AttributeType;
import org.selexor.api.value.AttributeType.Kind;
import org.selexor.api.value.Unit;
import org.selexor.fleet.table.Cells;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Table;
import org.selexor.fleet.table.Table.Row;
import org.selexor.model.http.BadInput;

/** Gives each column of a table its type: the one that the user names, or the format states, or its values show. */
public final class ColumnTyper {
    private final Table table;
    private final ReadWarnings notes;
    private final Map<String, String> chosen = new HashMap<>();
    private final Map<Integer, Set<DecimalMark>> marksByColumn = new HashMap<>();

    public ColumnTyper(Table table, ReadOptions options, ReadWarnings notes) {
        this.table = table;
        this.notes = notes;
        Set<String> names = Set.copyOf(table.columns());
        options.types()
                .forEach((name, type) -> chosen.put(
                        AttributeNames.resolve(Cells.name(name), names)
                                .orElseThrow(() -> new FleetFileException("it has no column "
                                        + FleetFileException.quoted(name) + " for --type." + Names.hint(name, names))),
                        type));
    }

    public TypedColumn of(int index) {
        String name = table.columns().get(index);
        Map<String, Integer> counts = table.counts(index);
        Optional<String> asked = Optional.ofNullable(chosen.get(name));
        AttributeType stated = table.stated().get(name);
        boolean textual = asked.map(type -> type.matches("(?i)text|list.*|boolean"))
                .orElse(stated != null && stated.kind() == Kind.LIST);
        Map<String, String> rewritten = textual ? Map.of() : plainAmounts(name, counts.keySet(), asked.orElse(""));
        Map<String, Integer> values = rewritten.isEmpty() ? counts : countsOf(rewritten, counts);

        AttributeType type = asked.map(text -> parse(name, text, values))
                .orElseGet(() -> stated != null ? stated : TypeGuess.of(name, values));
        boolean ticks = type.kind() == Kind.BOOLEAN
                && values.keySet().stream()
                        .noneMatch(value -> AttributeType.truthOf(value).equals(Optional.of(false)));
        var column = new TypedColumn(
                index,
                name,
                type,
                type.kind() == Kind.TEXT || type.kind() == Kind.LIST ? Map.of() : rewritten,
                ticks || type.kind() == Kind.LIST);
        noteMisfits(column, values.keySet());
        if (asked.isEmpty()) {
            TypeWarnings.note(column, values.keySet(), notes);
        }
        return column;
    }

    private static Map<String, Integer> countsOf(Map<String, String> rewritten, Map<String, Integer> counts) {
        var values = new LinkedHashMap<String, Integer>();
        counts.forEach((text, count) -> values.merge(rewritten.getOrDefault(text, text), count, Integer::sum));
        return values;
    }

    private AttributeType parse(String name, String text, Map<String, Integer> values) {
        String option = "--type " + name + "=" + text;
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "number:.", "number:," -> AttributeType.NUMBER;
            case "list" ->
                ColumnNames.suggestsTags(name)
                                || values.keySet().stream().noneMatch(value -> value.matches(".*[,;|].*"))
                        ? ListGuess.forTags(values.keySet())
                        : ListGuess.OF_ANY_SEPARATOR;
            case "quantity" ->
                TypeGuess.asQuantity(name, values)
                        .orElseThrow(() -> new BadInput(
                                option,
                                "neither the column's name nor its cells have a unit. Give one, as in quantity:GB."));
            default ->
                AttributeType.parse(text)
                        .filter(type ->
                                type.detail().isEmpty() || type.kind() == Kind.QUANTITY || type.kind() == Kind.LIST)
                        .or(() -> Unit.parse(text).map(unit -> new AttributeType(Kind.QUANTITY, text)))
                        .orElseThrow(
                                () -> new BadInput(
                                        option,
                                        "that is no type. Use text, number, quantity, version, boolean or list, or a unit such as GB."));
        };
    }

    private Map<String, String> plainAmounts(String name, Set<String> values, String asked) {
        Map<String, String> prices = Prices.numerals(values);
        if (prices.isEmpty()) {
            return plainNumbers(name, values, asked);
        }
        var plain = new HashMap<>(plainNumbers(
                name,
                values.stream().map(value -> prices.getOrDefault(value, value)).collect(toSet()),
                asked));
        prices.forEach((price, numeral) -> plain.put(price, plain.getOrDefault(numeral, numeral)));
        return plain;
    }

    /**
     * Rewrites the numbers that rules would misread. The decimal mark is the one that the user names, or else the one
     * that this column proves, or else the one that the rest of the file proves.
     */
    private Map<String, String> plainNumbers(String name, Set<String> values, String asked) {
        if (values.stream()
                .noneMatch(value -> DecimalMark.beginsWithADigit(value) && value.matches(".*\\d[.,'’\\h]\\d.*|−.*"))) {
            return Map.of();
        }
        boolean lists = ColumnNames.suggestsAList(name)
                || ColumnNames.suggestsAnIdentifier(name.replaceFirst("e?s$", ""))
                || ColumnNames.suggestsAnIdentifier(name.replaceFirst("s$", ""));
        long numbers = values.stream()
                .filter(value -> !DecimalMark.fitting(value).isEmpty())
                .count();
        boolean longer = values.stream()
                .anyMatch(value -> value.matches("\\d+(,\\d+){2,}")
                        && DecimalMark.fitting(value).isEmpty());
        if (asked.isEmpty() && (lists || longer || 2 * numbers < values.size())) {
            return Map.of();
        }
        if (asked.equalsIgnoreCase("version") || ColumnNames.suggestsAVersion(name)) {
            return values.stream()
                    .filter(value -> value.matches("\\d+,\\d+"))
                    .collect(toMap(value -> value, value -> value.replace(',', '.')));
        }
        DecimalMark mark = asked.endsWith(":,")
                ? DecimalMark.COMMA
                : asked.endsWith(":.") ? DecimalMark.POINT : markOf(name, values);
        return values.stream()
                .filter(value -> !mark.plain(value).equals(value))
                .collect(toMap(value -> value, mark::plain));
    }

    private DecimalMark markOf(String name, Set<String> values) {
        Optional<DecimalMark> own = DecimalMark.theOnly(DecimalMark.provedBy(values));
        boolean semicolons = table.numerals() == Table.Numerals.TEXT_WITH_SEMICOLONS;
        if (own.equals(Optional.of(DecimalMark.COMMA))
                && !semicolons
                && !markOfTheFile(name).equals(own)) {
            notes.add("In the column " + name
                    + ", a comma was read as a decimal mark. If the cells are lists, give --type " + name + "=list.");
        }
        if (own.isPresent() || table.numerals() == Table.Numerals.NATIVE) {
            return own.orElse(DecimalMark.POINT);
        }
        Optional<String> ambiguous =
                values.stream().filter(DecimalMark::isAmbiguous).findFirst();
        Optional<DecimalMark> elsewhere = ambiguous.isPresent() ? markOfTheFile(name) : Optional.empty();
        DecimalMark mark = elsewhere.orElse(semicolons ? DecimalMark.COMMA : DecimalMark.POINT);
        if (ambiguous.isPresent() && elsewhere.isEmpty() && semicolons) {
            notes.add("In the column " + name + ", " + ambiguous.get() + " was read as " + mark.plain(ambiguous.get())
                    + ", since semicolons go with decimal commas. For a decimal point, give --type " + name
                    + "=number:.");
        }
        return mark;
    }

    /** The decimal mark that the other columns prove, if they agree. */
    private Optional<DecimalMark> markOfTheFile(String except) {
        return DecimalMark.theOnly(IntStream.range(0, table.columns().size())
                .filter(column -> !table.columns().get(column).equals(except))
                .mapToObj(column -> marksByColumn.computeIfAbsent(column, this::marksProvedBy))
                .flatMap(Set::stream)
                .collect(toSet()));
    }

    /** The decimal marks that a column proves. Only a column of nothing but numbers proves any. */
    private Set<DecimalMark> marksProvedBy(int column) {
        String name = table.columns().get(column);
        if (ColumnNames.suggestsAVersion(name) || ColumnNames.suggestsAList(name)) {
            return Set.of();
        }
        List<String> cells = table.rows().stream()
                .limit(1_000)
                .map(row -> row.cell(column))
                .filter(text -> !Cells.isMissing(text))
                .toList();
        return cells.stream().anyMatch(text -> DecimalMark.fitting(text).isEmpty())
                ? Set.of()
                : DecimalMark.provedBy(cells);
    }

    private void noteMisfits(TypedColumn column, Set<String> values) {
        AttributeType type = column.type();
        Set<String> misfits = type.kind() == Kind.TEXT
                ? Set.of()
                : values.stream().filter(value -> !TypeGuess.fits(type, value)).collect(toSet());
        String expected = switch (type.kind()) {
            case QUANTITY ->
                "an amount such as 16 " + type.dimension().orElseThrow().usualUnit();
            case BOOLEAN -> "yes or no";
            default -> "a " + type.kind().label();
        };
        for (Row row : misfits.isEmpty() ? List.<Row>of() : table.rows()) {
            String value = column.valueIn(row);
            if (value != null && misfits.contains(value)) {
                notes.badCell(row.line(), column.name(), value, "is not " + expected, "read as unknown in comparisons");
            }
        }
    }
}
