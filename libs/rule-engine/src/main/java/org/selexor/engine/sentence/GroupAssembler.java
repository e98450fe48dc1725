package org.selexor.engine.sentence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Registration;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RuleSpec;

/** Turns the parsed groups into a request's groups. Settles their counts, and which groups each clause applies to. */
final class GroupAssembler {
    private final Cursor cursor;
    private final ParseContext language;

    /** Maps each group that was split up to its parts. */
    private final Map<GroupDraft, List<GroupDraft>> wholes = new LinkedHashMap<>();

    GroupAssembler(Cursor cursor, ParseContext language) {
        this.cursor = cursor;
        this.language = language;
    }

    List<GroupSpec> assemble(List<GroupDraft> said) {
        for (int g = 1; g < said.size(); g++) {
            if (said.get(g).joint == GroupDraft.Joint.AND) {
                shareAdjectives(said.get(g - 1), said.get(g));
            }
        }
        said.forEach(this::settleCount);
        List<GroupDraft> groups =
                withPartsMerged(said).stream().flatMap(this::branches).toList();
        if (groups.size() == 1 && !groups.get(0).named) {
            // A role such as "mirror" becomes the group's name only if there are other groups.
            groups.get(0).name = "0";
        }
        var renamed = new HashMap<String, String>();
        for (int g = 0; g < groups.size(); g++) {
            GroupDraft group = groups.get(g);
            if (!group.named && group.name.matches("\\d+") && !group.name.equals(String.valueOf(g))) {
                renamed.put(group.name, String.valueOf(g));
                group.name = String.valueOf(g);
            }
        }
        if (!renamed.isEmpty()
                && groups.stream()
                        .flatMap(GroupDraft::rules)
                        .anyMatch(rule -> language.constraintOf(rule, 2).orElse(null) instanceof Constraint.Tie)) {
            throw new BadInput(
                    "text",
                    "it is unclear which group is referred to. Name the groups, as in \"a: 1 node; b: 2 nodes on the same switch as a\".");
        }
        new SharedClauses(cursor, language).apply(groups, wholes);
        return groups.stream()
                .map(group ->
                        new GroupSpec(group.name, group.size(), group.rules().toList(), group.spread))
                .toList();
    }

    /**
     * Copies adjectives between groups joined by "and". "A postgres primary and replica" are both postgres, and "one
     * x86 and one ARM build server" are both build servers.
     */
    private void shareAdjectives(GroupDraft first, GroupDraft second) {
        List<GroupDraft.Placed> own =
                second.clauses.stream().filter(placed -> !placed.trailing()).toList();
        if (second.count == null && cursor.tokenAt(second.start).isIn(Lexicon.ROLES)) {
            first.clauses.stream()
                    .filter(placed -> !placed.trailing())
                    .forEach(placed -> second.implied.addAll(placed.clause().rules()));
        } else if (!first.hasNoun
                && first.clauses.size() == 1
                && !first.clauses.get(0).trailing()
                && own.size() > 1
                && first.isAbout(own.get(0).clause().subject())) {
            own.stream()
                    .skip(1)
                    .filter(placed -> !first.isAbout(placed.clause().subject()))
                    .forEach(placed -> first.implied.addAll(placed.clause().rules()));
        }
    }

    private void settleCount(GroupDraft group) {
        boolean each = group.rules().anyMatch(rule -> rule.parameters().containsValue(Registration.COUNT));
        if (group.count == null
                && !each
                && group.rules()
                        .anyMatch(rule ->
                                language.constraintOf(rule, 1).orElse(null) instanceof Constraint.CountPerValue per
                                        && per.number().min() > 0)) {
            group.count = GroupSpec.ALL;
        } else if (group.count == null && group.lists && (group.plural || !group.hasNoun) && !hasASuperlative(group)) {
            group.count = GroupSpec.ALL;
        } else if (group.count == null
                && group.plural
                && !group.clauses.isEmpty()
                && !hasASuperlative(group)
                && group.rules().allMatch(rule -> language.constraintOf(rule, 1).isEmpty())) {
            group.count = GroupSpec.ALL;
            language.warnings().accept("No count was given, so the request is for all that match.");
        } else if (group.count == null && !group.plural && !group.singular && !group.clauses.isEmpty()) {
            if (!hasASuperlative(group)) {
                language.warnings()
                        .accept("No count was given, so the request is for one. Begin with a number, or with \"all\".");
            }
        } else if (group.count == null && (group.plural || !group.singular)) {
            throw new BadInput("text", "the sentence does not say how many. Begin with a number, or with \"all\".");
        }
        if (each) {
            if (group.size() == GroupSpec.ALL) {
                throw new BadInput("text", "the sentence does not say how many for each. Begin with a number.");
            }
            String number = String.valueOf(group.size());
            group.clauses.replaceAll(placed -> placed.with(placed.clause()
                    .withRules(placed.clause().rules().stream()
                            .map(rule -> counted(rule, number))
                            .toList())));
            group.count = GroupSpec.ALL;
        }
        for (GroupDraft.Placed placed : group.clauses) {
            String words =
                    cursor.written(placed.clause().start(), placed.clause().end());
            if (group.size() > 2
                    && placed.clause().rules().get(0).invert()
                    && words.startsWith("same ")
                    && language.constraintOf(placed.clause().rules().get(0), 2).orElse(null)
                            instanceof Constraint.DistinctValues) {
                language.warnings()
                        .accept("Not the \"" + words
                                + "\" was read as not all of them. Write \"different\" if no two may share one.");
            } else if (words.matches("(?i)(?!1 |one )\\w+( \\w+)? per \\S+")
                    && !words.matches("(?i)(max|maximum|under|below) .*")
                    && language.constraintOf(placed.clause().rules().get(0), 2).orElse(null)
                            instanceof Constraint.MaxPerValue) {
                language.warnings()
                        .accept("\"" + words + "\" was read as at most that. Write \"exactly " + words
                                + "\" for no fewer.");
            }
        }
    }

