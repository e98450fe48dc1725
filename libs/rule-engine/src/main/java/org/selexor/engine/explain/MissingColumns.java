package org.selexor.engine.explain;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Fact;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.request.RequestEvaluator;
import org.selexor.engine.search.Demand;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/** Finds a clause that fails because no vessel at all has the value that it needs. Dropping it would be bad advice. */
final class MissingColumns {
    /** A fact in words, and the role of the column that holds it. */
    private record Column(String fact, String role, Predicate<Catalog> isKnown) {}

    private MissingColumns() {}

    static Optional<String> explain(RequestEvaluator evaluator, RequestSpec request) {
        Catalog catalog = evaluator.catalog();
        for (GroupSpec group : catalog.vessels().size() == 0 ? List.<GroupSpec>of() : request.groups()) {
            for (RuleSpec rule : group.rules()) {
                Optional<Column> lacking = firstLacking(catalog, needs(evaluator, rule, group.count()));
                if (lacking.isPresent()) {
                    return Optional.of(message(
                            catalog, lacking.get(), evaluator.sentences().say(rule)));
                }
            }
            Optional<Column> position = firstLacking(catalog, group.spread() ? List.of(Fact.POSITION) : List.of());
            if (position.isPresent()) {
                return Optional.of(message(catalog, position.get(), "spread out"));
            }
        }
        return Optional.empty();
    }

    private static List<Fact> needs(RequestEvaluator evaluator, RuleSpec rule, int count) {
        if (evaluator.passing(rule, count).size() > 0) {
            return List.of();
        }
        return evaluator
                .constraint(rule, count)
                .filter(constraint -> !(constraint instanceof Constraint.BestScore))
                .map(constraint ->
                        Demand.attributeOf(constraint).map(Fact::behind).orElse(List.of(Fact.POSITION)))
                .orElseGet(() -> evaluator.needs(rule));
    }

    private static Optional<Column> firstLacking(Catalog catalog, List<Fact> facts) {
        return facts.stream()
                .map(MissingColumns::columnOf)
                .filter(column -> !column.isKnown.test(catalog))
                .findFirst();
    }

    private static Column columnOf(Fact fact) {
        return switch (fact) {
            case COUNTRY -> knowing("a country", Attribute.COUNTRY);
            case CITY -> knowing("a city", Attribute.CITY);
            case ASN -> knowing("an ASN", Attribute.ASN);
            case POSITION ->
                new Column(
                        "a position",
                        "latitude=NAME --column longitude",
                        catalog -> catalog.located().size() > 0);
            case PORTS -> ofAny("ports", "ports", vessel -> vessel.ports() != null);
            case UPTIME -> ofAny("an uptime", "uptime", vessel -> vessel.node().uptimePercent() != null);
            case ADDRESS_CHANGES ->
                ofAny(
                        "a count of address changes",
                        "ip_changes",
                        vessel -> vessel.node().addressChanges() != null);
            case NODE_TYPE ->
                ofAny("a node type", "node_type", vessel -> vessel.node().type() != NodeType.UNKNOWN);
        };
    }

    private static Column knowing(String fact, Attribute attribute) {
        return new Column(
                fact, attribute.name(), catalog -> catalog.knowing(attribute).size() > 0);
    }

    private static Column ofAny(String fact, String role, Predicate<Vessel> isKnown) {
        return new Column(fact, role, catalog -> catalog.vessels().stream().anyMatch(isKnown));
    }

    private static String message(Catalog catalog, Column column, String clause) {
        return "No " + catalog.noun() + " has " + column.fact + ", which \"" + clause + "\" needs."
                + (catalog.isFromFile()
                        ? " If the file has that under another name, give it with --column " + column.role + "=NAME."
                        : "");
    }
}
