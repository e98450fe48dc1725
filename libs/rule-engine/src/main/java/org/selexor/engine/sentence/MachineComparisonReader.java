package org.selexor.engine.sentence;

import java.util.Optional;
import org.selexor.api.fleet.Attribute;
import org.selexor.engine.catalog.Catalog;

/** Reads a condition that takes its value from a named machine. */
final class MachineComparisonReader {
    private final Cursor cursor;
    private final Catalog catalog;
    private final Columns columns;
    private final Values values;
    private final Scope scope;

    MachineComparisonReader(Cursor cursor, Catalog catalog, Columns columns, Values values, Scope scope) {
        this.cursor = cursor;
        this.catalog = catalog;
        this.columns = columns;
        this.values = values;
        this.scope = scope;
    }

    /**
     * Reads "the same rack as n07", which asks for n07's rack and excludes n07 itself, or "a different rack from n07".
     */
    Optional<ParsedParameters> sameOrDifferent() {
        boolean same = cursor.accept("same");
        Optional<Columns.Named> named =
                same || cursor.accept("different", "another") ? columns.read() : Optional.empty();
        if (named.isEmpty()
                || !cursor.accept("as", "from", "than", "to")
                || scope.groups.containsKey(cursor.peek(0).text())) {
            return Optional.empty();
        }
        int start = cursor.at;
        Attribute attribute =
                columns.prefer(named.get(), each -> !columns.measures(each)).orElseThrow();
        cursor.at = start;
        return values.machine()
                .flatMap(name -> values.machinesWith(name).stream()
                        .findFirst()
                        .map(vessel -> attribute.equals(Attribute.CITY)
                                ? vessel.node().city()
                                : vessel.node().attributes().getOrDefault(attribute.name(), attribute.keyOf(vessel)))
                        .map(value -> ParsedParameters.values(
                                attribute, catalog.typeOf(attribute).itemsOf(value)))
                        .map(shared -> !same
                                ? shared.inverted()
                                : scope.negated
                                        ? shared
                                        : shared.and(ParsedParameters.values(name.attribute(), name.values())
                                                .inverted())));
    }

    /** Reads a comparison with a machine, such as "more ram than n07". A "better" that may mean less is left unread. */
    Optional<ParsedParameters> moreOrLess() {
        boolean cheaper = cursor.accept("cheaper");
        boolean better = cursor.peek(0).is("better");
        boolean more = cursor.accept("more", "higher", "larger", "bigger", "newer", "better");
        Optional<Columns.Named> named =
                more || cursor.accept("less", "fewer", "lower", "smaller", "older") ? columns.read() : Optional.empty();
        Optional<Attribute> ranked = cheaper
                ? columns.matches("price").stream()
                        .map(Columns.Match::attribute)
                        .filter(columns::measures)
                        .findFirst()
                : named.flatMap(own -> columns.choose(
                        own,
                        each -> columns.measures(each) || columns.scale(each).ofVersions()));
        return ranked.filter(attribute -> (!better || columns.moreIsBetter(attribute)) && cursor.accept("than"))
                .flatMap(attribute -> values.machine().stream()
                        .flatMap(name -> values.machinesWith(name).stream())
                        .findFirst()
                        .map(attribute::keyOf)
                        .map(value ->
                                new Comparison(more ? value : null, more ? null : value, true, false).on(attribute)));
    }
}
