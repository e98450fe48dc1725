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
import org.selexor.api.fleet.NodeType;
import org.selexor.api.place.Continent;
import org.selexor.api.place.CountryCode;
import org.selexor.api.text.Lists;
import org.selexor.api.text.Numbers;
import org.selexor.api.value.Unit;
import org.selexor.gazetteer.Gazetteer;
import org.selexor.model.request.RuleSpec;

/** Says a rule in words that {@link ClauseReader} reads back. What has no phrase is written by the rule's name. */
public final class Phrases {
    private static final Pattern AMOUNT = Pattern.compile("(-?\\d{1,15})(\\.\\d{1,17})?+ ?+(km|mi|m)?");
    private static final Pattern BARE = Pattern.compile("(?!(?i:at|between|or)$)(\\p{Alpha}\\w*+|0|[1-9]\\d*+)");
    private static final Map<String, String> PLACE_TYPES = Map.of(
            "city", "city", "cities", "city", "country", "country", "countries", "country", "country_code", "country");

    /** A parameter that a phrase cannot carry. */
    private static final class NoPhrase extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NoPhrase() {
            super(null, null, false, false);
        }
    }

    private final RuleSpec rule;
    private final Map<String, String> unsaid;
    private final String not;
    private final String with;

    private Phrases(RuleSpec rule) {
        this.rule = rule;
        unsaid = new HashMap<>(rule.parameters());
        not = rule.invert() ? "not " : "";
        with = rule.invert() ? "without " : "with ";
    }

    public static String of(RuleSpec rule) {
        try {
            var phrases = new Phrases(rule);
            String phrase = phrases.phrase();
            return phrases.unsaid.isEmpty() ? phrase : byName(rule);
        } catch (NoPhrase none) {
            return byName(rule);
        }
    }

    private static String byName(RuleSpec rule) {
        String parameters = rule.parameters().entrySet().stream()
                .map(each -> word(each.getKey()) + "=" + word(each.getValue()))
                .collect(joining(", "));
        return (rule.invert() ? "not " : "") + "matching " + word(rule.rule())
                + (parameters.isEmpty() ? "" : "(" + parameters + ")");
    }

    private String phrase() {
        return switch (rule.rule()) {
            case "location_specific" -> not + "in " + place(false);
            case "node_type" ->
                not + "of type "
                        + NodeType.parse(take("node_type"))
                                .orElseThrow(NoPhrase::new)
                                .label();
            case "port" -> with + "port " + number(take("port")).replace(",", "");
            case "num_ip_change" -> with + bounds("min_change", "max_change", Phrases::number) + " address changes";
            case "uptime" -> with + "at least " + number(take("min_percent")) + "% uptime";
            case "near" ->
                not + "within " + distance(take("radius")) + " of "
                        + (has("city") ? place(true) : number(take("latitude")) + ", " + number(take("longitude")));
            case "attribute" -> attribute(new Attribute(take("name")));
            case "location_different" -> not + "in " + places();
            case "location_separation_radius" -> not + bounds("min_radius", "max_radius", Phrases::distance) + " apart";
            case "distance_to_group" ->
                not + bounds("min_radius", "max_radius", Phrases::distance) + " from group " + word(take("group"));
            case "distinct" ->
                with + bounds("at_least", "at_most", Phrases::number) + " different "
                        + plural(new Attribute(take("attribute")));
            case "max_per" ->
                not + "at most " + number(take("limit")) + " per " + word(new Attribute(take("attribute")).name());
            default -> throw new NoPhrase();
        };
    }

    private String place(boolean needsCity) {
        CountryCode country = CountryCode.parse(take("country")).orElseThrow(NoPhrase::new);
        String city = has("city") ? take("city") : "?";
        if (city.equals("?") && !needsCity) {
            return country(country);
        }
        boolean readable = city.matches("\\p{L}[\\p{L} ]*+")
                && city.split(" ", -1).length <= 4
                && Gazetteer.find(country, city).isPresent()
                && !city.matches("(?i)(" + String.join("|", NumberWords.all()) + "|at|no|between|the)( .*)?");
        return (readable ? city : quoted(city)) + ", " + country(country).replaceFirst("^the ", "");
    }

    public static String country(CountryCode country) {
        return switch (country.code()) {
            case "US" -> "the US";
            case "GB" -> "the UK";
            default -> country.englishName();
        };
    }

    private String places() {
        String type = Optional.ofNullable(PLACE_TYPES.get(take("location_type").toLowerCase(Locale.ROOT)))
                .orElseThrow(NoPhrase::new);
        String count = has("location_count") ? number(take("location_count")) : "infinity";
        return count.equals("1")
                ? "the same " + type
                : (count.equals("infinity") ? "" : count + " ") + "different " + plural(new Attribute(type));
    }

    private String attribute(Attribute attribute) {
        String name = Set.of("port", "uptime", "no", "different", "distinct", "exactly", "node")
                        .contains(attribute.name())
                ? quoted(attribute.name())
                : word(attribute.name());
        if (!has("values")) {
            return with + name + " " + bounds("min", "max", Phrases::amount);
        }
        List<String> values = Lists.split(take("values"));
        if (values.isEmpty()) {
            throw new NoPhrase();
        } else if (attribute.equals(Attribute.CONTINENT)
                && values.stream().noneMatch(value -> Continent.parse(value).equals(Optional.of(Continent.AN)))) {
            // "Antarctica" alone is read as the country.
            return not + "in "
                    + values.stream()
                            .map(value -> Continent.parse(value)
                                    .orElseThrow(NoPhrase::new)
                                    .englishName())
                            .collect(joining(" or "));
        } else if (attribute.equals(Attribute.COUNTRY) && values.size() > 1) {
            return not + "in "
                    + values.stream()
                            .map(value -> country(CountryCode.parse(value).orElseThrow(NoPhrase::new)))
                            .collect(joining(" or "));
        }
        return with + name + " " + values.stream().map(Phrases::word).collect(joining(" or "));
    }

    private String bounds(String minName, String maxName, UnaryOperator<String> amount) {
        if (has(minName) && has(maxName)) {
            String min = amount.apply(take(minName));
            String max = amount.apply(take(maxName));
            if (Numbers.parse(min).isPresent() && max.contains(" ")) {
                // "Between 8 and 512 MB" would give the unit to both.
                throw new NoPhrase();
            }
            return "between " + min + " and " + max;
        }
        return has(minName) ? "at least " + amount.apply(take(minName)) : "at most " + amount.apply(take(maxName));
    }

    private boolean has(String name) {
        return unsaid.containsKey(name);
    }

    private String take(String name) {
        return Optional.ofNullable(unsaid.remove(name)).map(String::strip).orElseThrow(NoPhrase::new);
    }

    /** A number, a quantity or a version. */
    private static String amount(String text) {
        if (text.equalsIgnoreCase("infinity") || text.matches("-?\\d{1,15}(\\.\\d{1,17})?")) {
            return number(text);
        }
        return isAQuantity(text) || text.matches("v?\\d++(\\.\\d++)*+([-+.]?\\p{Alnum}++)*+") ? text : quoted(text);
    }

    private static boolean isAQuantity(String text) {
        return text.matches("\\d++(\\.\\d++)? \\p{Alpha}++(/s)?")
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
        if (!amount.matches()) {
            throw new NoPhrase();
        }
        String whole = amount.group(1).matches("-?[1-9]\\d{3,}")
                ? amount.group(1).replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",")
                : amount.group(1);
        return whole + requireNonNullElse(amount.group(2), "") + (amount.group(3) == null ? "" : " " + amount.group(3));
    }

    public static String plural(Attribute attribute) {
        String name = attribute.name();
        if (!BARE.matcher(name).matches() || name.endsWith("s")) {
            return word(name);
        }
        return attribute.equals(Attribute.CITY) || attribute.equals(Attribute.COUNTRY)
                ? name.replaceFirst("y$", "ies")
                : name + "s";
    }

    static String word(String text) {
        return BARE.matcher(text).matches() ? text : quoted(text);
    }

    private static String quoted(String text) {
        return "\"" + text.replaceAll("[\\\\\"”]", "\\\\$0") + "\"";
    }
}
