package org.selexor.engine.sentence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.selexor.api.text.Names;

/**
 * A column's name, or words that may be one, split up for fuzzy matching. {@code literal} has the words as written, in
 * the singular. {@code core} has the usual synonyms of the main words, and {@code affixes} those of words such as
 * "count" or "type".
 */
record ColumnName(String folded, Set<String> literal, Set<String> core, Set<String> affixes) {
    /** Maps a word to its usual synonym, which is the first on its line. */
    private static final Map<String, String> USUAL = usual("""
            ram memory mem
            cpu core vcpu processor proc ncpu
            gpu accelerator graphic ngpu
            disk storage drive
            nic ethernet eth bandwidth uplink link interface net networking bw
            os distro distribution operatingsystem
            arch architecture isa
            provider hostcompany hostingcompany isp hoster carrier operator sponsor hosting transit upstream
            vendor manufacturer brand maker make
            dc datacenter datacentre
            switch tor sw
            pdu powerfeed powerstrip powersupply
            price cost priced costing
            latency rtt ping
            tag label feature tagged labelled labeled capability
            status state
            firmware fw
            clock frequency freq
            date year purchased bought acquired added installed commissioned
            owner team
            db database
            color colour
            center centre
            license licence
            load loaded utilised utilized utilisation utilization util
            country cc countrycode
            download down downstream
            latitude lat
            longitude lon lng
            ipv6 v6 dualstack
            infiniband ib
            asn autonomoussystem ase""");

    /** Words that only say what kind of fact a column holds. Each maps to the first word on its line. */
    private static final Map<String, String> AFFIXES = usual("""
            count num number n nr qty size space capacity total speed amount
            type model kind name id class family category company
            version ver release
            has is support supported enabled capable of per usd eur gbp month monthly mo hour hourly avg average""");

    /** What a name may stand for if no column has it, the likeliest first. */
    private static final Map<String, List<String>> FALLBACKS = Map.ofEntries(
            Map.entry("network", List.of("asn", "provider", "nic")),
            Map.entry("network speed", List.of("nic speed")),
            Map.entry("port speed", List.of("nic speed")),
            Map.entry("nic", List.of("network", "port speed")),
            Map.entry("nic speed", List.of("network speed", "port speed", "speed")),
            Map.entry("speed", List.of("nic speed")),
            Map.entry("provider", List.of("network", "vendor")),
            Map.entry("vendor", List.of("provider")),
            Map.entry("dc", List.of("site")),
            Map.entry("site", List.of("dc", "location")),
            Map.entry("location", List.of("site", "city")),
            Map.entry("province", List.of("state", "region")),
            Map.entry("vram", List.of("gpu ram")),
            Map.entry("gpu ram", List.of("vram")),
            Map.entry("type", List.of("kind", "category", "model", "board", "node_type")),
            Map.entry("model", List.of("board", "device", "hardware")),
            Map.entry("kind", List.of("type", "category")),
            Map.entry("disk bay", List.of("hdd bays", "bays")),
            Map.entry("power", List.of("pdu")));

    /** Parts of a machine. A number before one counts the parts, and never their different models. */
    private static final Set<String> PARTS = Lexicon.words("cpu gpu disk nic ram fpga ssd nvme hdd port socket");

    /** Words for where a machine is. A number before one counts the places, even if places are named by numbers. */
    private static final Set<String> PLACES =
            Lexicon.words("rack switch pdu room row vlan zone site shelf floor dc asn building bench");

    /** Words for an aggregate: "total ram" is a sum over the group, unless a column has that name. */
    private static final Set<String> SUMS = Lexicon.words("total avg average");

    private static final Set<String> CURRENCIES = Lexicon.words("usd eur gbp");

    private static final Set<String> COSTS =
            Lexicon.words("price latency power watt load age loss jitter temperature temp usage draw");

    private static final Set<String> OF_A_KIND = Lexicon.words("type kind category class role");

    private static Map<String, String> usual(String lines) {
        var usual = new HashMap<String, String>();
        for (String line : lines.split("\n", -1)) {
            String[] words = line.split(" ", -1);
            Stream.of(words).forEach(word -> usual.put(word, words[0]));
        }
        return usual;
    }

    static List<String> wordsOf(String name) {
        var words = new ArrayList<String>();
        int start = 0;
        for (int i = 0; i <= name.length(); i++) {
            if (i == name.length() || !Character.isLetterOrDigit(name.charAt(i))) {
                words.add(name.substring(start, i));
                start = i + 1;
            }
        }
        words.removeIf(String::isEmpty);
        return words;
    }

    static ColumnName of(List<String> words) {
        var literal = new HashSet<String>();
        var core = new HashSet<String>();
        var affixes = new HashSet<String>();
        for (int i = 0; i < words.size(); i++) {
            String pair = i + 1 < words.size() ? Lexicon.singular(words.get(i) + words.get(i + 1)) : "";
            String word = USUAL.containsKey(pair)
                    ? pair
                    : AFFIXES.containsKey(words.get(i)) ? words.get(i) : Lexicon.singular(words.get(i));
            i += USUAL.containsKey(pair) ? 1 : 0;
            literal.add(word);
            if (AFFIXES.containsKey(word)) {
                affixes.add(AFFIXES.get(word));
            } else if (!Lexicon.PLAIN_NOUNS.contains(word) && !word.equals("device") && !word.equals("server")) {
                core.add(USUAL.getOrDefault(word, stem(word)));
            }
        }
        affixes.remove("has");
        if (!Collections.disjoint(literal, CURRENCIES)) {
            core.add("price");
        }
        return new ColumnName(Names.fold(String.join("", words)), literal, core, affixes);
    }

    boolean isAPart() {
        return core.stream().anyMatch(PARTS::contains) && !affixes.contains("type") && !core.contains("vendor");
    }

    /** The names that a phrase may stand for if no column has it. */
    static List<String> fallbacksFor(String phrase) {
        var usual = new StringJoiner(" ");
        for (String word : wordsOf(phrase)) {
            usual.add(USUAL.getOrDefault(Lexicon.singular(word), Lexicon.singular(word)));
        }
        return FALLBACKS.getOrDefault(usual.toString(), List.of());
    }

    static boolean isAnAffix(String word) {
        return AFFIXES.containsKey(word);
    }

    static boolean isAWordOfHardware(String word) {
        return USUAL.containsKey(word) || PARTS.contains(word) || PLACES.contains(word);
    }

    /** Strips a suffix, so that "protected" matches "protection". */
    private static String stem(String word) {
        return word.length() > 7 && (word.endsWith("ion") || word.endsWith("ted"))
                ? word.substring(0, word.length() - (word.endsWith("ion") ? 3 : 2))
                : word;
    }

    boolean isASum() {
        return !Collections.disjoint(literal, SUMS);
    }

    boolean isACost() {
        return !Collections.disjoint(core, COSTS);
    }

    boolean isAPlace() {
        return core.size() == 1 && PLACES.containsAll(core) && !affixes.contains("count");
    }

    /** Whether the column says what kind of machine it is, as "kind" or "device_type" does. */
    boolean isAKind() {
        return !Collections.disjoint(literal, OF_A_KIND) && OF_A_KIND.containsAll(core);
    }
}
