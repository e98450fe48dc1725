package org.selexor.engine.catalog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.Node;
import org.selexor.api.place.CityNames;
import org.selexor.api.text.Numbers;
import org.selexor.api.value.AttributeType;

/**
 * From terms to the values that they name, for one shard. It holds hashes and not terms: making a string for each run of
 * words in a file takes longer than reading the file, and a sentence looks up only a few.
 */
final class TermIndex {
    private static final int LONGEST_RUN = 4;

    /** A longer value is prose, in which a word may mean anything. */
    private static final int MOST_WORDS = 10;

    private static final Set<String> PROSE =
            Set.of("note", "notes", "comment", "comments", "description", "desc", "remark", "remarks", "reason", "url");

    // The fields of an entry, which is a run of words in one of the texts.
    private static final int HASH = 0;
    private static final int TEXT = 1;
    private static final int FROM = 2;
    private static final int TO = 3;
    private static final int NEXT = 4;
    private static final int FIELDS = 5;

    private final List<String> texts = new ArrayList<>();
    /** For each of {@link #texts}, the value that the whole text names. */
    private final List<Mention> mentions = new ArrayList<>();

    private int[] entries;
    private int size;
    /** By hash, the first entry of a chain that ends with -1. */
    private final int[] chains;

    TermIndex(Shard shard, Catalog catalog) {
        entries = new int[4 * FIELDS * (shard.nodes.length + 1)];
        for (String name : shard.attributeNames) {
            var attribute = new Attribute(name);
            AttributeType type = catalog.typeOf(attribute);
            if (type.kind() == AttributeType.Kind.TEXT || type.kind() == AttributeType.Kind.LIST) {
                addColumn(shard, attribute, type);
            }
        }
        for (Node node : catalog.isFromFile() ? shard.nodes : new Node[0]) {
            if (!node.attributes().containsValue(node.id())
                    && Numbers.parse(node.id()).isEmpty()) {
                add(node.id(), new Mention(Attribute.NODE, node.id(), true, true));
            }
        }
        Shard.Column cities = shard.column(Attribute.CITY);
        for (String key : cities.keys) {
            Node node = shard.nodes[cities.firstNode(key)];
            for (String name : CityNames.of(requireNonNull(node.country()), requireNonNull(node.city()))) {
                add(name, new Mention(Attribute.CITY, key, true, false));
            }
        }
        chains = new int[Integer.highestOneBit(size / FIELDS + 1)];
        Arrays.fill(chains, -1);
        for (int entry = size - FIELDS; entry >= 0; entry -= FIELDS) {
            int chain = chainOf(entries[entry + HASH]);
            entries[entry + NEXT] = chains[chain];
            chains[chain] = entry;
        }
    }

    private void addColumn(Shard shard, Attribute attribute, AttributeType type) {
        boolean prose = PROSE.contains(attribute.name());
        var seen = new HashSet<String>();
        for (Node node : shard.nodes) {
            String cell = node.attributes().get(attribute.name());
            if (cell == null || seen.contains(cell)) {
                continue;
            }
            boolean isName = cell.equals(node.label()) || cell.equals(node.host()) || cell.equals(node.id());
            for (String value : type.itemsOf(cell)) {
                if (seen.add(value)) {
                    add(value, new Mention(attribute, value, true, isName));
                    if (!prose && !isName) {
                        addParts(value);
                    }
                }
            }
            seen.add(cell);
        }
    }

    private void add(String text, Mention mention) {
        texts.add(text);
        mentions.add(mention);
        addRun(text, 0, text.length());
    }

    private void addParts(String text) {
        int[] bounds = Terms.boundsOfWords(text, MOST_WORDS + 1);
        int words = bounds.length / 2;
        for (int from = 0; from < words && words <= MOST_WORDS; from++) {
            for (int to = from + 1; to <= Math.min(words, from + LONGEST_RUN) && to - from < words; to++) {
                addRun(text, bounds[2 * from], bounds[2 * to - 1]);
            }
        }
    }

    private void addRun(String lastText, int from, int to) {
        entries = size < entries.length ? entries : Arrays.copyOf(entries, 2 * size);
        entries[size + HASH] = Terms.hash(lastText, from, to);
        entries[size + TEXT] = texts.size() - 1;
        entries[size + FROM] = from;
        entries[size + TO] = to;
        size += FIELDS;
    }

    private int chainOf(int hash) {
        return (hash ^ (hash >>> 15)) & (chains.length - 1);
    }

    /** Reports each value that the term names. {@code hash} is the term's {@link Terms#hash}. */
    void find(String term, int hash, Consumer<Mention> found) {
        for (int entry = chains[chainOf(hash)]; entry >= 0; entry = entries[entry + NEXT]) {
            if (entries[entry + HASH] == hash) {
                String text = texts.get(entries[entry + TEXT]);
                String run = text.substring(entries[entry + FROM], entries[entry + TO]);
                if (Terms.of(run).equals(term)) {
                    Mention whole = mentions.get(entries[entry + TEXT]);
                    found.accept(
                            run.length() == text.length() ? whole : new Mention(whole.attribute(), text, false, false));
                }
            }
        }
    }
}
