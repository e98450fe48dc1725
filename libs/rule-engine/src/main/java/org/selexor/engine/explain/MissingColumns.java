package org.selexor.engine.explain;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.rule.Constraint;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.request.Inquiry;
import org.selexor.engine.search.Demand;
import org.selexor.engine.sentence.Phrases;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/** Finds a clause that fails because no vessel at all has the value that it needs. Dropping it would be bad advice. */
final class MissingColumns {
    /** A fact about a machine, and the role of the column that holds it. */
    private record Need(String fact, String role, Predicate<Catalog> isKnown) {}

    private static final Need POSITION = new Need(
            "a position",
            "latitude=NAME --column longitude",
            catalog -> catalog.located().size() > 0);

    private MissingColumns() {}

    static Optional<String> explain(Inquiry inquiry, RequestSpec request) {
        Catalog catalog = inquiry.catalog();
        for (GroupSpec group : catalog.vessels().size() == 0 ? List.<GroupSpec>of() : request.groups()) {
            for (RuleSpec rule : group.rules()) {
                Optional<Need> lacking = needs(inquiry, rule, group.count())
                        .filter(need -> !need.isKnown.test(catalog))
                        .findFirst();
                if (lacking.isPresent()) {
                    return Optional.of(message(catalog, lacking.get(), Phrases.of(rule)));
                }
            }
            if (group.spread() && !POSITION.isKnown.test(catalog)) {
                return Optional.of(message(catalog, POSITION, "spread out"));
            }
        }
        return Optional.empty();
    }

    private static Stream<Need> needs(Inquiry inquiry, RuleSpec rule, int count) {
        Optional<Constraint> constraint = inquiry.constraint(rule, count);
        if (constraint.isPresent()) {
            return Demand.attributeOf(constraint.get())
                    .map(MissingColumns::needs)
                    .orElseGet(() -> Stream.of(POSITION));
        }
        if (inquiry.passing(rule, count).size() > 0) {
            return Stream.empty();
        }
        return switch (rule.rule()) {
            case "location_specific" ->
                needs(rule.parameters().getOrDefault("city", "?").matches("\\??") ? Attribute.COUNTRY : Attribute.CITY);
            case "attribute" -> needs(new Attribute(rule.parameters().getOrDefault("name", "")));
            case "near" -> Stream.of(POSITION);
            case "port" -> ofAny("ports", "ports", vessel -> vessel.ports() != null);
            case "uptime" ->
                ofAny("an uptime", "uptime", vessel -> vessel.node().uptimePercent() != null);
            case "num_ip_change" ->
                ofAny(
                        "a count of address changes",
                        "ip_changes",
                        vessel -> vessel.node().addressChanges() != null);
            case "node_type" ->
                ofAny("a node type", "node_type", vessel -> vessel.node().type() != NodeType.UNKNOWN);
            default -> Stream.empty();
        };
    }

    /** A city and a continent are known only with their country. */
    private static Stream<Need> needs(Attribute attribute) {
        return switch (attribute.name()) {
            case "country", "continent" -> Stream.of(knowing(attribute, "a country", "country"));
            case "city" ->
                Stream.of(knowing(Attribute.COUNTRY, "a country", "country"), knowing(attribute, "a city", "city"));
            case "asn" -> Stream.of(knowing(attribute, "an ASN", "asn"));
            default -> Stream.empty();
        };
    }

    private static Need knowing(Attribute attribute, String fact, String role) {
        return new Need(fact, role, catalog -> catalog.knowing(attribute).size() > 0);
    }

    private static Stream<Need> ofAny(String fact, String role, Predicate<Vessel> isKnown) {
        return Stream.of(
                new Need(fact, role, catalog -> catalog.vessels().stream().anyMatch(isKnown)));
    }

    private static String message(Catalog catalog, Need need, String clause) {
        return "No " + catalog.noun() + " has " + need.fact + ", which \"" + clause + "\" needs."
                + (catalog.isFromFile()
                        ? " If the file has that under another name, give it with --column " + need.role + "=NAME."
                        : "");
    }
}
