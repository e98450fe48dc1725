package org.selexor.engine.registry;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.selexor.api.rule.Constraint;
import org.selexor.api.rule.ConstraintRule;
import org.selexor.api.rule.Fact;
import org.selexor.api.rule.GroupRule;
import org.selexor.api.rule.Level;
import org.selexor.api.rule.Loosening;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.Parameters;
import org.selexor.api.rule.Preprocessor;
import org.selexor.api.rule.Registration;
import org.selexor.api.rule.RuleRegistry;
import org.selexor.api.rule.VesselRule;
import org.selexor.api.text.Names;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.engine.rules.BuiltInRules;
import org.selexor.model.http.BadInput;
import org.selexor.model.plan.RuleDescription;
import org.selexor.model.request.RuleSpec;

/** The registry of rules. Safe to use from several threads. */
public final class Rules implements RuleRegistry {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]{0,63}");

    private final Map<String, RegisteredRule> byName = new ConcurrentSkipListMap<>();
    private final Phrasebook phrasebook = new Phrasebook();

    public static Rules builtIn() {
        var rules = new Rules();
        new BuiltInRules().install(rules);
        return rules;
    }

    @Override
    public <P> Registration register(
            String name, Level.OfVessel level, VesselRule<P> callback, Preprocessor<P> preprocessor) {
        return add(name, "vessel", (spec, catalog, calls) -> {
            P parameters = preprocess(preprocessor, spec, catalog, calls);
            Function<Boolean, UnaryOperator<VesselSet>> filter = invert -> candidates ->
                    calls.filter(name, candidates, () -> callback.filter(candidates, catalog, invert, parameters));
            return new BoundRule.OnVessels(spec, filter.apply(spec.invert()), filter.apply(!spec.invert()));
        });
    }

    @Override
    public <P> Registration register(
            String name, Level.OfGroup level, GroupRule<P> callback, Preprocessor<P> preprocessor) {
        return add(name, "group", (spec, catalog, calls) -> {
            P parameters = preprocess(preprocessor, spec, catalog, calls);
            return new BoundRule.OnGroup(
                    spec,
                    (candidates, group) -> calls.filter(
                            name,
                            candidates,
                            () -> callback.filter(candidates, group, catalog, spec.invert(), parameters)));
        });
    }

    @Override
    public <P> Registration register(
            String name, Level.OfGroup level, ConstraintRule<P> callback, Preprocessor<P> preprocessor) {
        return add(name, "group", (spec, catalog, calls) -> {
            P parameters = preprocess(preprocessor, spec, catalog, calls);
            return new BoundRule.Stated(
                    spec,
                    count -> guarded(
                            name,
                            calls,
                            calls.call(name, () -> callback.constraint(count, spec.invert(), parameters))));
        });
    }

    /** Routes a score's functions through {@code calls}, since they are the rule's own code too. */
    private static Constraint guarded(String name, RuleCalls calls, Constraint constraint) {
        return constraint instanceof Constraint.BestScore best
                ? new Constraint.BestScore(
                        vessel -> calls.call(name, () -> best.score().applyAsDouble(vessel)),
                        vessel -> calls.call(name, () -> best.value().apply(vessel)))
                : constraint;
    }

    private static <P> P preprocess(Preprocessor<P> preprocessor, RuleSpec spec, Catalog catalog, RuleCalls calls) {
        return calls.call(
                spec.rule(), () -> preprocessor.apply(new Parameters(Map.copyOf(spec.parameters()), catalog)));
    }

    private Registration add(String name, String level, RegisteredRule.Binder binder) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" is not a rule name: use lower-case letters, digits and underscores.");
        }
        var rule = new RegisteredRule(name, level, binder, phrasebook);
        if (byName.putIfAbsent(name, rule) != null) {
            throw new IllegalArgumentException("A rule named " + name + " is already registered. Deregister it first.");
        }
        return rule;
    }

    @Override
    public void deregister(String name) {
        if (byName.remove(name) == null) {
            throw new IllegalArgumentException(unknown(name));
        }
    }

    /** Describes all rules, in order of name. */
    public List<RuleDescription> describe() {
        return byName.values().stream().map(RegisteredRule::description).toList();
    }

    /** Throws {@link BadInput}, naming a field below {@code path}, if the rule or its parameters are wrong. */
    public BoundRule bind(RuleSpec spec, String path, Catalog catalog, RuleCalls calls) {
        RegisteredRule rule = byName.get(spec.rule());
        if (rule == null) {
            throw new BadInput(path + ".rule", unknown(spec.rule()));
        }
        return rule.bind(spec, path, catalog, calls);
    }

    /** The rule's warnings about its parameters. The rule must have been bound first. */
    public List<String> warnings(RuleSpec spec, Catalog catalog, RuleCalls calls) {
        RegisteredRule rule = byName.get(spec.rule());
        return rule == null ? List.of() : rule.warnings(spec, catalog, calls);
    }

    public List<Loosening> loosenings(RuleSpec spec, int count, Catalog catalog, RuleCalls calls) {
        RegisteredRule rule = byName.get(spec.rule());
        return rule == null ? List.of() : rule.loosenings(spec, count, catalog, calls);
    }

    public List<Fact> needs(RuleSpec spec, Catalog catalog, RuleCalls calls) {
        RegisteredRule rule = byName.get(spec.rule());
        return rule == null ? List.of() : rule.needs(spec, catalog, calls);
    }

    /** The rule's declared parameters. Empty for a rule that is unknown or not described. */
    public List<Parameter> parameters(String name) {
        RegisteredRule rule = byName.get(name);
        return rule == null ? List.of() : rule.parameters();
    }

    public Phrasebook phrasebook() {
        return phrasebook;
    }

    private String unknown(String name) {
        return "\"" + name + "\" is not a rule." + Names.hint(name, byName.keySet());
    }
}
