package org.selexor.engine;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.selexor.engine.Machine.Slot;
import org.selexor.model.request.Group;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/** Says whether vessels satisfy a request, straight from the rules' definitions and with no code of the engine's. */
public final class Checker {
    public record Pick(Machine machine, Slot slot) {}

    /** The typed attributes' values from the least to the greatest, each in the ways that it is spelt. */
    static final SortedMap<String, List<List<String>>> RANKED = new TreeMap<>(Map.of(
            "ram",
                    List.of(
                            List.of("512 MB", "512Mi"),
                            List.of("8", "8GB", "8 GB", "8 GiB"),
                            List.of("1 TB", "1024 GB", "1Ti")),
            "kernel", List.of(List.of("1.9", "v1.9.0"), List.of("1.10", "1.10.0"), List.of("1.30.2")),
            "cores", List.of(List.of("2", "2.0"), List.of("16"), List.of("1000", "1e3")),
            "ecc", List.of(List.of("no", "FALSE", "off"), List.of("yes", "x", "True"))));

    private Checker() {}

    private static String rank(String attribute, String spelling) {
        List<List<String>> ranks = RANKED.get(attribute);
        return ranks == null || spelling == null
                ? spelling
                : String.valueOf(ranks.indexOf(ranks.stream()
                        .filter(same -> same.contains(spelling))
                        .findFirst()
                        .orElseThrow()));
    }

    private static Stream<String> items(String list) {
        return Stream.of(list.split("[,;] ?", -1))
                .filter(item -> !item.isEmpty())
                .distinct();
    }

    public static List<List<Pick>> picks(List<Machine> fleet, List<Group> groups) {
        return groups.stream()
                .map(group -> group.vessels().stream()
                        .map(vessel -> pick(fleet, vessel.node(), vessel.name()))
                        .toList())
                .toList();
    }

    public static Pick pick(List<Machine> fleet, String node, String name) {
        Machine machine = fleet.stream()
                .filter(each -> each.id().equals(node))
                .findFirst()
                .orElseThrow();
        return new Pick(
                machine,
                machine.slots().stream()
                        .filter(slot -> slot.name().equals(name))
                        .findFirst()
                        .orElseThrow());
    }

