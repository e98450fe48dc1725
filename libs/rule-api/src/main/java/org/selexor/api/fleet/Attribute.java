package org.selexor.api.fleet;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.selexor.api.place.CityNames;
import org.selexor.api.place.Continent;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.text.Numbers;

/**
 * Something that vessels can be told apart by: one of the constants here, or a key of {@link Node#attributes}. Its
 * values are compared as <em>keys</em>, which are equal when people would call the values the same.
 */
public record Attribute(String name) {
    public static final Attribute ID = new Attribute("id");
    public static final Attribute NODE = new Attribute("node");
    /** The key is the alpha-2 code. */
    public static final Attribute COUNTRY = new Attribute("country");
    /** The key is given by {@link #cityKey}. */
    public static final Attribute CITY = new Attribute("city");
    /** The key is the name of a {@link Continent}: the one that the node states, or else its country's. */
    public static final Attribute CONTINENT = new Attribute("continent");

    public static final Attribute ASN = new Attribute("asn");
    public static final Attribute NODE_TYPE = new Attribute("node_type");

    public static final List<Attribute> STANDARD = List.of(ID, NODE, COUNTRY, CITY, CONTINENT, ASN, NODE_TYPE);

    /** Matches what to strip from an ASN: the "AS" prefix, and a spreadsheet's formatting, as in 64,497 and 64497.0. */
    private static final Pattern AROUND_AN_ASN = Pattern.compile("^as\\h*|(?<=\\d)[,\\h](?=\\d{3}\\b)|(?<=\\d)\\.0$");

    public Attribute {
        name = name.strip().toLowerCase(Locale.ROOT);
    }

    /**
     * A city's key: its country plus its name, ignoring case, accents, spacing and punctuation. All the
     * {@link CityNames} of a city give the same key.
     */
    public static String cityKey(CountryCode country, String city) {
        return country.code() + "/" + CityNames.folded(country, city);
    }

    /**
     * The key for a value of an attribute that needs no special handling. It ignores case, outer spaces, the shape of
     * an apostrophe and the "AS" before an ASN.
     */
    public String plainKey(String value) {
        String key = value.strip().toLowerCase(Locale.ROOT).replace('’', '\'');
        return equals(ASN) ? AROUND_AN_ASN.matcher(key).replaceAll("") : key;
    }

    /** Null if the vessel's value is unknown. */
    public @Nullable String keyOf(Vessel vessel) {
        Node node = vessel.node();
        CountryCode country = node.country();
        String city = node.city();
        return switch (name) {
            case "id" -> vessel.id();
            case "node" -> node.id();
            case "node_type" -> node.type().label();
            case "country" -> country == null ? null : country.code();
            case "continent" ->
                Optional.ofNullable(node.attributes().get(name))
                        .flatMap(Continent::parse)
                        .or(() -> Optional.ofNullable(country).map(CountryCode::continent))
                        .map(Continent::name)
                        .orElse(null);
            case "city" -> country == null || city == null ? null : cityKey(country, city);
            default -> {
                String value = node.attributes().get(name);
                Double own = value == null ? numberOf(node) : null;
                yield value != null ? plainKey(value) : own != null ? Numbers.plain(own) : null;
            }
        };
    }

    /**
     * The node's built-in {@code uptime}, {@code latitude} or {@code longitude}, or null. It is used when the node has
     * no column of that name.
     */
    public @Nullable Double numberOf(Node node) {
        GeoPoint point = node.point();
        return switch (name) {
            case "uptime" -> node.uptimePercent();
            case "latitude" -> point == null ? null : point.latitude();
            case "longitude" -> point == null ? null : point.longitude();
            default -> null;
        };
    }
}
