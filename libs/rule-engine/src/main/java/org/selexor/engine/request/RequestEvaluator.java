package org.selexor.engine.request;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.Fact;
import org.selexor.api.rule.Loosening;
import org.selexor.api.rule.Parameter;
import org.selexor.api.text.Names;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.engine.registry.BoundRule;
import org.selexor.engine.registry.RuleCalls;
import org.selexor.engine.registry.Rules;
import org.selexor.engine.search.Demand;
import org.selexor.engine.search.Limits;
import org.selexor.engine.sentence.LocalNow;
import org.selexor.engine.sentence.Sentences;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/**
 * Evaluates one request, and variations of it, against one catalog snapshot. Each rule is bound and run on the catalog
 * once, however many variations use it. In a variation, a group may have a count of 0, which leaves it out.
 */
public final class RequestEvaluator {
    /** Limits the cached vessel sets. At a million vessels, each takes 125 kB. */
    private static final int MAX_REMEMBERED = 256;

    private final Rules rules;
    private final Catalog catalog;
    private final RuleCalls calls;
    private final Sentences sentences;
    private final Map<RuleSpec, BoundRule> bound = new HashMap<>();
    private final Map<RuleSpec, VesselSet> passing = new HashMap<>();

    /** Cached intersections, keyed by the identity of the two sets. Variations mostly repeat the same ones. */
    private final Map<List<VesselSet>, VesselSet> narrowed = new HashMap<>();

    public RequestEvaluator(Rules rules, Catalog catalog, RuleCalls calls) {
        this.rules = rules;
        this.catalog = catalog;
        this.calls = calls;
        this.sentences = new Sentences(rules, catalog);
    }

    public Sentences sentences() {
        return sentences;
    }

    /** Reads a sentence. Throws {@link BadInput}. */
    public RequestSpec parse(String sentence, LocalNow now, Consumer<String> warnings) {
        return sentences().parse(sentence, now, this::constraint, warnings);
    }

    public Catalog catalog() {
        return catalog;
    }

    /** Throws {@link BadInput} for the first thing that is wrong. */
    public RequestSpec check(RequestSpec request) {
        Limits.check(request);
        for (int g = 0; g < request.groups().size(); g++) {
            GroupSpec group = request.groups().get(g);
            for (int r = 0; r < group.rules().size(); r++) {
                String path = "groups[" + g + "].rules[" + r + "]";
                if (bind(group.rules().get(r), path) instanceof BoundRule.Stated stated
                        && stated.forCount().apply(group.count()) instanceof Constraint.Tie tie) {
                    List<String> others = request.groups().stream()
                            .map(GroupSpec::name)
                            .filter(name -> !name.equals(group.name()))
                            .toList();
                    if (!others.contains(tie.group())) {
                        throw new BadInput(
                                path + ".group",
                                "the request has no other group named \"" + tie.group() + "\"."
                                        + Names.hint(tie.group(), others));
                    }
                }
            }
        }
        return request;
    }

    /** Warnings about likely mistakes in a request that has passed {@link #check}. */
    public List<String> warnings(RequestSpec request) {
        var warnings = new LinkedHashSet<String>();
        request.groups()
                .forEach(group -> group.rules().forEach(rule -> warnings.addAll(rules.warnings(rule, catalog, calls))));
        return List.copyOf(warnings);
    }

    private BoundRule bind(RuleSpec rule, String path) {
        return bound.computeIfAbsent(rule, unused -> rules.bind(rule, path, catalog, calls));
    }

    public BoundRule bind(RuleSpec rule) {
        return bind(rule, "rule");
    }

    /** The groups as the search needs them, with candidates from {@code pool} and the {@code held} slots. */
    public List<Demand> demands(RequestSpec request, VesselSet pool, List<List<Integer>> held) {
        if (narrowed.size() > MAX_REMEMBERED) {
            narrowed.clear();
            passing.clear();
        }
        VesselSet withHeld = held.isEmpty()
                ? pool
                : pool.or(catalog.setOf(held.stream().flatMap(List::stream).mapToInt(slot -> slot)));
        var demands = new ArrayList<Demand>();
        for (GroupSpec group : request.groups()) {
            var constraints = new ArrayList<Constraint>();
            var callbacks = new ArrayList<BoundRule.OnGroup>();
            VesselSet candidates = group.spread() ? withHeld.and(catalog.located()) : withHeld;
            for (RuleSpec tie : tiesTo(request, group)) {
                candidates = candidates.and(passing(tie, 1));
            }
            for (RuleSpec rule : group.count() == 0 ? List.<RuleSpec>of() : group.rules()) {
                candidates = narrowed.computeIfAbsent(
                        List.of(candidates, passing(rule, group.count())),
                        both -> both.get(0).and(both.get(1)));
                if (bind(rule) instanceof BoundRule.Stated stated) {
                    Constraint constraint = stated.forCount().apply(group.count());
                    if (!(constraint instanceof Constraint.Aim)) {
                        constraints.add(constraint);
                    }
                } else if (bind(rule) instanceof BoundRule.OnGroup onGroup) {
                    callbacks.add(onGroup);
                }
            }
            demands.add(new Demand(
                    group.name(),
                    group.count(),
                    candidates,
                    held.isEmpty() ? List.of() : held.get(demands.size()),
                    constraints,
                    callbacks));
        }
        return demands;
    }

    /** The vessels that a rule lets into a group, each judged on its own. */
    public VesselSet passing(RuleSpec rule, int count) {
        if (bind(rule) instanceof BoundRule.OnVessels onVessels) {
            return passing.computeIfAbsent(rule, unused -> onVessels.filter().apply(catalog.vessels()));
        }
        Optional<Constraint> constraint = constraint(rule, count);
        if (constraint.orElse(null) instanceof Constraint.BestScore best) {
            return passing.computeIfAbsent(
                    rule,
                    unused -> catalog.vessels()
                            .where(vessel -> !Double.isNaN(best.score().applyAsDouble(vessel))));
        }
        return constraint
                .map(stated -> Demand.attributeOf(stated).map(catalog::knowing).orElseGet(catalog::located))
                .orElseGet(catalog::vessels);
    }

    public Optional<Constraint> constraint(RuleSpec rule, int count) {
        return bind(rule) instanceof BoundRule.Stated stated
                ? Optional.of(stated.forCount().apply(count))
                : Optional.empty();
    }

    /** The rules of other groups that refer to this group. Its vessels must then have the compared value too. */
    public List<RuleSpec> tiesTo(RequestSpec request, GroupSpec group) {
        var ties = new ArrayList<RuleSpec>();
        for (GroupSpec other : request.groups()) {
            for (RuleSpec rule :
                    other.count() == 0 || other.name().equals(group.name()) ? List.<RuleSpec>of() : other.rules()) {
                if (constraint(rule, other.count()).orElse(null) instanceof Constraint.Tie tie
                        && tie.group().equals(group.name())) {
                    ties.add(rule);
                }
            }
        }
        return ties;
    }

    public List<Loosening> loosenings(RuleSpec rule, int count) {
        return rules.loosenings(rule, count, catalog, calls);
    }

    public List<Fact> needs(RuleSpec rule) {
        return rules.needs(rule, catalog, calls);
    }

    /** Whether the parameter is a whole number, of a rule about an attribute. */
    boolean countsValues(RuleSpec rule, String parameter) {
        List<Parameter> described = rules.parameters(rule.rule());
        return described.stream().anyMatch(each -> each.type() == Parameter.Type.ATTRIBUTE)
                && described.stream()
                        .anyMatch(each -> each.name().equals(parameter) && each.type() == Parameter.Type.INTEGER);
    }
}
