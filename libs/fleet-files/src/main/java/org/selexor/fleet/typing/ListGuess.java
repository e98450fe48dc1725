package org.selexor.fleet.typing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.selexor.api.text.Names;
import org.selexor.api.value.AttributeType;
import org.selexor.api.value.AttributeType.Kind;

/** Tells a list from text that has a comma in it: "HIPAA, SOC 2" from "Acme, Inc." and "Atlanta, GA". */
public final class ListGuess {
    static final AttributeType OF_ANY_SEPARATOR = new AttributeType(Kind.LIST, ",;|");
    static final AttributeType OF_WORDS = new AttributeType(Kind.LIST, ",;| ");

    private static final AttributeType OF_CODES = new AttributeType(Kind.LIST, ",;| /+&");

    private static final Set<String> COMPANY_FORMS = Set.of(
            "inc", "ltd", "llc", "llp", "lp", "ltda", "limited", "corp", "co", "sa", "sl", "slu", "sro", "as", "bv",
            "nv", "gmbh", "ag", "plc", "pt", "jsc", "ooo", "lda", "sas", "srl", "jr");
    private static final Pattern TIGHT = Pattern.compile("[;|]|,\\S");

    private static final Pattern CODE = Pattern.compile("\\p{Alpha}+[-_]?\\d+\\p{Alpha}?");
    private static final Pattern JOINT = Pattern.compile("[,;| /+&]+");
    private static final Pattern THOUSANDS = Pattern.compile("[^,;|]*\\d(,\\d{3})+(?!\\d)[^,;|]*");

    private ListGuess() {}

    static Optional<AttributeType> of(String name, Set<String> values) {
        if (ColumnNames.suggestsTags(name)) {
            return Optional.of(forTags(values));
        }
        List<String> several =
                values.stream().filter(ListGuess::hasSeveralItems).toList();
        boolean bracketed =
                !values.isEmpty() && values.stream().allMatch(value -> value.startsWith("[") && value.endsWith("]"));
        if (bracketed
                || (ColumnNames.suggestsAList(name)
                        && !(several.isEmpty() && values.stream().allMatch(DecimalMark::beginsWithADigit)))) {
            return Optional.of(OF_ANY_SEPARATOR);
        }
        if (ColumnNames.suggestsProse(name)) {
            return Optional.empty();
        }
        if (joinsItsOwnValues(values)) {
            return Optional.of(OF_CODES);
        }
        if (several.isEmpty()) {
            return Optional.empty();
        }
        // A few stray separators among thousands of names make no list.
        boolean common = 20 * several.size() >= values.size();
        boolean tight = 2 * several.stream().filter(TIGHT.asPredicate()).count() > several.size();
        return common && (tight || ColumnNames.isPlural(name) || itemsMoveAbout(values, several))
                ? Optional.of(OF_ANY_SEPARATOR)
                : Optional.empty();
    }

    /** Whether some values join other values of the column: beside "sw1", both "sw1 sw2" and "sw1/sw2" are lists. */
    private static boolean joinsItsOwnValues(Set<String> values) {
        boolean joins = false;
        for (String value : values) {
            String[] parts = JOINT.split(value, -1);
            if (parts.length > 1 && !Stream.of(parts).allMatch(CODE.asMatchPredicate())) {
                return false;
            }
            joins |= parts.length > 1
                    && !hasSeveralItems(value)
                    && Stream.of(parts).anyMatch(values::contains);
        }
        return joins;
    }

    /** Spaces separate tags too, unless some list has a tag with a space in it. */
    public static AttributeType forTags(Set<String> values) {
        boolean phrases = values.stream()
                .map(OF_ANY_SEPARATOR::itemsOf)
                .anyMatch(items -> items.size() > 1 && items.stream().anyMatch(item -> item.contains(" ")));
        return phrases ? OF_ANY_SEPARATOR : OF_WORDS;
    }

    private static boolean hasSeveralItems(String value) {
        if (value.indexOf(',') < 0 && value.indexOf(';') < 0 && value.indexOf('|') < 0) {
            return false;
        }
        List<String> items = OF_ANY_SEPARATOR.itemsOf(value);
        return items.size() > 1
                && !value.contains("://")
                && !THOUSANDS.matcher(value).matches()
                && !COMPANY_FORMS.contains(Names.fold(items.get(items.size() - 1)));
    }

    /**
     * Whether items occur alone or at different positions, as in a list. The parts of a name or an address each keep
     * one position.
     */
    private static boolean itemsMoveAbout(Set<String> values, List<String> several) {
        var places = new HashMap<String, Set<Integer>>();
        for (String value : values) {
            List<String> items = OF_ANY_SEPARATOR.itemsOf(value.toLowerCase(Locale.ROOT));
            for (int place = 0; place < items.size(); place++) {
                places.computeIfAbsent(items.get(place), item -> new HashSet<>())
                        .add(items.size() == 1 ? -1 : place);
            }
        }
        long moving = several.stream()
                .filter(value -> OF_ANY_SEPARATOR.itemsOf(value.toLowerCase(Locale.ROOT)).stream()
                        .anyMatch(item -> places.getOrDefault(item, Set.of()).size() > 1))
                .count();
        return 2 * moving >= several.size();
    }
}
