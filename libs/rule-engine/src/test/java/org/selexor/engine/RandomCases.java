package org.selexor.engine;

import static java.util.stream.Collectors.joining;
import static org.selexor.engine.Asking.not;
import static org.selexor.engine.Asking.rule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selexor.api.rule.Level;
import org.selexor.engine.Machine.Slot;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.registry.Rules;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/** Small fleets and requests, drawn from few values so that rules often bite. */
public final class RandomCases {
    private final Random random;

    public RandomCases(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** The built-in rules, and a callback rule that can judge only at the last step. */
    public static Rules rules() {
        Rules rules = Rules.builtIn();
        rules.register("even_changes", Level.GROUP, (candidates, group, catalog, invert, parameters) -> {
            int sum = group.chosen().stream()
                    .mapToInt(vessel -> vessel.node().addressChanges())
                    .sum();
            return candidates.whereNode(node -> node.addressChanges() != null
                    && (group.missing() > 1 || ((sum + node.addressChanges()) % 2 == 0) != invert));
        });
        return rules;
    }

    public List<Machine> fleet(int nodes) {
        return IntStream.range(0, nodes).mapToObj(this::machine).toList();
    }

    private Machine machine(int number) {
        var slots = new ArrayList<Slot>();
        for (int v = oneOf(1, 1, 1, 2); v > 0; v--) {
            slots.add(new Slot(
                    "v" + v,
                    rarelyNull(IntStream.rangeClosed(1, 3)
                            .filter(port -> random.nextInt(3) > 0)
                            .boxed()
                            .toList()),
                    random.nextInt(5) > 0
                            ? Availability.FREE
                            : oneOf(Availability.TAKEN, Availability.TAKEN, Availability.OFFLINE)));
        }
        Double latitude = rarelyNull(random.nextInt(4) * 3.0);
        return new Machine(
                "n" + number,
                rarelyNull(country()),
                rarelyNull(city()),
                latitude,
                latitude == null ? null : oneOf(175.0, 178.0, -179.0, -174.0),
                type(),
                rarelyNull(random.nextInt(3)),
                rarelyNull(oneOf(50.0, 90.0, 100.0)),
                attributes(),
                slots);
    }

    private Map<String, String> attributes() {
        var attributes = new HashMap<String, String>();
        attributes.put("asn", rarelyNull(String.valueOf(1 + random.nextInt(4))));
        attributes.put(
                "pdu",
                rarelyNull(Stream.generate(() -> "p" + random.nextInt(5))
                        .limit(oneOf(0, 1, 1, 2, 2, 2, 3))
                        .collect(joining(oneOf(",", "; ")))));
        Checker.RANKED.forEach((name, ranks) -> attributes.put(name, rarelyNull(spelling(name))));
        attributes.values().removeIf(Objects::isNull);
        return attributes;
    }

    private String spelling(String attribute) {
        List<List<String>> ranks = Checker.RANKED.get(attribute);
        return oneOf(ranks.get(random.nextInt(ranks.size())).toArray(String[]::new));
    }

    private RuleSpec typedRule() {
        String name = oneOf("ram", "kernel", "cores");
        return oneOf(
                rule("attribute", "name", name, "min", spelling(name), "max", oneOf(null, null, spelling(name))),
                rule("attribute", "name", name, "max", spelling(name)),
                rule(
                        "attribute",
                        "name",
                        name,
                        "above",
                        spelling(name),
                        "max",
                        oneOf(null, null, null, spelling(name))),
                rule("attribute", "name", name, "below", spelling(name)),
                rule("attribute", "name", oneOf("ram", "ecc", "pdu"), "values", "*"),
                rule("attribute", "name", name, "values", spelling(name)),
                rule("attribute", "name", "ecc", "values", spelling("ecc")),
                rule("attribute", "name", "pdu", "values", oneOf("p1", "p0,p2", "p*", "?3")));
    }

    public RequestSpec request(int maxVessels) {
        int groupCount = oneOf(1, 1, 2, 2, 3);
        var groups = new ArrayList<GroupSpec>();
        for (int g = 0; g < groupCount; g++) {
            int group = g;
            List<RuleSpec> rules = Stream.generate(() -> anyRule(group, groupCount))
                    .limit(random.nextInt(groupCount == 1 ? 4 : 3))
                    .toList();
            groups.add(
                    new GroupSpec("g" + g, 1 + random.nextInt(maxVessels / groupCount), rules, random.nextInt(8) == 0));
        }
        return new RequestSpec(
                groups,
                random.nextInt(4) == 0 ? RequestSpec.Mode.PARTIAL : RequestSpec.Mode.ALL_OR_NOTHING,
                random.nextInt(4) == 0,
                null);
    }

    private RuleSpec anyRule(int group, int groupCount) {
        RuleSpec rule = switch (random.nextInt(-16, groupCount > 1 ? 24 : 17)) {
            case -16, -15 -> rule("even", "attribute", attributeOrList());
            case -14, -13 -> rule(oneOf("most", "least"), "attribute", oneOf("ram", "kernel", "cores"));
            case -12 ->
                oneOf(
                        rule(oneOf("nearest", "farthest"), "latitude", 4, "longitude", oneOf(179, -177)),
                        rule("prefer", "name", "cores", "min", spelling("cores")));
            case -11, -10, -9 ->
                rule(
                        "count_per",
                        "attribute",
                        attributeOrList(),
                        "at_least",
                        oneOf(1, 2, 2, 2, 3),
                        "at_most",
                        oneOf(null, null, 3),
                        "values",
                        oneOf(null, null, 1, 2));
            case -8 -> oneOf(typedRule(), rule("location_any", "places", oneOf("US,Africa", "Europe,BR")));
            case -7, -6, -5 -> typedRule();
            case -4, -3 -> rule("max_per", "attribute", "pdu", "limit", oneOf(1, 1, 2));
            case -2, -1 ->
                rule(
                        "distinct",
                        "attribute",
                        "pdu",
                        "at_least",
                        random.nextInt(5),
                        "at_most",
                        oneOf(null, null, 1, 2, 3));
            case 0 -> rule("location_specific", "country", country(), "city", oneOf(null, null, city()));
            case 1 -> rule("node_type", "node_type", type());
            case 2 -> rule("port", "port", 1 + random.nextInt(3));
            case 3 -> rule("num_ip_change", "min_change", random.nextInt(2), "max_change", oneOf(null, 0, 1, 2));
            case 4, 5 ->
                rule(
                        "location_different",
                        "location_type",
                        oneOf("city", "country"),
                        "location_count",
                        oneOf(null, 1, 2, 2, 3));
            case 6, 7 -> distances("location_separation_radius", null);
            case 8 -> rule("even_changes");
            case 9 -> rule("uptime", "min_percent", oneOf(50, 90, 95));
            case 10 -> rule("near", "radius", oneOf(200, 500, 900), "latitude", 4, "longitude", oneOf(179, -177));
            case 11 -> rule("attribute", "name", "asn", "min", oneOf(null, 2, 4), "max", 3);
            case 12 ->
                oneOf(
                        rule("attribute", "name", "asn", "values", "1,3"),
                        rule("attribute", "name", "country", "values", "US,NA"),
                        rule("attribute", "name", "continent", "values", "Europe,North America"));
            case 13, 14 ->
                rule(
                        "distinct",
                        "attribute",
                        attribute(),
                        "at_least",
                        1 + random.nextInt(3),
                        "at_most",
                        oneOf(null, null, 1, 2, 3));
            case 15, 16 -> rule("max_per", "attribute", attribute(), "limit", oneOf(1, 1, 2));
            case 17, 18, 19 -> distances("distance_to_group", otherThan(group, groupCount));
            default -> rule("same_as_group", "attribute", attributeOrList(), "group", otherThan(group, groupCount));
        };
        return random.nextInt(3) == 0
                        && !rule.rule().matches("max_per|count_per|even|most|least|nearest|farthest|prefer")
                ? not(rule)
                : rule;
    }

    private String otherThan(int group, int groupCount) {
        return "g" + (group + 1 + random.nextInt(groupCount - 1)) % groupCount;
    }

    private String attributeOrList() {
        return oneOf("pdu", "country", attribute());
    }

    private RuleSpec distances(String name, String group) {
        Integer min = oneOf(null, 0, 1, 400, 400, 700);
        return rule(
                name,
                "group",
                group,
                "min_radius",
                min,
                "max_radius",
                min == null ? oneOf(0, 500, 900) : oneOf(null, null, 500, 1100));
    }

    private String attribute() {
        return oneOf("asn", "asn", "city", "country", "continent", "node", "id", "node_type", "ram", "kernel", "ecc");
    }

    private String country() {
        return oneOf("US", "US", "BR", "GB", "NA");
    }

    private String city() {
        return oneOf("Cambridge", "São Paulo", "sao  paulo", "York");
    }

    private String type() {
        return oneOf("home", "home", "unknown");
    }

    private <T> T rarelyNull(T value) {
        return random.nextInt(12) == 0 ? null : value;
    }

    @SafeVarargs
    private <T> T oneOf(T... values) {
        return values[random.nextInt(values.length)];
    }
}
