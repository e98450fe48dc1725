package org.selexor.engine.registry;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.selexor.api.rule.Fact;
import org.selexor.api.rule.Loosener;
import org.selexor.api.rule.Loosening;
import org.selexor.api.rule.Parameter;
import org.selexor.api.rule.ParameterException;
import org.selexor.api.rule.Parameters;
import org.selexor.api.rule.Registration;
import org.selexor.api.text.Names;
import org.selexor.engine.catalog.Catalog;
import org.selexor.model.http.BadInput;
import org.selexor.model.plan.RuleDescription;
import org.selexor.model.request.RuleSpec;

/** One entry of the registry. */
final class RegisteredRule implements Registration {
    @FunctionalInterface
    interface Binder {
        BoundRule bind(RuleSpec spec, Catalog catalog, RuleCalls calls);
    }

    private final String name;
    private final String level;
    private final Binder binder;
    private volatile String title;
    private volatile String description = "";
    private volatile @Nullable List<Parameter> parameters;
    private volatile boolean invertible = true;
    private volatile Function<Parameters, List<String>> warnings = parameters -> List.of();

    private volatile Loosener loosener = (parameters, count, invert) -> List.of();
    private volatile Function<Parameters, List<Fact>> needs = parameters -> List.of();
    private final Phrasebook phrasebook;

    /** Whether this rule has declared a phrase. Its first one discards those of any rule that it replaces. */
    private boolean phrased;

    RegisteredRule(String name, String level, Binder binder, Phrasebook phrasebook) {
        this.phrasebook = phrasebook;
        this.name = name;
        this.title = name.substring(0, 1).toUpperCase(Locale.ROOT)
                + name.substring(1).replace('_', ' ');
        this.level = level;
        this.binder = binder;
    }

    @Override
    public Registration describe(String text, Parameter... taken) {
        description = text;
        parameters = List.of(taken);
        return this;
    }

    @Override
    public Registration title(String text) {
        title = text;
        return this;
    }

    @Override
    public Registration refuseInvert() {
        invertible = false;
        return this;
    }

    @Override
    public Registration warnWith(Function<Parameters, List<String>> function) {
        warnings = function;
        return this;
    }

    @Override
    public Registration phrase(String template, String... fixed) {
        return add(Phrase.compile(name, parameters(), template, false, fixed));
    }

    @Override
    public Registration invertedPhrase(String template, String... fixed) {
        return add(Phrase.compile(name, parameters(), template, true, fixed));
    }

    private synchronized Registration add(Phrase phrase) {
        if (!phrased) {
            phrasebook.forget(name);
            phrased = true;
        }
        phrasebook.add(phrase);
        return this;
    }

    @Override
    public Registration loosenWith(Loosener ways) {
        loosener = ways;
        return this;
    }

    @Override
    public Registration needs(Function<Parameters, List<Fact>> facts) {
        needs = facts;
        return this;
    }

    List<Parameter> parameters() {
        return requireNonNullElse(parameters, List.of());
    }

    List<Loosening> loosenings(RuleSpec spec, int count, Catalog catalog, RuleCalls calls) {
        return calls.call(
                name,
                () -> List.copyOf(loosener.ways(new Parameters(spec.parameters(), catalog), count, spec.invert())));
    }

    List<Fact> needs(RuleSpec spec, Catalog catalog, RuleCalls calls) {
        return calls.call(name, () -> List.copyOf(needs.apply(new Parameters(spec.parameters(), catalog))));
    }

    List<String> warnings(RuleSpec spec, Catalog catalog, RuleCalls calls) {
        return calls.call(name, () -> List.copyOf(warnings.apply(new Parameters(spec.parameters(), catalog))));
    }

    BoundRule bind(RuleSpec spec, String path, Catalog catalog, RuleCalls calls) {
        if (spec.invert() && !invertible) {
            throw new BadInput(path + ".invert", name + " cannot be inverted.");
        }
        List<Parameter> described = parameters;
        if (described != null) {
            List<String> names = described.stream().map(Parameter::name).toList();
            for (String given : spec.parameters().keySet()) {
                if (!names.contains(given)) {
                    throw new BadInput(path + "." + given, name + " has no such parameter." + Names.hint(given, names));
                }
            }
        }
        try {
            BoundRule rule = binder.bind(spec, catalog, calls);
            // Never call a non-invertible rule inverted. Every vessel that it drops counts as judged, not as unknown.
            return !invertible && rule instanceof BoundRule.OnVessels onVessels
                    ? new BoundRule.OnVessels(spec, onVessels.filter(), dropped -> dropped)
                    : rule;
        } catch (RuleFailure failure) {
            if (failure.getCause() instanceof ParameterException mistake) {
                throw new BadInput(path + "." + mistake.parameter(), String.valueOf(mistake.getMessage()));
            }
            throw failure;
        }
    }

    RuleDescription description() {

        return new RuleDescription(
                name,
                title,
                level,
                description,
                invertible,
                parameters().stream()
                        .map(each -> new RuleDescription.ParameterDescription(
                                each.name(),
                                each.type().name().toLowerCase(Locale.ROOT),
                                each.required(),
                                each.description(),
                                each.choices()))
                        .toList());
    }
}
