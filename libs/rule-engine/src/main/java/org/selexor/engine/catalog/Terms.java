package org.selexor.engine.catalog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.Node;
import org.selexor.api.place.CityNames;
import org.selexor.api.text.Names;
import org.selexor.api.text.Numbers;
import org.selexor.api.value.AttributeType;

/** An index from words to the values that they name, for one shard. */
public final class Terms {
    private static final int LONGEST_RUN = 4;

    /** A longer value is prose, in which a word may mean anything. */
    private static final int MOST_WORDS = 10;

    private static final Pattern PROSE = Pattern.compile("(notes?|comments?|description|desc|remarks?|reason|url)");
    private static final Pattern WORD =
            Pattern.compile("\\p{L}{3,}+(?=\\d)|(?:[\\p{L}\\p{M}\\d]|(?<=\\d)\\.(?=\\d))++");

    private final Map<String, List<Mention>> byTerm = new HashMap<>();

    Terms(Shard shard, Catalog catalog) {
        for (String name : shard.attributeNames) {
            var attribute = new Attribute(name);
            AttributeType type = catalog.typeOf(attribute);
            if (type.kind() == AttributeType.Kind.TEXT || type.kind() == AttributeType.Kind.LIST) {
                addColumn(shard, attribute, type);
            }
        }
        for (Node node : catalog.isFromFile() ? shard.nodes : new Node[0]) {
            if (Numbers.parse(node.id()).isEmpty() && !node.attributes().containsValue(node.id())) {
                add(of(node.id()), new Mention(Attribute.NODE, node.id(), true, true));
            }
        }
        Shard.Column cities = shard.column(Attribute.CITY);
        for (String key : cities.keys) {
            Node node = shard.nodes[cities.firstNode(key)];
            for (String name : CityNames.of(requireNonNull(node.country()), requireNonNull(node.city()))) {
                add(of(name), new Mention(Attribute.CITY, key, true, false));
            }
        }
    }

    private void addColumn(Shard shard, Attribute attribute, AttributeType type) {
        Shard.Column column = shard.column(attribute);
        boolean prose = PROSE.matcher(attribute.name()).matches();
        var seen = new HashSet<String>();
        for (String key : column.keys) {
            Node node = shard.nodes[column.firstNode(key)];
            String cell = node.attributes().getOrDefault(attribute.name(), "");
            boolean isName = cell.equals(node.label()) || cell.equals(node.host()) || cell.equals(node.id());
            for (String value : type.itemsOf(cell)) {
                if (seen.add(value)) {
                    add(of(value), new Mention(attribute, value, true, isName));
                    if (!prose && !isName) {
                        addParts(new Mention(attribute, value, false, false));
                    }
                }
            }
        }
    }

    private void addParts(Mention part) {
        List<String> words = words(part.value());
        for (int from = 0; from < words.size() && words.size() <= MOST_WORDS; from++) {
            for (int to = from + 1;
                    to <= Math.min(words.size(), from + LONGEST_RUN) && to - from < words.size();
                    to++) {
                add(of(String.join(" ", words.subList(from, to))), part);
            }
        }
    }

    private void add(String term, Mention mention) {
        byTerm.computeIfAbsent(term, unused -> new ArrayList<>(1)).add(mention);
    }

    List<Mention> find(String term) {
        return byTerm.getOrDefault(term, List.of());
    }

    /** "rocky9.3" is two words, and "A100" one. */
    public static List<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    /** What is looked up for a text: its letters and digits, with the dots of 22.04 and without the zero of R01. */
    public static String of(String text) {
        var term = new StringBuilder();
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            boolean afterDigit = i > 0 && Character.isDigit(text.charAt(i - 1));
            boolean beforeDigit = i + 1 < text.length() && Character.isDigit(text.charAt(i + 1));
            char c = text.charAt(i);
            boolean separatesNumbers = afterDigit && beforeDigit && !Character.isLetterOrDigit(c);
            boolean leadingZero =
                    c == '0' && beforeDigit && (!afterDigit || start == i) && (i == 0 || text.charAt(i - 1) != '.');
            if (separatesNumbers || leadingZero) {
                term.append(Names.fold(text.substring(start, i))).append(c == '.' ? "." : "");
                start = i + 1;
            }
        }
        return term.append(Names.fold(text.substring(start))).toString();
    }
}
