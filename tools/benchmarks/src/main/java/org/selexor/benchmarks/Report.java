package org.selexor.benchmarks;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Prints tables as they are measured, and the targets at the end. */
final class Report {
    private final List<String> targets = new ArrayList<>();
    private final List<String> wrong = new ArrayList<>();

    void table(String... headings) {
        System.out.println();
        row((Object[]) headings);
        System.out.println("|---".repeat(headings.length) + "|");
    }

    void row(Object... cells) {
        System.out.println(Stream.of(cells)
                .map(cell -> cell instanceof Double number ? figure(number) : cell.toString())
                .collect(joining(" | ", "| ", " |")));
    }

    /** Three significant digits, or all those before the point. */
    static String figure(double number) {
        return Double.isNaN(number)
                ? ""
                : number >= 100
                        ? String.format(Locale.ROOT, "%,.0f", number)
                        : new BigDecimal(number).round(new MathContext(3)).toPlainString();
    }

    void target(String target, String measured, boolean met) {
        targets.add("| " + target + " | " + measured + " | " + (met ? "met" : "**missed**") + " |");
    }

    void check(boolean right, String otherwise) {
        if (!right) {
            wrong.add(otherwise);
        }
    }

    int finish() {
        table("Target", "Measured", "");
        targets.forEach(System.out::println);
        System.out.println(wrong.isEmpty() ? "\nEvery check held." : "\nWRONG: " + String.join("\nWRONG: ", wrong));
        return wrong.isEmpty() ? 0 : 1;
    }
}