    /** A group may be short; it is then judged as if that many had been asked for. */
    public static boolean holds(RequestSpec request, List<List<Pick>> groups) {
        List<Pick> all = groups.stream().flatMap(List::stream).toList();
        if (all.stream()
                        .map(pick -> pick.machine.id() + (request.shareNodes() ? "/" + pick.slot.name() : ""))
                        .distinct()
                        .count()
                < all.size()) {
            return false;
        }
        for (int g = 0; g < groups.size(); g++) {
            List<Pick> group = groups.get(g);
            if (group.size() > request.groups().get(g).count()
                    || (request.groups().get(g).spread() && !located(group))) {
                return false;
            }
            for (RuleSpec rule : request.groups().get(g).rules()) {
                if (!group.isEmpty() && !holds(rule, group, request, groups)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean holds(RuleSpec rule, List<Pick> group, RequestSpec request, List<List<Pick>> groups) {
        Map<String, String> p = rule.parameters();
        switch (rule.rule()) {
            case "location_different" -> {
                List<String> places = values(group, p.get("location_type"));
                return !places.contains(null)
                        && (Set.copyOf(places).size()
                                        == Math.min(
                                                number(p, "location_count", Double.POSITIVE_INFINITY), group.size()))
                                != rule.invert();
            }
            case "location_separation_radius" -> {
                return located(group)
                        && IntStream.range(0, group.size())
                                .allMatch(i -> apart(rule, List.of(group.get(i)), group.subList(0, i)));
            }
            case "distinct" -> {
                List<String> values = values(group, p.get("attribute"));
                return !values.contains(null)
                        && inRange(Set.copyOf(values).size(), p, "at_least", "at_most") != rule.invert();
            }
            case "max_per" -> {
                List<String> values = values(group, p.get("attribute"));
                return !values.contains(null)
                        && values.stream()
                                .allMatch(value -> Collections.frequency(values, value) <= number(p, "limit", 0));
            }
            case "distance_to_group" -> {
                List<Pick> others = groups.get(
                        request.groups().stream().map(GroupSpec::name).toList().indexOf(p.get("group")));
                return located(group) && located(others) && apart(rule, group, others);
            }
            case "count_per" -> {
                List<String> values = values(group, p.get("attribute"));
                return !values.contains(null)
                        && values.stream()
                                .allMatch(value ->
                                        inRange(Collections.frequency(values, value), p, "at_least", "at_most"))
                        && (!p.containsKey("values") || Set.copyOf(values).size() == number(p, "values", 0));
            }
            case "same_as_group" -> {
                List<Pick> others = groups.get(
                        request.groups().stream().map(GroupSpec::name).toList().indexOf(p.get("group")));
                String attribute = p.get("attribute");
                return !values(group, attribute).contains(null)
                        && !values(others, attribute).contains(null)
                        && group.stream()
                                .allMatch(a -> others.stream()
                                        .allMatch(b -> Collections.disjoint(
                                                        values(List.of(a), attribute), values(List.of(b), attribute))
                                                == rule.invert()));
            }
            case "even", "most", "least" -> {
                return !values(group, p.get("attribute")).contains(null);
            }
            case "nearest", "farthest" -> {
                return located(group);
            }
            case "prefer" -> {
                return true;
            }
            case "even_changes" -> {
                return group.stream().allMatch(pick -> pick.machine.changes() != null)
                        && (group.stream()
                                                        .mapToInt(pick -> pick.machine.changes())
                                                        .sum()
                                                % 2
                                        == 0)
                                != rule.invert();
            }
            default -> {
                return group.stream().allMatch(pick -> Objects.equals(matches(rule.rule(), p, pick), !rule.invert()));
            }
        }
    }

    /** How well a group meets an aim; higher is better. NaN for a rule that is no aim. */
    static double score(RuleSpec rule, List<Pick> group) {
        Map<String, String> p = rule.parameters();
        int sign = rule.rule().equals("most") || rule.rule().equals("farthest") ? 1 : -1;
        return switch (rule.rule()) {
            case "even" -> {
                List<String> values = values(group, p.get("attribute"));
                yield -values.stream()
                        .mapToInt(value -> Collections.frequency(values, value) - 1)
                        .sum();
            }
            case "most", "least" ->
                values(group, p.get("attribute")).stream()
                        .mapToDouble(rank -> sign * Double.parseDouble(rank))
                        .min()
                        .orElse(0);
            case "nearest", "farthest" ->
                group.stream()
                        .mapToDouble(pick -> sign
                                * kilometres(
                                        pick.machine,
                                        pick.machine.at(number(p, "latitude", 0), number(p, "longitude", 0))))
                        .min()
                        .orElse(0);
            case "prefer" ->
                group.stream().allMatch(pick -> Objects.equals(matches("attribute", p, pick), true)) ? 1 : 0;
            default -> Double.NaN;
        };
    }

    /** Null if the value is unknown. */
    private static Boolean matches(String rule, Map<String, String> p, Pick pick) {
        Machine machine = pick.machine;
        return switch (rule) {
            case "location_specific" -> {
                String value = value(pick, p.containsKey("city") ? "city" : "country");
                yield value == null
                        ? null
                        : (Boolean)
                                value.equals(p.get("country") + (p.containsKey("city") ? plain(p.get("city")) : ""));
            }
            case "location_any" ->
                machine.country() == null
                        ? null
                        : (Boolean) Stream.of(p.get("places").split(","))
                                .anyMatch(place ->
                                        place.equals(machine.country()) || place.equals(value(pick, "continent")));
            case "node_type" -> machine.type().equals(p.get("node_type"));
            case "port" ->
                pick.slot.ports() == null ? null : (Boolean) pick.slot.ports().contains(Integer.valueOf(p.get("port")));
            case "num_ip_change" ->
                machine.changes() == null ? null : (Boolean) inRange(machine.changes(), p, "min_change", "max_change");
            case "uptime" ->
                machine.uptime() == null ? null : (Boolean) (machine.uptime() >= number(p, "min_percent", 0));
            case "near" ->
                machine.latitude() == null
                        ? null
                        : (Boolean)
                                (kilometres(machine, machine.at(number(p, "latitude", 0), number(p, "longitude", 0)))
                                        <= number(p, "radius", 0));
            case "attribute" -> {
                String name = p.get("name");
                String value = value(pick, name);
                if ("*".equals(p.get("values"))) {
                    yield value != null && !value.isEmpty() && !(name.equals("ecc") && value.equals("0"));
                } else if (value != null && name.equals("pdu")) {
                    yield items(value)
                            .anyMatch(item -> item.matches(p.get("values")
                                    .replace(',', '|')
                                    .replace('?', '.')
                                    .replace("*", ".*")));
                } else if (value != null && RANKED.containsKey(name)) {
                    Map<String, String> ranks = p.entrySet().stream()
                            .filter(each -> !each.getKey().equals("name"))
                            .collect(toMap(Map.Entry::getKey, each -> rank(name, each.getValue())));
                    yield ranks.containsKey("values")
                            ? ranks.get("values").equals(value)
                            : inRange(Double.parseDouble(value), ranks, "min", "max")
                                    && Double.parseDouble(value) > number(ranks, "above", -1)
                                    && Double.parseDouble(value) < number(ranks, "below", 9);
                }
                yield value == null
                        ? null
                        : (Boolean)
                                (p.containsKey("values")
                                        ? List.of(p.get("values").split(",")).contains(value)
                                        : inRange(Double.parseDouble(value), p, "min", "max"));
            }
            default -> throw new AssertionError(rule);
        };
    }

    private static List<String> values(List<Pick> group, String attribute) {
        return group.stream()
                .map(pick -> value(pick, attribute))
                .flatMap(value -> value != null && attribute.equals("pdu") ? items(value) : Stream.of(value))
                .collect(toCollection(ArrayList::new));
    }

    private static String value(Pick pick, String attribute) {
        Machine machine = pick.machine;
        return switch (attribute) {
            case "id" -> machine.id() + "-" + pick.slot.name();
            case "node" -> machine.id();
            case "node_type" -> machine.type();
            case "country" -> machine.country();
            case "continent" ->
                machine.country() == null
                        ? null
                        : Map.of("US", "North America", "BR", "South America", "GB", "Europe", "NA", "Africa")
                                .get(machine.country());
            case "city" ->
                machine.country() == null || machine.city() == null ? null : machine.country() + plain(machine.city());
            default -> rank(attribute, machine.attributes().get(attribute));
        };
    }

    private static String plain(String city) {
        return city.toLowerCase(Locale.ROOT).replace('ã', 'a').replace(" ", "");
    }

    public static boolean located(List<Pick> group) {
        return group.stream().allMatch(pick -> pick.machine.latitude() != null);
    }

    private static boolean apart(RuleSpec rule, List<Pick> some, List<Pick> others) {
        return some.stream()
                .allMatch(a -> others.stream()
                        .allMatch(b ->
                                inRange(kilometres(a.machine, b.machine), rule.parameters(), "min_radius", "max_radius")
                                        != rule.invert()));
    }

    public static double smallestDistance(List<Pick> group) {
        return IntStream.range(0, group.size())
                .boxed()
                .flatMap(i ->
                        group.subList(0, i).stream().map(other -> kilometres(group.get(i).machine, other.machine)))
                .min(Double::compare)
                .orElseThrow();
    }

    public static double kilometres(Machine a, Machine b) {
        double north = Math.sin(Math.toRadians(a.latitude() - b.latitude()) / 2);
        double east = Math.sin(Math.toRadians(a.longitude() - b.longitude()) / 2);
        return 2
                * 6371.0088
                * Math.asin(Math.sqrt(north * north
                        + Math.cos(Math.toRadians(a.latitude()))
                                * Math.cos(Math.toRadians(b.latitude()))
                                * east
                                * east));
    }

    private static boolean inRange(double value, Map<String, String> p, String minName, String maxName) {
        double a = number(p, minName, Double.NEGATIVE_INFINITY);
        double b = number(p, maxName, Double.POSITIVE_INFINITY);
        return value >= Math.min(a, b) && value <= Math.max(a, b);
    }

    private static double number(Map<String, String> p, String name, double otherwise) {
        return p.containsKey(name) ? Double.parseDouble(p.get(name).replace(" km", "")) : otherwise;
    }
}
