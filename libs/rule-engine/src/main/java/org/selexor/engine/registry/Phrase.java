package org.selexor.engine.registry;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.selexor.api.rule.Parameter;

/**
 * One way to say a rule, compiled from a template.
 *
 * @param lead the "with" or "in" that it is printed with, and that a reader may leave out; or empty
 * @param fixed the parameters that the words themselves stand for
 * @param attributes those of {@code fixed} that name an attribute
 */
public record Phrase(
        String rule,
        boolean inverted,
        String lead,
        List<Element> elements,
        Map<String, String> fixed,
        Set<String> attributes) {

    private static final Pattern ELEMENT = Pattern.compile(
            "\\G\\s*+(?:\\((?<choice>[^()]++)\\)|\\[(?<option>[^\\[\\]]++)]|(?<gap>\\.\\.\\.)|(?<word>[^\\s(){}\\[\\]|]++)"
                    + "|\\{(?<first>\\w*+)(?<range>\\.\\.(?<second>\\w*+))?(?::(?<kind>\\w++))?})");

    public sealed interface Element {}

    /**
     * One of these word sequences or, if {@code optional}, none. The first is printed, unless they are optional.
     *
     * @param openings the words that it can begin with, or none if it may begin with any
     */
    public record Words(List<List<String>> choices, boolean optional, Set<String> openings) implements Element {
        static Words of(List<List<String>> choices, boolean optional) {
            var openings = new HashSet<String>();
            choices.forEach(choice -> openings.add(choice.get(0)));
            boolean open = optional || !Collections.disjoint(openings, Set.of("a", "an", "the", "machines"));
            return new Words(choices, optional, open ? Set.of() : openings);
        }
    }

    /** A few other words of the sentence, as the "3 probes" of "the closest 3 probes to Oslo". */
    public record Gap() implements Element {}

    /** A value for a parameter. */
    public record Slot(String parameter, Kind kind, List<String> choices) implements Element {}

    /** "At least 3", "at most 5" or "3 to 5". A side with no parameter is empty, and is then not accepted. */
    public record Bounds(String min, String max, Kind kind) implements Element {}

    /**
     * What a slot takes. Kinds from {@code PLURAL} on are named in the template. The others follow from the parameter's
     * type.
     */
    public enum Kind {
        TEXT,
        INTEGER,
        NUMBER,
        DISTANCE,
        COUNTRY,
        ATTRIBUTE,
        GROUP,
        CHOICE,
        /** An attribute, printed in the plural. */
        PLURAL,
        /**
         * An attribute that sorts machines into classes, such as a rack. It is not an amount, or a part such as a GPU.
         */
        CLASSES,
        /** An attribute that holds amounts. */
        AMOUNTS,
        /** An attribute that holds amounts of which more is better, unlike a price. */
        MERITS,
        /** An attribute that holds versions or dates. */
        VERSIONS,
        /** Attributes joined by "or", after a negation. The rule is repeated for each. */
        NEITHER,
        /** "Its" or "their", for the group before. */
        PRONOUN,
        /** A country or a city. It fills {@code country} and {@code city}. */
        PLACE,
        /** A city or coordinates. It fills {@code country} and {@code city}, or {@code latitude} and {@code longitude}. */
        POINT,
        /** A number of degrees, or a city that stands for its own coordinate. */
        LATITUDE,
        LONGITUDE,
        /** Two distances. The rule is used with the greater, and inverted with the lesser. */
        RING,
        COUNTRIES,
        CONTINENTS,
        /** The names of cities, without their countries. */
        CITIES,
        /** Any places. */
        PLACES,
        /**
         * A condition on a column. It fills {@code name}, and {@code values} or some of {@code min}, {@code max},
         * {@code above} and {@code below}.
         */
        CONDITION;

        public boolean namesAnAttribute() {
            return switch (this) {
                case ATTRIBUTE, PLURAL, CLASSES, AMOUNTS, MERITS, VERSIONS, NEITHER -> true;
                default -> false;
            };
        }
    }

    static Phrase compile(String rule, List<Parameter> parameters, String template, boolean inverted, String... fixed) {
        Function<String, Parameter> named = name -> parameters.stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst()
                .orElseThrow(() -> bad(rule, template, "names \"" + name + "\", which describe() did not list"));
        var values = new LinkedHashMap<String, String>();
        var attributes = new HashSet<String>();
        for (int i = 0; i < fixed.length; i += 2) {
            if (i + 1 == fixed.length) {
                throw bad(rule, template, "has no value for \"" + fixed[i] + "\"");
            }
            values.put(fixed[i], fixed[i + 1]);
            if (named.apply(fixed[i]).type() == Parameter.Type.ATTRIBUTE) {
                attributes.add(fixed[i]);
            }
        }
        String lead = template.startsWith("with ") ? "with " : template.startsWith("in ") ? "in " : "";
        var elements = new ArrayList<Element>();
        Matcher next = ELEMENT.matcher(template).region(lead.length(), template.length());
        int end = 0;
        while (next.find()) {
            elements.add(element(next, named, () -> bad(rule, template, "has an unknown kind of slot")));
            end = next.end();
        }
        if (end < template.stripTrailing().length()
                || elements.stream()
                        .allMatch(each -> each instanceof Gap || (each instanceof Words words && words.optional))) {
            throw bad(rule, template, "cannot be read at character " + (end + 1));
        }
        return new Phrase(
                rule,
                inverted,
                lead,
                List.copyOf(elements),
                Collections.unmodifiableMap(values),
                Set.copyOf(attributes));
    }

    private static Element element(
            Matcher match, Function<String, Parameter> named, Supplier<RuntimeException> unknownKind) {
        String first = match.group("first");
        if (match.group("gap") != null) {
            return new Gap();
        } else if (first == null) {
            String option = match.group("option");
            var choices = new ArrayList<List<String>>();
            for (String choice : (option != null
                            ? option
                            : requireNonNullElse(match.group("choice"), match.group("word")))
                    .split("\\|", -1)) {
                choices.add(List.of(choice.strip().toLowerCase(Locale.ROOT).split(" ", -1)));
            }
            return Words.of(choices, option != null);
        }
        String second = requireNonNullElse(match.group("second"), "");
        Parameter parameter = named.apply(first.isEmpty() ? second : first);
        String kindName = requireNonNullElse(
                match.group("kind"),
                switch (parameter.type()) {
                    case LIST, CITY -> "text";
                    default -> parameter.type().name();
                });
        for (Kind kind : Kind.values()) {
            if (kind.name().equalsIgnoreCase(kindName)) {
                return match.group("range") == null
                        ? new Slot(first, kind, parameter.choices())
                        : new Bounds(
                                first,
                                second.isEmpty() ? "" : named.apply(second).name(),
                                kind);
            }
        }
        throw unknownKind.get();
    }

    private static IllegalArgumentException bad(String rule, String template, String problem) {
        return new IllegalArgumentException(
                "The phrase \"" + template + "\" of the rule " + rule + " " + problem + ".");
    }
}
