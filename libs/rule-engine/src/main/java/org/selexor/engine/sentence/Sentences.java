package org.selexor.engine.sentence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.rule.Constraint;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.Phrasebook;
import org.selexor.engine.registry.Rules;
import org.selexor.model.TimeFormats;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/** Parses sentences into requests, and prints requests as sentences. The language is described in docs/sentences.md. */
public final class Sentences {
    private static final Pattern OF_A_TYPE = Pattern.compile("(not )?of type \\w+");

    private final Phrasebook phrasebook;
    private final Map<RuleSpec, String> said = new HashMap<>();
    private final Catalog catalog;

    public Sentences(Rules rules, Catalog catalog) {
        this.catalog = catalog;
        this.phrasebook = rules.phrasebook();
    }

    /**
     * Parses a sentence. Throws {@link BadInput}, pointing at the first words that are unknown or ambiguous.
     *
     * @param constraints what a group-level rule states for a group of some size
     * @param warnings receives a message for each assumption made
     */
    public RequestSpec parse(
            String sentence,
            LocalNow now,
            BiFunction<RuleSpec, Integer, Optional<Constraint>> constraints,
            Consumer<String> warnings) {
        var assumed = new ArrayList<String>();
        try {
            RequestSpec request = read(
                    sentence, new ParseContext(catalog, now, phrasebook.phrases(), constraints, assumed::add), assumed);
            assumed.forEach(warnings);
            return request;
        } catch (UnclearWordsException unclear) {
            throw unclear.toBadInput();
        }
    }

    /** Parses the sentence as it stands. Only if that fails is it rewritten and parsed again. */
    private static RequestSpec read(String sentence, ParseContext language, List<String> assumed) {
        try {
            return new SentenceReader(sentence, language).read();
        } catch (UnclearWordsException unclear) {
            assumed.clear();
            String request = new BackgroundRemover(sentence, language)
                    .request()
                    .or(() -> new BackupRequestRewriter(sentence, language).request())
                    .orElseThrow(() -> unclear);
            return new SentenceReader(request, language).read();
        }
    }

    /** Prints one rule as a clause. */
    public String say(RuleSpec rule) {
        return said.computeIfAbsent(rule, unsaid -> PhraseWriter.say(rule, phrasebook.phrasesOf(rule.rule()), catalog));
    }

    /** A sentence that {@link #parse} reads as a request with the same meaning. */
    public String print(RequestSpec request, String noun) {
        var parts = new ArrayList<String>();
        for (GroupSpec group : request.groups()) {
            String name = group.name().equals(String.valueOf(parts.size()))
                    ? ""
                    : (group.name().length() == 1 ? PhraseWriter.plain(group.name()) : PhraseWriter.word(group.name()))
                            + ": ";
            // For a later group of one vessel, "the same rack" would be parsed as the earlier groups' rack.
            boolean lone = group.count() == 1 && !parts.isEmpty();
            List<String> clauses = group.rules().stream()
                    .map(rule -> {
                        String clause = say(rule);
                        return lone && clause.matches(".* the same \\S+") ? PhraseWriter.byName(rule) : clause;
                    })
                    .toList();
            parts.add(name + group.count() + " " + around(group.count() == 1 ? noun : noun + "s", clauses)
                    + (group.spread() ? ", spread out" : ""));
        }
        if (request.mode() == RequestSpec.Mode.PARTIAL) {
            parts.add("as many as possible");
        }
        if (request.shareNodes()) {
            parts.add("sharing nodes");
        }
        if (request.seed() != null) {
            parts.add("seed " + request.seed());
        }
        Optional.ofNullable(request.waitFor()).ifPresent(time -> parts.add("wait up to " + DurationWords.print(time)));
        Optional.ofNullable(request.startAt())
                .ifPresent(time -> parts.add("from " + TimeFormats.exactly(time, request.timeZone())));
        Optional.ofNullable(request.keepFor()).ifPresent(time -> parts.add("keep for " + DurationWords.print(time)));
        return String.join("; ", parts);
    }

    /** Prints a count, a noun and rules: "5 university vessels not in China". */
    public String vessels(int count, String noun, List<RuleSpec> rules) {
        return count + " " + describe(count == 1 ? noun : noun + "s", rules);
    }

    /** A noun with its rules around it: "university vessels not in China". */
    public String describe(String noun, List<RuleSpec> rules) {
        return around(noun, rules.stream().map(this::say).toList());
    }

    private static String around(String noun, List<String> clauses) {
        boolean typed = !clauses.isEmpty() && OF_A_TYPE.matcher(clauses.get(0)).matches();
        String adjective = typed ? clauses.get(0).replace("not ", "non-").replace("of type ", "") + " " : "";
        List<String> rest = clauses.subList(typed ? 1 : 0, clauses.size());
        return adjective + noun + (rest.isEmpty() ? "" : " " + String.join(", ", rest));
    }

    public static String plural(Attribute attribute) {
        return PhraseWriter.plural(attribute);
    }
}
