package org.selexor.engine.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.value.AttributeType;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.Phrase;

/** Reads an attribute's name for a slot of a phrase. The slot's kind limits which attributes fit. */
final class AttributeSlots {
    private final Cursor cursor;
    private final Catalog catalog;
    private final Columns columns;
    private final Conditions conditions;
    private final Scope scope;

    AttributeSlots(Cursor cursor, Catalog catalog, Columns columns, Conditions conditions, Scope scope) {
        this.scope = scope;
        this.cursor = cursor;
        this.catalog = catalog;
        this.columns = columns;
        this.conditions = conditions;
    }

    /** Reads one attribute, or several as in "the same rack and cpu". */
    Optional<List<Attribute>> read(Phrase.Kind kind) {
        Optional<Attribute> first = attribute(kind);
        if (first.isEmpty()) {
            return Optional.empty();
        }
        var all = new ArrayList<>(List.of(first.get()));
        int end = cursor.at;
        boolean joins = kind == Phrase.Kind.ATTRIBUTE || kind == Phrase.Kind.NEITHER;
        var pending = new ArrayList<Attribute>();
        while (joins) {
            boolean comma = cursor.accept(",");
            boolean last =
                    cursor.accept("and", "&", "+", "/") || (kind == Phrase.Kind.NEITHER && cursor.accept("or", "nor"));
            cursor.accept("a");
            Optional<Attribute> next = (comma || last)
                            && !cursor.sees(() -> conditions
                                    .read(false)
                                    .filter(this::isMoreThanPresence)
                                    .isPresent())
                    ? attribute(kind)
                            .filter(each -> catalog.typeOf(each).kind() != AttributeType.Kind.BOOLEAN
                                    && (Lexicon.isStructure(cursor.peek(0))
                                            || cursor.peek(0).isIn(Lexicon.FILLER)))
                    : Optional.empty();
            next.ifPresent(pending::add);
            joins = next.isPresent();
            if (joins && last) {
                all.addAll(pending);
                pending.clear();
                end = cursor.at;
            }
        }
        cursor.at = end;
        return Optional.of(all);
    }

    private boolean isMoreThanPresence(ParsedParameters reading) {
        return !"*".equals(reading.uses().get(0).parameters().get("values"));
    }

    private Optional<Attribute> attribute(Phrase.Kind kind) {
        boolean nounFollows = cursor.peek(-1).is("each")
                || cursor.peek(-1).is("every")
                || cursor.peek(-1).is("all")
                || cursor.peek(-1).is("another")
                || cursor.peek(-1).is("identical")
                || cursor.peek(-1).is("matching")
                || cursor.peek(-1).is("shared");
        return columns.read().flatMap(named -> {
            Optional<Attribute> chosen = switch (kind) {
                case CLASSES ->
                    named.name().isAPart()
                            ? Optional.empty()
                            : columns.prefer(named, each -> !columns.measures(each))
                                    .filter(each -> !columns.measures(each)
                                            && catalog.typeOf(each).kind() != AttributeType.Kind.BOOLEAN
                                            && named.matches().get(0).distance() != Columns.SOME_WORDS
                                            && !cursor.peek(0).isNoun()
                                            && (scope.nounsAreColumns
                                                    || !(isTheMachine(each)
                                                            || columns.isOfNames(each)
                                                            || cursor.peek(-1).isNoun())));
                // "The biggest gpu" does not mean the highest GPU count.
                case AMOUNTS ->
                    named.name().folded().equals("gpu")
                                    && cursor.written(named.start() - 1, named.start())
                                            .matches("(?i)largest|biggest|smallest|top")
                            ? Optional.empty()
                            : columns.choose(named, columns::measures)
                                    .or(() -> cursor.peek(-1).isQuoted()
                                            ? columns.choose(named, any -> true)
                                            : Optional.empty())
                                    .or(() -> columns.choose(
                                            named, each -> columns.scale(each).ofVersions()));
                case MERITS ->
                    named.name().folded().matches("[cg]pus?")
                                    && !cursor.written(named.start() - 1, named.start())
                                            .equalsIgnoreCase("by")
                            ? Optional.empty()
                            : columns.choose(named, columns::isAMerit);
                case VERSIONS ->
                    columns.choose(
                            named,
                            each -> columns.scale(each).ofVersions()
                                    || (columns.measures(each)
                                            && (columns.nameOf(each).affixes().contains("version")
                                                    || columns.nameOf(each)
                                                            .core()
                                                            .contains("date"))));
                default ->
                    columns.prefer(named, each -> !columns.measures(each))
                            .filter(each -> !(nounFollows && isTheMachine(each)));
            };
            cursor.at = named.end();
            return chosen;
        });
    }

    private static boolean isTheMachine(Attribute attribute) {
        return attribute.equals(Attribute.NODE) || attribute.equals(Attribute.ID);
    }

    /** The column that a phrase's fixed parameter means in this fleet, as price_usd for "price". */
    Optional<Attribute> column(String name) {
        if (catalog.attributes().contains(name)) {
            return Optional.of(new Attribute(name));
        }
        List<Columns.Match> matches = columns.matches(name);
        List<Columns.Match> ordered = matches.stream()
                .filter(match -> columns.measures(match.attribute())
                        || columns.scale(match.attribute()).ofVersions())
                .toList();
        List<Columns.Match> fitting = ordered.isEmpty() ? matches : ordered;
        return fitting.size() > 1
                        && fitting.get(0).distance() == fitting.get(1).distance()
                        && !fitting.get(0).attribute().equals(fitting.get(1).attribute())
                ? Optional.empty()
                : fitting.stream().findFirst().map(Columns.Match::attribute);
    }
}
