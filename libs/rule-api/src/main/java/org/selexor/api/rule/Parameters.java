package org.selexor.api.rule;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.AttributeNames;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.Distance;
import org.selexor.api.text.Lists;
import org.selexor.api.text.Names;
import org.selexor.api.text.Numbers;

/**
 * A rule's raw parameters, with readers that throw the right {@link ParameterException}. A blank value counts as not
 * given.
 *
 * @param raw every value as text; a JSON number or list has been turned into text
 * @param catalog for looking things up, such as where a city is
 */
public record Parameters(Map<String, String> raw, CatalogView catalog) {

    public boolean has(String name) {
        return !raw.getOrDefault(name, "").isBlank();
    }

    public String text(String name) {
        if (!has(name)) {
            throw new MissingParameterException(name);
        }
        return requireNonNull(raw.get(name)).strip();
    }

    /** One of the choices, in any case. */
    public String choice(String name, Collection<String> choices) {
        String text = text(name);
        return choices.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new BadParameterException(
                        name, "\"" + text + "\" is not a choice." + Names.hint(text, choices)));
    }

    /** A number from {@code min} to {@code max}. {@code infinity} is a number. */
    public double number(String name, double min, double max) {
        return Numbers.parse(text(name))
                .filter(number -> number >= min && number <= max)
                .orElseThrow(() -> bad(name, "a number" + bounds(min, max)));
    }

    /** A whole number. If {@code max} is {@link Integer#MAX_VALUE}, larger numbers and infinity are read as that. */
    public int wholeNumber(String name, int min, int max) {
        double limit = max == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : max;
        return Numbers.parse(text(name))
                .filter(number -> number == Math.rint(number) && number >= min && number <= limit)
                .orElseThrow(() -> bad(name, "a whole number" + bounds(min, limit)))
                .intValue();
    }

    public Distance distance(String name) {
        return Distance.parse(text(name)).orElseThrow(() -> bad(name, "a distance such as 500, 500 km or 300 mi"));
    }

    public CountryCode country(String name) {
        String text = text(name);
        return CountryCode.parse(text).orElseThrow(() -> new BadParameterException(name, CountryCode.complaint(text)));
    }

    /** An attribute that the catalog knows, under any name that {@link AttributeNames} resolves. */
    public Attribute attribute(String name) {
        var attribute = new Attribute(text(name));
        return Attribute.STANDARD.contains(attribute)
                ? attribute
                : AttributeNames.resolve(attribute.name(), catalog.attributes())
                        .map(Attribute::new)
                        .orElseThrow(() -> new BadParameterException(
                                name,
                                "no " + catalog.noun() + " has the attribute \"" + text(name) + "\"."
                                        + Names.hint(attribute.name(), catalog.attributes())));
    }

    /** Values that came as a JSON list, or as one text with commas between them. */
    public List<String> list(String name) {
        List<String> values = Lists.split(text(name));
        if (values.isEmpty()) {
            throw new MissingParameterException(name);
        }
        return values;
    }

    /** A range of any numbers from two parameters, of which one may be left out. */
    public Range numberRange(String minName, String maxName) {
        return range(
                minName,
                maxName,
                Double.NEGATIVE_INFINITY,
                name -> number(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    }

    /** A range of counts from two parameters, of which one may be left out. */
    public Range countRange(String minName, String maxName) {
        return range(minName, maxName, 0, name -> wholeNumber(name, 0, Integer.MAX_VALUE));
    }

    /** A range of kilometres from two parameters, of which one may be left out. */
    public Range distanceRange(String minName, String maxName) {
        return range(minName, maxName, 0, name -> distance(name).kilometres());
    }

    private Range range(String minName, String maxName, double lowest, ToDoubleFunction<String> read) {
        if (!has(minName) && !has(maxName)) {
            throw new MissingParameterException(minName, "give " + minName + ", " + maxName + " or both.");
        }
        return new Range(
                has(minName) ? read.applyAsDouble(minName) : lowest,
                has(maxName) ? read.applyAsDouble(maxName) : Double.POSITIVE_INFINITY);
    }

    private BadParameterException bad(String name, String expected) {
        return new BadParameterException(name, "\"" + text(name) + "\" is not " + expected + ".");
    }

    private static String bounds(double min, double max) {
        if (Double.isInfinite(max)) {
            return Double.isInfinite(min) ? "" : " of at least " + Numbers.plain(min);
        }
        return " from " + Numbers.plain(min) + " to " + Numbers.plain(max);
    }
}