    private boolean hasASuperlative(GroupDraft group) {
        return group.rules()
                .anyMatch(rule -> language.constraintOf(rule, 1).orElse(null) instanceof Constraint.BestScore);
    }

    private static RuleSpec counted(RuleSpec rule, String number) {
        var parameters = new LinkedHashMap<>(rule.parameters());
        parameters.replaceAll((name, value) -> value.equals(Registration.COUNT) ? number : value);
        return new RuleSpec(rule.rule(), Collections.unmodifiableMap(parameters), rule.invert());
    }

    /**
     * Replaces a group by its parts. In "6 probes: 2 in the US and 4 in Germany", the first group is the sum of the
     * others.
     */
    private List<GroupDraft> withPartsMerged(List<GroupDraft> said) {
        var groups = new ArrayList<GroupDraft>();
        for (int g = 0; g < said.size(); ) {
            GroupDraft whole = said.get(g++);
            int end = g;
            while (end < said.size()
                    && said.get(end).joint != GroupDraft.Joint.APART
                    && said.get(end).size() > 0
                    && (end > g || said.get(end).joint != GroupDraft.Joint.AND)) {
                end++;
            }
            List<GroupDraft> parts = new ArrayList<>(said.subList(g, end));
            if (parts.isEmpty() || !areParts(whole, parts)) {
                groups.add(whole);
                continue;
            }
            // In "5 nodes, one of them with a gpu, and no rocky", the last clause is about all five.
            List<GroupDraft.Placed> last = parts.get(parts.size() - 1).clauses;
            for (int c = 1; c < last.size(); c++) {
                if (last.get(c).afterComma()) {
                    whole.clauses.addAll(last.subList(c, last.size()));
                    last.subList(c, last.size()).clear();
                }
            }
            int rest = whole.size() - parts.stream().mapToInt(GroupDraft::size).sum();
            if (rest > 0) {
                parts.add(rest(whole, parts, rest));
            }
            wholes.put(whole, parts);
            groups.addAll(parts);
            g = end;
        }
        return groups;
    }

    private boolean areParts(GroupDraft whole, List<GroupDraft> parts) {
        int sum = parts.stream().mapToInt(GroupDraft::size).sum();
        GroupDraft first = parts.get(0);
        boolean bare =
                whole.clauses.isEmpty() && !whole.named && (whole.noun == null || !Lexicon.ROLES.contains(whole.noun));
        boolean rivals = parts.stream()
                .flatMap(part -> part.clauses.stream())
                .anyMatch(placed -> whole.isAbout(placed.clause().subject())
                        || whole.rules()
                                .anyMatch(rule -> placed.clause().subject() == null
                                        && rule.rule()
                                                .equals(placed.clause()
                                                        .rules()
                                                        .get(0)
                                                        .rule())));
        if (first.joint == GroupDraft.Joint.PART || first.atLeast) {
            if (sum <= whole.size()) {
                return true;
            }
        } else if (sum == whole.size()
                && parts.size() > 1
                && (bare || (!rivals && parts.stream().noneMatch(part -> part.hasNoun)))) {
            return true;
        } else if (first.hasNoun
                || sum >= whole.size()
                || (!bare
                        && (rivals
                                || (!first.clauses.isEmpty()
                                        && !first.clauses.get(0).trailing())))) {
            return false;
        }
        throw cursor.unclear(
                first.start,
                first.start + 1,
                () -> "may count some of the " + whole.size()
                        + " or further ones. Write \"of them\" after it, or a semicolon before it.");
    }

    private GroupDraft rest(GroupDraft whole, List<GroupDraft> parts, int count) {
        var rest = new GroupDraft(whole.start, whole.name, GroupDraft.Joint.APART);
        rest.count = count;
        if (parts.stream().noneMatch(part -> part.atLeast)) {
            language.warnings().accept("The other " + count + " of the " + whole.size() + " may be like those or not.");
        }
        return rest;
    }

    private Stream<GroupDraft> branches(GroupDraft group) {
        if (group.branches.isEmpty()) {
            return Stream.of(group);
        }
        var copies = new ArrayList<GroupDraft>();
        for (Clause branch : group.branches) {
            var copy = new GroupDraft(group.start, "0", copies.isEmpty() ? group.joint : GroupDraft.Joint.APART);
            copy.count = group.count;
            copy.implied.addAll(branch.rules());
            copies.add(copy);
        }
        wholes.put(group, copies);
        return copies.stream();
    }
}
