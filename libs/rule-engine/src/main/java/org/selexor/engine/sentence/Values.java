package org.selexor.engine.sentence;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.rule.Range;
import org.selexor.api.text.Patterns;
import org.selexor.api.value.AttributeType;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.Mention;
import org.selexor.engine.catalog.Terms;
import org.selexor.engine.catalog.VesselSet;

/** Finds the values of the catalog that some words name: "ubuntu", "A100s", "rack 3", "r1-r3". */
final class Values {
    private static final int MAX_TOKENS = 8;
    private static final int MAX_LISTED = 3;
    private static final int MAX_SCANNED = 2000;
    private static final int MAX_IN_A_RANGE = 1000;
    private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,9})");

    /** Aliases, written as search terms. Each word on the left also finds those on the right. */
    private static final Map<String, List<String>> ALIASES = Lexicon.table("""
            arm: aarch64 armv7 armv7l armv8 armhf
            arm64 aarch64: arm64 aarch64
            x86 x8664 amd64 x64: x8664 amd64 x64
            pi rpi raspi raspberrypi raspberry: rpi raspberrypi raspi
            generator gen trafficgenerator trafficgen tgen: gen generator trafficgenerator trafficgen tgen
            phone smartphone handset: phone smartphone handset
            board devboard developmentboard sbc: board devboard sbc
            infiniband ib: infiniband ib
            aws amazon: aws amazon
            mac macs: macos osx
            scope: oscilloscope
            baremetal: dedicated physical
            linux: ubuntu debian rhel rocky centos fedora alma almalinux sles opensuse yocto
            nameserver: dns
            amd: epyc ryzen threadripper opteron
            intel: xeon
            mellanox: connectx mlx
            spinning spinningdisk harddisk harddrive: hdd
            psu: powersupply
            gcp: googlecloud
            residential home: residential home
            datacenter datacentre: datacenter datacentre""");

    /** Values of one column. {@code whole} is whether the words are all of a value. */
    record Found(Attribute attribute, List<String> values, boolean whole, String words) {}

    private final Cursor cursor;
    private final Catalog catalog;
    private final Columns columns;
    private final Map<String, Set<Mention>> byTerm = new HashMap<>();

    Values(Cursor cursor, Catalog catalog, Columns columns) {
        this.cursor = cursor;
        this.catalog = catalog;
        this.columns = columns;
    }

    Set<Mention> mentions(String term) {
        return byTerm.computeIfAbsent(term, catalog::mentions);
    }

    /**
     * Reads the longest run of words that names allowed values, and returns those values for each column.
     *
     * @param widely whether "A100" also matches "A100 80GB" even if "A100" is a value itself
     */
    List<Found> read(Predicate<Mention> allowed, boolean widely) {
        for (int length = reach(); length > 0; length--) {
            Token last = cursor.peek(length - 1);
            boolean endsWell = length == 1
                    || last.isNumber()
                    || (last.isWord() && (!Lexicon.isStructure(last) || last.is("a") || cursor.isGlued(length - 1)))
                    || (last.is("+") && cursor.isGlued(length - 1));
            String words = cursor.peek(0).isQuoted() ? cursor.peek(0).text() : cursor.written(length);
            List<Found> found = endsWell ? find(words, allowed, widely) : List.of();
            if (!found.isEmpty()) {
                cursor.at += length;
                return found;
            }
        }
        return List.of();
    }

    private int reach() {
        if (!cursor.peek(0).isWord() && !cursor.peek(0).isNumber()) {
            return cursor.peek(0).isQuoted() ? 1 : 0;
        }
        int length = 1;
        int small = 0;
        while (length < MAX_TOKENS && small < 2) {
            Token next = cursor.peek(length);
            if (!(next.isWord()
                    || next.isNumber()
                    || next.is("&")
                    || (cursor.isGlued(length) && "-./+".contains(next.text()) && !next.isQuoted()))) {
                break;
            }
            small += next.isWord() && Lexicon.isStructure(next) ? 1 : 0;
            length++;
        }
        return length;
    }

    private List<Found> find(String words, Predicate<Mention> allowed, boolean widely) {
        Predicate<Mention> fits = mention -> !mention.attribute().equals(Attribute.CITY)
                && allowed.test(mention)
                && (!words.endsWith("+") || mention.value().contains("+"));
        String term = Terms.of(words);
        List<Mention> mentions = withAliases(term).filter(fits).toList();
        if (mentions.isEmpty() && term.endsWith("s") && term.length() > 2) {
            mentions = Stream.of(Lexicon.singular(term), term.substring(0, term.length() - 1))
                    .distinct()
                    .flatMap(this::withAliases)
                    .filter(fits)
                    .toList();
        }
        if (mentions.isEmpty() && term.length() > 6 && (term.endsWith("er") || term.endsWith("ers"))) {
            // "Transcoders" matches the role "transcode".
            String stem = term.substring(0, term.lastIndexOf("er"));
            mentions = Stream.of(stem, stem + "e")
                    .flatMap(form -> mentions(form).stream())
                    .filter(mention -> mention.whole() && columns.isAKind(mention.attribute()))
                    .filter(fits)
                    .toList();
        }
        if (mentions.isEmpty() && term.matches("as\\d+")) {
            mentions = mentions(term.substring(2)).stream()
                    .filter(mention -> mention.attribute().equals(Attribute.ASN))
                    .filter(fits)
                    .toList();
        }
        var byColumn = new TreeMap<String, List<Mention>>();
        mentions.forEach(mention -> byColumn.computeIfAbsent(mention.attribute().name(), unused -> new ArrayList<>())
                .add(mention));
        return byColumn.values().stream()
                .map(own -> closest(own, words, widely))
                .toList();
    }

    /** The mentions of a term and of its aliases. An alias may have a model number after it, as in "pi4". */
    private Stream<Mention> withAliases(String term) {
        int digit = 0;
        while (digit < term.length() && !Character.isDigit(term.charAt(digit))) {
            digit++;
        }
        String number = ALIASES.containsKey(term) || term.startsWith("arm") ? "" : term.substring(digit);
        return Stream.concat(
                Stream.of(term, term.replace("generator", "gen")).distinct().flatMap(form -> mentions(form).stream()),
                ALIASES.getOrDefault(term.substring(0, term.length() - number.length()), List.of()).stream()
                        .flatMap(alias -> mentions(alias + number).stream())
                        .filter(mention -> !mention.isName())
                        .map(mention -> term.equals("arm") || term.equals("linux")
                                ? new Mention(mention.attribute(), mention.value(), false, mention.isName())
                                : mention));
    }

    private static Found closest(List<Mention> mentions, String words, boolean widely) {
        List<Mention> wholes = mentions.stream().filter(Mention::whole).toList();
        List<Mention> verbatim = wholes.stream()
                .filter(mention -> mention.value().equalsIgnoreCase(words))
                .toList();
        List<Mention> taken = widely || wholes.isEmpty() ? mentions : verbatim.isEmpty() ? wholes : verbatim;
        var values = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.forEach(mention -> values.add(mention.value()));
        return new Found(mentions.get(0).attribute(), List.copyOf(values), !wholes.isEmpty(), words);
    }

    /** Chooses among the columns in which the words from {@code start} were found. Throws if that is ambiguous. */
    Found choose(List<Found> found, int start) {
        if (found.size() == 1) {
            return found.get(0);
        }
        List<VesselSet> machines = found.stream().map(this::machinesWith).toList();
        for (boolean whole : new boolean[] {true, false}) {
            for (int i = 0; i < found.size(); i++) {
                VesselSet own = machines.get(i);
                if (found.get(i).whole == whole
                        && IntStream.range(0, found.size())
                                .allMatch(
                                        other -> machines.get(other).minus(own).size() == 0
                                                && (machines.get(other).size() == own.size()
                                                        || (whole && !found.get(other).whole)))) {
                    return found.get(i);
                }
            }
        }
        throw cursor.ambiguous(
                start,
                found.stream()
                        .map(each -> PhraseWriter.word(each.attribute.name()) + " " + each.words)
                        .toList());
    }

    /** Reads a value that only one machine has, and that therefore names it. */
    Optional<Found> machine() {
        return cursor.attempt(() -> read(Mention::whole, false).stream()
                .filter(found -> machinesWith(found).nodeCount(2) == 1)
                .findFirst());
    }

    VesselSet machinesWith(Found found) {
        AttributeType type = catalog.typeOf(found.attribute);
        Set<String> keys = found.values.stream()
                .map(value -> found.attribute.equals(Attribute.NODE) ? value : found.attribute.plainKey(value))
                .collect(toSet());
        if (keys.size() == 1 && type.kind() == AttributeType.Kind.TEXT && !Patterns.isPattern(found.values.get(0))) {
            return catalog.vessels().withKey(found.attribute, keys.iterator().next(), true);
        }
        Predicate<String> wanted =
                keys.size() == 1 ? item -> Patterns.matches(keys.iterator().next(), item) : keys::contains;
        return catalog.vessels()
                .whereKey(
                        found.attribute,
                        type.kind() == AttributeType.Kind.LIST
                                ? key -> type.itemsOf(key).stream().anyMatch(wanted)
                                : wanted);
    }

    /** The values as a rule's parameter. A long list becomes one pattern, if that matches exactly those values. */
    List<String> written(Found found) {
        if (found.values.size() > MAX_LISTED) {
            String part = found.attribute.plainKey(found.words);
            Set<String> keys =
                    found.values.stream().map(found.attribute::plainKey).collect(toSet());
            if (itemsOf(found.attribute).allMatch(item -> item.contains(part) == keys.contains(item))) {
                return List.of("*" + found.words + "*");
            }
        }
        return found.values;
    }

    /** The column's keys or, of a list, their items. They may repeat. */
    Stream<String> itemsOf(Attribute attribute) {
        AttributeType type = catalog.typeOf(attribute);
        return catalog.keysOf(attribute).flatMap(key -> type.itemsOf(key).stream());
    }

    /** The columns in which some value begins with the text, with a pattern for those values. */
    List<Found> beginningWith(String text) {
        String start = text.toLowerCase(Locale.ROOT);
        return Stream.concat(
                        columns.all().stream()
                                .filter(column -> !Attribute.STANDARD.contains(column)
                                        && !column.name().startsWith("file.")),
                        columns.names().stream())
                .distinct()
                .filter(column -> catalog.typeOf(column).kind() == AttributeType.Kind.TEXT
                        || catalog.typeOf(column).kind() == AttributeType.Kind.LIST)
                .filter(column -> itemsOf(column)
                        .limit(MAX_SCANNED)
                        .anyMatch(item -> item.startsWith(start) && endsAWord(item, start)))
                .map(column -> new Found(column, List.of(text + "*"), false, text + "*"))
                .toList();
    }

    /**
     * Whether the prefix ends at a word boundary: "anvil" in anvil-01 and "STM32" in STM32F4, but not "fast" in Fastly.
     */
    private static boolean endsAWord(String item, String start) {
        return item.length() > start.length()
                && !(Character.isLetter(item.charAt(start.length()))
                        && Character.isLetter(start.charAt(start.length() - 1)));
    }

    /** The one value of the column that ends in the number that comes next, as R03 does for "rack 3". */
    Optional<Found> byNumber(Attribute attribute) {
        String number = cursor.peek(0).text();
        if (!cursor.peek(0).isNumber() || !columns.isAPlace(attribute) || attribute.equals(Attribute.ASN)) {
            return Optional.empty();
        }
        List<String> ending = itemsOf(attribute)
                .distinct()
                .filter(item -> {
                    Matcher parts = NUMBERED.matcher(item);
                    return parts.matches() && Terms.of(parts.group(2)).equals(Terms.of(number));
                })
                .toList();
        if (ending.size() != 1) {
            return Optional.empty();
        }
        cursor.at++;
        return Optional.of(new Found(attribute, ending, true, number));
    }

    /** The values in a range such as r1-r3. Both ends must be the same prefix followed by a number. */
    Optional<Found> range(Found from, Found to) {
        Matcher first = NUMBERED.matcher(from.attribute.plainKey(from.values.get(0)));
        Matcher last = NUMBERED.matcher(to.attribute.plainKey(to.values.get(0)));
        if (from.values.size() > 1
                || to.values.size() > 1
                || !first.matches()
                || !last.matches()
                || !first.group(1).equals(last.group(1))) {
            return Optional.empty();
        }
        var wanted = new Range(Integer.parseInt(first.group(2)), Integer.parseInt(last.group(2)));
        List<String> values = itemsOf(from.attribute)
                .distinct()
                .filter(item -> {
                    Matcher parts = NUMBERED.matcher(item);
                    return parts.matches()
                            && parts.group(1).equals(first.group(1))
                            && wanted.contains(Integer.parseInt(parts.group(2)));
                })
                .sorted()
                .toList();
        return Optional.of(new Found(from.attribute, values, true, from.words + " to " + to.words))
                .filter(found -> values.size() <= MAX_IN_A_RANGE);
    }
}
