package org.selexor.engine.explain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.place.Continent;
import org.selexor.api.rule.Constraint;
import org.selexor.api.text.Numbers;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.engine.sentence.Sentences;
import org.selexor.model.plan.Suggestion;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/** Puts a conflict and its remedy into a sentence or two. It claims a limit only where that was proved. */
final class ExplanationText {
    private static final int MAX_NAMED = 4;

    private final FeasibilityChecker feasibility;
    private final RequestSpec request;
    private final List<RuleAt> conflict;
    private final String noun;
    private final String nouns;

    ExplanationText(FeasibilityChecker feasibility, RequestSpec request, List<RuleAt> conflict) {
        this.feasibility = feasibility;
        this.request = request;
        this.conflict = conflict;
        this.noun = feasibility.noun();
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
        Optional<Constraint> asked = feasibility.evaluator.constraint(rule, group.count());
        Optional<Constraint> offered = feasibility.evaluator.constraint(at.in(remedy.request()), group.count());
        if (remedy.ofASlip()) {
            return "No " + noun + " is " + feasibility.sentences.say(rule) + ". Did you mean " + value + "?";
        }
        if (LooserRule.spacing(offered) < LooserRule.spacing(asked)) {
            String vessels = feasibility.sentences.vessels(group.count(), noun, others)
                    + (request.groups().size() > 1 ? " beside the other groups" : "");
            String distance = String.format(Locale.ROOT, "%,d km", (int) LooserRule.spacing(offered));
            return (remedy.nearest()
                            ? vessels + " can be at most " + distance + " apart."
                            : "The widest spacing found for " + vessels + " is " + distance + ".")
                    + " Ask for " + distance + ".";
        }
        if (asked.orElse(null) instanceof Constraint.DistinctValues before
                && offered.orElse(null) instanceof Constraint.DistinctValues after
                && after.number().min() < before.number().min()
                && value.equals(String.valueOf(feasibility.valuesAmongCandidates(request, at)))) {
            boolean one = value.equals("1");
            List<RuleSpec> filters =
                    others.stream().filter(feasibility::isVesselLevel).toList();
            Predicate<RuleSpec> isPlace =
                    filter -> feasibility.sentences.say(filter).matches("(not )?(in|within) .*");
            return "Only " + value + " "
                    + feasibility.sentences.describe(
                            one ? before.attribute().name() : Sentences.plural(before.attribute()),
                            filters.stream().filter(isPlace).toList())
                    + (one ? " has free " : " have free ")
                    + feasibility.sentences.describe(
                            nouns, filters.stream().filter(isPlace.negate()).toList()) + ". Ask for " + value + ".";
        }
        if (asked.orElse(null) instanceof Constraint.CountPerValue each) {
            return shortValues(each, at).orElseGet(this::diagnosis) + " It works with \""
                    + feasibility.sentences.say(at.in(remedy.request())) + "\".";
        }
        return diagnosis() + " It works with \"" + feasibility.sentences.say(at.in(remedy.request())) + "\".";
    }

    /** Names the values that have too few free vessels, if that is why there are not enough of them. */
    private Optional<String> shortValues(Constraint.CountPerValue each, RuleAt at) {
        Map<String, Integer> free =
                feasibility.demands(request).get(at.group()).candidates().countByValue(each.attribute());
        List<String> tooSmall = free.entrySet().stream()
                .filter(value -> value.getValue() < each.times().min())
                .map(value -> (each.attribute().equals(Attribute.CONTINENT)
                                ? Continent.valueOf(value.getKey()).englishName()
                                : value.getKey())
                        + " has " + value.getValue())
                .toList();
        int enough = free.size() - tooSmall.size();
        return enough >= each.number().min()
                ? Optional.empty()
                : Optional.of("Only " + enough + " "
                        + (enough == 1
                                ? each.attribute().name() + " has "
                                : Sentences.plural(each.attribute()) + " have ")
                        + Numbers.plain(each.times().min()) + " or more free " + nouns + " that match"
                        + (tooSmall.isEmpty()
                                ? ""
                                : ": " + tooSmall.stream().limit(MAX_NAMED).collect(joining(", "))
                                        + (tooSmall.size() > MAX_NAMED ? ", and so on" : ""))
                        + ".");
    }

    private String ofCounts(Remedy remedy) {
        int had = remedy.request().vesselCount();
        if (request.groups().size() == 1) {
            String vessels = feasibility.sentences.vessels(
                    had, noun, request.groups().get(0).rules());
            VesselSet candidates = feasibility.demands(request).get(0).candidates();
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
                            + (request.shareNodes()
                                            || feasibility.evaluator.catalog().isFromFile()
                                    ? "."
                                    : " on different nodes.");
        }
        RuleSpec first = conflict.get(0).in(request);
        if (conflict.size() == 1
                && !first.invert()
                && feasibility.isVesselLevel(first)
                && feasibility.sentences.say(first).startsWith("with ")
                && feasibility.evaluator.needs(first).isEmpty()
                && feasibility.evaluator.passing(first, 1).size() == 0) {
            return "No " + noun + " has " + feasibility.sentences.say(first).substring("with ".length()) + ".";
        }
        List<GroupSpec> involved = RuleAt.keeping(request, conflict::contains).groups().stream()
                .filter(group -> !group.rules().isEmpty())
                .toList();
        String wanted = involved.stream()
                .map(group -> feasibility.sentences.vessels(group.count(), noun, group.rules()))
                .collect(joining(" together with "));
        return "The free " + nouns + " do not include " + wanted
                + (involved.size() < request.groups().size() ? ", beside the other groups." : ".");
    }
}
