package org.selexor.fleet.typing;

import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.selexor.api.text.Numbers;

/** How a file writes its numbers: 1,000.5 or 1.000,5. Spaces and apostrophes set thousands apart in both. */
enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    /** A numeral and what follows it, which can be a unit. */
    private static final Pattern AMOUNT = Pattern.compile("([-+−]?\\d(?:[\\d.,'’\\h]*\\d)?)(\\h*[\\p{Alpha}%°/]*)");

    private final char mark;

    // A pattern is immutable.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Pattern form;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        this.form = Pattern.compile(
                "[-+−]?(\\d+|[1-9]\\d{0,2}([" + grouping + "'’\\h])\\d{3}(\\2\\d{3})*)(\\" + mark + "\\d+)?");
    }

    static boolean beginsWithADigit(String text) {
        int first = text.length() > 1 && "-+−.".indexOf(text.charAt(0)) >= 0 ? 1 : 0;
        return !text.isEmpty() && text.charAt(first) >= '0' && text.charAt(first) <= '9';
    }

    /** The decimal marks with which the text reads as a number, with or without a unit. */
    static Set<DecimalMark> fitting(String text) {
        var marks = EnumSet.noneOf(DecimalMark.class);
        Matcher amount = AMOUNT.matcher(text);
        if (beginsWithADigit(text) && amount.matches()) {
            for (DecimalMark each : values()) {
                if (each.form.matcher(amount.group(1)).matches()) {
                    marks.add(each);
                }
            }
        }
        return marks;
    }

    /** Whether the text reads as a different number with each mark, as 1,500 does. */
    static boolean isAmbiguous(String text) {
        return (text.indexOf('.') > 0 || text.indexOf(',') > 0) && fitting(text).size() == 2;
    }

    /** The marks for which some value fits that mark alone. An address such as 10.100.200.250 is ignored. */
    static Set<DecimalMark> provedBy(Collection<String> values) {
        return values.stream()
                .filter(text -> text.indexOf(',') > 0 || text.indexOf('.') == text.lastIndexOf('.'))
                .map(DecimalMark::fitting)
                .filter(marks -> marks.size() == 1)
                .flatMap(Set::stream)
                .collect(toSet());
    }

    static Optional<DecimalMark> theOnly(Set<DecimalMark> marks) {
        return marks.size() == 1 ? marks.stream().findFirst() : Optional.empty();
    }

    /** Rewrites an amount in the form that rules read. Text that they read correctly, or that is no amount, is kept. */
    String plain(String text) {
        Matcher amount = AMOUNT.matcher(text);
        if (!beginsWithADigit(text)
                || !amount.matches()
                || !form.matcher(amount.group(1)).matches()) {
            return text;
        }
        String numeral = amount.group(1);
        String plain =
                numeral.replace('−', '-').replaceAll("[^-+\\d" + mark + "]", "").replace(mark, '.');
        return Numbers.parse(numeral).equals(Numbers.parse(plain)) ? text : plain + amount.group(2);
    }
}
