package org.selexor.engine.explain;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.Distance;
import org.selexor.api.text.Names;
import org.selexor.engine.search.Answer;
import org.selexor.engine.search.Budget;
import org.selexor.engine.search.Spreader;
import org.selexor.gazetteer.Gazetteer;
import org.selexor.model.plan.Suggestion;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/** Finds the least change to one parameter of a built-in rule that lets a request be met. */
final class Loosener {
    private static final int HALF_THE_EARTH_KM = 20_016;
    private static final int MANY = 1 << 20;

    private final Oracle oracle;
    private final RequestSpec request;
    private final RuleAt at;
    private final RuleSpec rule;
    private final int count;
    private final Budget budget;

    Loosener(Oracle oracle, RequestSpec request, RuleAt at, Budget budget) {
        this.oracle = oracle;
        this.request = request;
        this.at = at;
        this.rule = at.in(request);
        this.count = request.groups().get(at.group()).count();
        this.budget = budget;
    }

    Optional<Remedy> loosen() {
        if (rule.invert()) {
            return rule.rule().equals("near") ? towards("radius", 0) : Optional.empty();
        }
        return switch (rule.rule()) {
            case "location_different" -> placeCount();
            case "location_separation_radius" ->
                isSwapped("min_radius", "max_radius")
                        ? Optional.empty()
                        : widestSpacing().or(() -> towards("max_radius", HALF_THE_EARTH_KM));
            case "distance_to_group" -> range("min_radius", "max_radius", HALF_THE_EARTH_KM);
            case "distinct" -> range("at_least", "at_most", count);
            case "num_ip_change" -> range("min_change", "max_change", MANY);
            case "max_per" -> towards("limit", count);
            case "near" -> towards("radius", HALF_THE_EARTH_KM);
            case "uptime" -> towards("min_percent", 0);
            case "location_specific" -> spelling();
            default -> Optional.empty();
        };
    }

    private Optional<Remedy> range(String minName, String maxName, int highest) {
        return isSwapped(minName, maxName)
                ? Optional.empty()
                : towards(minName, 0).or(() -> towards(maxName, highest));
    }

    private boolean isSwapped(String minName, String maxName) {
        return value(minName).orElse(0.0) > value(maxName).orElse(Double.POSITIVE_INFINITY);
    }

    private Optional<Double> value(String parameter) {
        return Optional.ofNullable(rule.parameters().get(parameter))
                .flatMap(Distance::parse)
                .map(Distance::kilometres);
    }

    /** Bisects over whole numbers, for a parameter that only gets easier on the way to {@code loosest}. */
    private Optional<Remedy> towards(String parameter, int loosest) {
        Optional<Double> given = value(parameter);
        if (given.isEmpty() || !works(parameter, loosest).isYes()) {
            return Optional.empty();
        }
        int failing = (int) Math.min(MANY, loosest < given.get() ? Math.ceil(given.get()) : Math.floor(given.get()));
        int working = loosest;
        boolean proved = true;
        while (Math.abs(working - failing) > 1) {
            int middle = (working + failing) / 2;
            Answer answer = works(parameter, middle);
            proved &= answer.isYes() || answer.isNo();
            working = answer.isYes() ? middle : working;
            failing = answer.isYes() ? failing : middle;
        }
        // A lower bound of 0 says nothing: dropping the rule, or asking for fewer, is the more honest advice.
        return working == 0 ? Optional.empty() : Optional.of(remedy(parameter, String.valueOf(working), proved));
    }

    private Optional<Remedy> widestSpacing() {
        Answer any = value("min_radius").isPresent() && count > 1 ? works("min_radius", 0) : Answer.NO;
        if (!any.isYes()) {
            return Optional.empty();
        }
        Spreader.Result widest = new Spreader(oracle.solver, oracle.demands(changed("min_radius", "0")), at.group())
                .improve(any, budget);
        return widest.kilometres() < 1
                ? Optional.empty()
                : Optional.of(remedy("min_radius", String.valueOf((int) widest.kilometres()), widest.optimal()));
    }

    /** An exact number is not easier in either direction, so each is tried, nearest first. */
    private Optional<Remedy> placeCount() {
        int wanted = (int) Math.min(count, value("location_count").orElse((double) count));
        int places = oracle.valuesAmongCandidates(request, at);
        boolean proved = true;
        for (int step = 1; step < count && !budget.isSpent(); step++) {
            for (int number : new int[] {wanted - step, wanted + step}) {
                Answer answer =
                        number >= 1 && number <= Math.min(count, places) ? works("location_count", number) : Answer.NO;
                if (answer.isYes()) {
                    return Optional.of(remedy("location_count", String.valueOf(number), proved));
                }
                proved &= answer.isNo();
            }
        }
        return Optional.empty();
    }

    /** For a city that the catalog does not have: the one that was probably meant. */
    private Optional<Remedy> spelling() {
        String city = rule.parameters().getOrDefault("city", "");
        if (city.isBlank() || oracle.inquiry.passing(rule, count).size() > 0) {
            return Optional.empty();
        }
        Set<String> names = oracle.inquiry.passing(rule.with("city", "?"), count).stream()
                .map(vessel -> vessel.node().city())
                .filter(Objects::nonNull)
                .collect(toCollection(TreeSet::new));
        Set<String> sameCity = CountryCode.parse(rule.parameters().getOrDefault("country", "")).stream()
                .flatMap(country -> Gazetteer.spellings(country, city).stream())
                .map(Names::fold)
                .collect(toSet());
        return names.stream()
                .filter(name -> sameCity.contains(Names.fold(name)))
                .findFirst()
                .or(() -> Names.closest(city, names))
                .or(() -> names.stream()
                        .filter(name -> Names.fold(name).startsWith(Names.fold(city)))
                        .findFirst())
                .filter(name ->
                        oracle.ask(changed("city", name), budget.share(0.5)).isYes())
                .map(name -> remedy("city", name, false));
    }

    private Answer works(String parameter, int value) {
        return oracle.ask(changed(parameter, String.valueOf(value)), budget.share(0.3));
    }

    private RequestSpec changed(String parameter, String value) {
        return at.replacedIn(request, rule.with(parameter, value));
    }

    private Remedy remedy(String parameter, String value, boolean nearest) {
        return new Remedy(
                changed(parameter, value),
                List.of(new Suggestion.Edit(
                        at.path() + "." + parameter, rule.parameters().get(parameter), value)),
                Optional.of(at),
                nearest);
    }
}
