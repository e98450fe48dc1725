package org.selexor.engine.explain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.rule.Constraint;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.engine.search.Demand;
import org.selexor.engine.sentence.Phrases;
import org.selexor.engine.sentence.Sentences;
import org.selexor.model.plan.Suggestion;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/** Puts a conflict and its remedy into a sentence or two. It claims a limit only where that was proved. */
final class Wording {
    private final Oracle oracle;
    private final RequestSpec request;
    private final List<RuleAt> conflict;
    private final String noun;
    private final String nouns;

    Wording(Oracle oracle, RequestSpec request, List<RuleAt> conflict) {
        this.oracle = oracle;
        this.request = request;
        this.conflict = conflict;
        this.noun = oracle.noun();
        this.nouns = noun + "s";
    }

    String of(Remedy remedy) {
        Suggestion.Edit edit = remedy.edits().get(0);
        if (edit.to() == null) {
            return diagnosis() + " Drop "
                    + remedy.edits().stream()
                            .map(each -> "\"" + each.from() + "\"")
                            .collect(joining(" and ")) + ".";
        }
        return remedy.rule()
                .map(rule -> ofParameter(remedy, rule, requireNonNull(edit.to())))
                .orElseGet(() -> ofCounts(remedy));
    }

    private String ofParameter(Remedy remedy, RuleAt at, String value) {
        RuleSpec rule = at.in(request);
        GroupSpec group = request.groups().get(at.group());
        List<RuleSpec> others = RuleAt.keeping(request, each -> !each.equals(at))
                .groups()
                .get(at.group())
                .rules();
        String field = remedy.edits().get(0).field();
        if (field.endsWith(".city")) {
            return "No " + noun + " is " + Phrases.of(rule) + ". Did you mean " + value + "?";
        }
        if (rule.rule().equals("location_separation_radius") && field.endsWith(".min_radius")) {
            String vessels = Sentences.vessels(group.count(), noun, others)
                    + (others.size() > 1 ? "," : "")
                    + (request.groups().size() > 1 ? " beside the other groups" : "");
            String distance = String.format(Locale.ROOT, "%,d km", Integer.parseInt(value));
            return (remedy.nearest()
                            ? vessels + " can be at most " + distance + " apart."
                            : "The widest spacing found for " + vessels + " is " + distance + ".")
                    + " Ask for " + distance + ".";
        }
        Optional<Attribute> counted = oracle.inquiry
                .constraint(rule, group.count())
                .filter(constraint -> constraint instanceof Constraint.DistinctValues distinct
                        && distinct.number().min() > Integer.parseInt(value))
                .flatMap(Demand::attributeOf);
        if (counted.isPresent()
                && !field.endsWith(".at_most")
                && value.equals(String.valueOf(oracle.valuesAmongCandidates(request, at)))) {
            boolean one = value.equals("1");
            List<RuleSpec> filters =
                    others.stream().filter(oracle::isVesselLevel).toList();
            Predicate<RuleSpec> isPlace = filter -> Phrases.of(filter).matches("(not )?(in|within) .*");
            return "Only " + value + " "
                    + Sentences.describe(
                            one ? counted.get().name() : Phrases.plural(counted.get()),
                            filters.stream().filter(isPlace).toList())
                    + (one ? " has free " : " have free ")
                    + Sentences.describe(
                            nouns, filters.stream().filter(isPlace.negate()).toList()) + ". Ask for " + value + ".";
        }
        return diagnosis() + " It works with \"" + Phrases.of(at.in(remedy.request())) + "\".";
    }

    private String ofCounts(Remedy remedy) {
        int had = remedy.request().vesselCount();
        if (request.groups().size() == 1) {
            String vessels =
                    Sentences.vessels(had, noun, request.groups().get(0).rules());
            VesselSet candidates = oracle.demands(request).get(0).candidates();
            boolean nodesAreShort =
                    !request.shareNodes() && candidates.nodeCount(had + 1) == had && candidates.size() > had;
            String limit = remedy.nearest() ? "Only " + vessels + " can be had" : "The most found is " + vessels;
            return limit + (nodesAreShort ? " without sharing nodes" : "") + ". Ask for " + had + ".";
        }
        String counts = remedy.request().groups().stream()
                .filter(group -> !request.groups().contains(group))
                .map(group -> group.count() + " in group " + group.name())
                .collect(joining(" and "));
        String share = had + " of the " + request.vesselCount() + " " + nouns;
        return (remedy.nearest() ? "Only " + share + " can be had together." : "It works with " + share + ".")
                + " Ask for " + counts + ".";
    }

    String diagnosis() {
        if (conflict.isEmpty()) {
            String located = request.groups().stream().anyMatch(GroupSpec::spread) ? " with coordinates" : "";
            return request.vesselCount() == 1
                    ? "There is no free " + noun + located + "."
                    : "There are not " + request.vesselCount() + " free " + nouns + located
                            + (request.shareNodes() || oracle.inquiry.catalog().isFromFile()
                                    ? "."
                                    : " on different nodes.");
        }
        RuleSpec first = conflict.get(0).in(request);
        if (conflict.size() == 1
                && !first.invert()
                && first.rule().equals("attribute")
                && oracle.inquiry.passing(first, 1).size() == 0) {
            String phrase = Phrases.of(first);
            return "No " + noun
                    + (phrase.startsWith("with ") ? " has " + phrase.substring("with ".length()) : " is " + phrase)
                    + ".";
        }
        List<GroupSpec> involved = RuleAt.keeping(request, conflict::contains).groups().stream()
                .filter(group -> !group.rules().isEmpty())
                .toList();
        String wanted = involved.stream()
                .map(group -> Sentences.vessels(group.count(), noun, group.rules()))
                .collect(joining(" together with "));
        return "The free " + nouns + " do not include " + wanted
                + (involved.size() < request.groups().size() ? ", beside the other groups." : ".");
    }
}
