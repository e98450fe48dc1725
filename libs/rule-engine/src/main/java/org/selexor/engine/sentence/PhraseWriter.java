package org.selexor.engine.sentence;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.place.Continent;
import org.selexor.api.place.CountryCode;
import org.selexor.api.text.Lists;
import org.selexor.api.text.Numbers;
import org.selexor.api.value.AttributeType;
import org.selexor.api.value.Unit;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.Phrase;
import org.selexor.gazetteer.Place;
import org.selexor.gazetteer.State;
import org.selexor.model.request.RuleSpec;

/**
 * Prints a rule with the first of its phrases that fits. If none fits, prints it by name: {@code matching name(...)}.
 */
final class PhraseWriter {
    private static final Pattern AMOUNT = Pattern.compile("(-?\\d{1,15})(\\.\\d{1,17})?+ ?+(km|mi|m)?");
    private static final Pattern BARE = Pattern.compile("\\p{Alpha}\\w*+|0|[1-9]\\d*+");

    /** Words that need quotes as a column's name or value, since they would be read as something else. */
    private static final Set<String> RESERVED = Lexicon.words(
            "port node uptime exactly equals equal called named on off less disabled beyond after before since");

    /** Thrown when a phrase cannot express the rule's parameters. */
    private static final class NoFit extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NoFit() {
            super(null, null, false, false);
        }
    }

    private final Map<String, String> unsaid;

    private final Catalog catalog;

    private PhraseWriter(RuleSpec rule, Catalog catalog) {
        this.catalog = catalog;
        unsaid = new HashMap<>(rule.parameters());
    }

    static String say(RuleSpec rule, List<Phrase> phrases, Catalog catalog) {
        // An inverted phrase is printed only if it begins with words and takes a value. Others are only parsed.
        for (boolean ownWords : new boolean[] {rule.invert(), false}) {
            for (Phrase phrase : phrases) {
                if (phrase.inverted() == ownWords
                        && rule.parameters().keySet().containsAll(phrase.fixed().keySet())
                        && (!ownWords
                                || (phrase.elements().get(0) instanceof Phrase.Words
                                        && phrase.fixed().isEmpty()
                                        && !isNegative(phrase)))) {
                    try {
                        String words = new PhraseWriter(rule, catalog).fill(phrase);
                        return rule.invert() == ownWords
                                ? phrase.lead() + words
                                : phrase.lead().equals("with ") ? "without " + words : "not " + phrase.lead() + words;
                    } catch (NoFit next) {
                        // Another phrase may fit.
                    }
                }
            }
        }
        return byName(rule);
    }

    /**
     * Whether the phrase begins with a negation. An inverted phrase that does is not printed: "not within 5 km" is
     * plainer than "no closer than 5 km".
     */
    private static boolean isNegative(Phrase phrase) {
        return Lexicon.NEGATIONS.contains(
                ((Phrase.Words) phrase.elements().get(0)).choices().get(0).get(0));
    }

    static String byName(RuleSpec rule) {
        String parameters = rule.parameters().entrySet().stream()
                .map(each -> plain(each.getKey()) + "=" + plain(each.getValue()))
                .collect(joining(", "));
        return (rule.invert() ? "not " : "") + "matching " + plain(rule.rule())
                + (parameters.isEmpty() ? "" : "(" + parameters + ")");
    }

    private String fill(Phrase phrase) {
        phrase.fixed().forEach((name, value) -> require(value.equalsIgnoreCase(take(name))));
        var text = new StringBuilder();
        for (Phrase.Element element : phrase.elements()) {
            require(!(element instanceof Phrase.Gap));
            String words = element instanceof Phrase.Words fixed
                    ? fixed.optional() ? "" : String.join(" ", fixed.choices().get(0))
                    : element instanceof Phrase.Bounds bounds
                            ? bounds(
                                    bounds.min(),
                                    bounds.max(),
                                    bounds.kind() == Phrase.Kind.DISTANCE
                                            ? PhraseWriter::distance
                                            : PhraseWriter::number,
                                    bounds.kind() == Phrase.Kind.INTEGER)
                            : slot((Phrase.Slot) element);
            text.append(text.isEmpty() || words.isEmpty() || words.equals("%") ? "" : " ")
                    .append(words);
        }
        require(unsaid.isEmpty());
        // Quote "city" and "country", or a rule that has them as a choice would match when this is parsed.
        boolean anyAttribute = phrase.elements().get(phrase.elements().size() - 1) instanceof Phrase.Slot last
                && last.kind() != Phrase.Kind.CHOICE;
        return anyAttribute && text.indexOf("same c") >= 0
                ? text.toString().replaceFirst("same (city|country)$", "same \"$1\"")
                : text.toString();
    }

    private String slot(Phrase.Slot slot) {
        String name = slot.parameter();
        return switch (slot.kind()) {
            case TEXT -> word(take(name));
            case INTEGER -> number(take(name)).replace(",", "");
            case NUMBER -> number(take(name));
            case DISTANCE -> distance(take(name));
            case CHOICE -> {
                String given = take(name);
                yield slot.choices().stream()
                        .filter(given::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(NoFit::new);
            }
            case GROUP -> "group " + plain(take(name));
            case ATTRIBUTE, CLASSES, NEITHER, AMOUNTS, MERITS, VERSIONS -> attribute(new Attribute(take(name)));
            case PLURAL -> plural(new Attribute(take(name)));
            case COUNTRY -> country(take(name));
            case PLACE -> {
                String country = take("country");
                String city = has("city") ? take("city") : "?";
                yield city.equals("?") ? country(country) : city(country, city);
            }
            case POINT ->
                has("city")
                        ? city(take("country"), take("city"))
                        : number(take("latitude")) + ", " + number(take("longitude"));
            case COUNTRIES -> either(name, 2, PhraseWriter::country);
            // "Antarctica" alone is read as the country.
            case CONTINENTS ->
                either(
                        name,
                        1,
                        value -> Continent.parse(value)
                                .filter(each -> each != Continent.AN)
                                .orElseThrow(NoFit::new)
                                .englishName());
            case PLACES -> either(name, 1, value -> place(Place.parse(value).orElseThrow(NoFit::new)));
            case CONDITION -> condition();
            case RING, CITIES, PRONOUN, LATITUDE, LONGITUDE -> throw new NoFit();
        };
    }

    private String either(String name, int fewest, UnaryOperator<String> say) {
        List<String> values = Lists.split(take(name));
        require(values.size() >= fewest);
        return values.stream().map(say).collect(joining(" or "));
    }

    private static String place(Place place) {
        if (place instanceof Place.Town town) {
            return city(town.country().code(), town.nameWithState());
        } else if (place instanceof Place.InState in) {
            return in.state().name()
                    + (in.state().name().matches("Georgia|New York|Washington|Quebec") ? " state" : "");
        }
        return place instanceof Place.Country ? country(place.toString()) : place.toString();
    }

    private static String city(String code, String city) {
        CountryCode country = CountryCode.parse(code).orElseThrow(NoFit::new);
        Place.Town town = Place.Town.in(country, city);
        String[] words = town.name().toLowerCase(Locale.ROOT).split(" ", -1);
        boolean readable = town.name().matches("\\p{L}[\\p{L} ]*+")
                && words.length <= 4
                && town.city().isPresent()
                && !Lexicon.isStructure(words[0])
                && !Lexicon.isStructure(words[words.length - 1])
                && !Lexicon.FILLER.contains(words[0])
                && (State.parse(town.name()).isEmpty() || town.name().equalsIgnoreCase("New York"))
                && CountryCode.parse(town.name())
                        .filter(other -> !other.equals(country))
                        .isEmpty();
        State state = town.state();
        return readable && state != null
                ? town.name() + ", " + state.name()
                : (readable ? city : quoted(city)) + ", " + country(code).replaceFirst("^the ", "");
    }

    private static String country(String text) {
        CountryCode country = CountryCode.parse(text).orElseThrow(NoFit::new);
        return switch (country.code()) {
            case "US" -> "the US";
            case "GB" -> "the UK";
            default -> country.englishName();
        };
    }

    private String condition() {
        var attribute = new Attribute(take("name"));
        String name = word(attribute.name());
        if (has("values")) {
            return "*".equals(unsaid.get("values")) && !Attribute.STANDARD.contains(attribute)
                    ? name + take("values").substring(1)
                    : name + " " + either("values", 1, value -> value(attribute, value));
        } else if (has("above") || has("below")) {
            String above = has("above") ? " above " + amount(take("above")) : "";
            String below = has("below") ? " below " + amount(take("below")) : "";
            // When parsed, the upper bound's unit would be given to a lower bound that has none.
            require(!above.matches(" above [\\d.]+") || !below.matches(" below \\S+ \\S+"));
            return name + above + (above.isEmpty() || below.isEmpty() ? "" : " and") + below;
        }
        return name + " " + bounds("min", "max", PhraseWriter::amount, true);
    }

    /** Prints a value. After a column of amounts, versions or booleans, a value of another type needs quotes. */
    private String value(Attribute attribute, String text) {
        AttributeType.Kind kind = catalog.typeOf(attribute).kind();
        boolean ofWords = kind == AttributeType.Kind.TEXT || kind == AttributeType.Kind.LIST;
        boolean fits = ofWords
                || (kind == AttributeType.Kind.BOOLEAN
                        ? AttributeType.truthOf(text).isPresent()
                        : text.matches("v?\\d.*"));
        return isAQuantity(text) ? text : fits ? word(text) : quoted(text);
    }

    private String bounds(String minName, String maxName, UnaryOperator<String> amount, boolean mayBeExact) {
        if (has(minName) && has(maxName)) {
            String min = amount.apply(take(minName));
            String max = amount.apply(take(maxName));
            // "Between 8 and 512 MB" would give the unit to both.
            require(Numbers.parse(min).isEmpty() || !max.contains(" "));
            return mayBeExact && min.equals(max) ? "exactly " + min : "between " + min + " and " + max;
        }
        return has(minName) ? "at least " + amount.apply(take(minName)) : "at most " + amount.apply(take(maxName));
    }

    private boolean has(String name) {
        return unsaid.containsKey(name);
    }

    private String take(String name) {
        return Optional.ofNullable(unsaid.remove(name)).map(String::strip).orElseThrow(NoFit::new);
    }

    private static void require(boolean fits) {
        if (!fits) {
            throw new NoFit();
        }
    }

    /** Prints a number, a quantity or a version. */
    private static String amount(String text) {
        if (text.equalsIgnoreCase("infinity") || text.matches("-?\\d{1,15}(\\.\\d{1,17})?")) {
            return number(text).replace(",", "");
        }
        return isAQuantity(text) || text.matches("v?\\d++(\\.\\d++){2,}+|v\\d++(\\.\\d++)*+") ? text : quoted(text);
    }

    private static boolean isAQuantity(String text) {
        return text.matches("\\d++(\\.\\d++)? (\\p{Alpha}++(/s)?|%)")
                && Unit.parse(text.substring(text.indexOf(' ') + 1)).isPresent();
    }

    private static String distance(String text) {
        String amount = number(text);
        return amount.contains(" ") ? amount : amount + " km";
    }

    private static String number(String text) {
        if (text.equalsIgnoreCase("infinity")) {
            return "infinity";
        }
        Matcher amount = AMOUNT.matcher(text);
        require(amount.matches());
        String whole = amount.group(1).length() > 3 && amount.group(1).matches("-?[1-9]\\d{3,}")
                ? amount.group(1).replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",")
                : amount.group(1);
        return whole + requireNonNullElse(amount.group(2), "") + (amount.group(3) == null ? "" : " " + amount.group(3));
    }

    private static String attribute(Attribute attribute) {
        return attribute.equals(Attribute.NODE) ? attribute.name() : word(attribute.name());
    }

    static String plural(Attribute attribute) {
        String name = attribute(attribute);
        if (name.endsWith("\"") || name.endsWith("s")) {
            return name;
        }
        return name.length() > 1 && name.endsWith("y") && "aeiou".indexOf(name.charAt(name.length() - 2)) < 0
                ? name.substring(0, name.length() - 1) + "ies"
                : name
                        + ((name.endsWith("ch") || name.endsWith("sh") || name.endsWith("x")) && !name.endsWith("arch")
                                ? "es"
                                : "s");
    }

    /** Quotes the text, unless it is a single word with no meaning of its own in the language. */
    static String word(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Lexicon.isStructure(lower) || RESERVED.contains(lower) ? quoted(text) : plain(text);
    }

    static String plain(String text) {
        return BARE.matcher(text).matches() ? text : quoted(text);
    }

    static String quoted(String text) {
        return "\"" + text.replaceAll("[\\\\\"”]", "\\\\$0") + "\"";
    }
}
