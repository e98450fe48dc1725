package org.selexor.fleet.typing;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a column of prices in one currency as a column of numbers. */
final class Prices {
    private static final Pattern PRICE =
            Pattern.compile("(\\p{Sc})\\h*(\\d[\\d.,'’\\h]*)|(\\d[\\d.,'’\\h]*?)\\h*(\\p{Sc}|USD|EUR|GBP|CHF)");

    private Prices() {}

    /** Maps each price to its numeral. The map is empty if there are several currencies, which cannot be compared. */
    static Map<String, String> numerals(Set<String> values) {
        var numerals = new HashMap<String, String>();
        var currencies = new HashSet<String>();
        for (String value : values) {
            boolean couldBe = Character.getType(value.charAt(0)) == Character.CURRENCY_SYMBOL
                    || DecimalMark.beginsWithADigit(value);
            Matcher price = couldBe ? PRICE.matcher(value) : null;
            if (price != null && price.matches()) {
                currencies.add(requireNonNullElse(price.group(1), price.group(4)));
                numerals.put(value, requireNonNullElse(price.group(2), price.group(3)));
            }
        }
        return currencies.size() == 1 ? numerals : Map.of();
    }
}
