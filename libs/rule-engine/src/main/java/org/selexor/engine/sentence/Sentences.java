package org.selexor.engine.sentence;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.selexor.api.rule.CatalogView;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/** Requests in words, both ways. The grammar is in docs/sentences.md. */
public final class Sentences {
    private Sentences() {}

    /** Throws {@link BadInput}, pointing at the first word that it does not understand. */
    public static RequestSpec parse(String sentence, CatalogView catalog) {
        return new SentenceReader(sentence, catalog).read();
    }

    /** A sentence that {@link #parse} reads as a request with the same meaning. */
    public static String print(RequestSpec request) {
        return print(request, "vessel");
    }

    /** The same with another noun for a vessel. */
    public static String print(RequestSpec request, String noun) {
        var parts = new ArrayList<String>();
        for (GroupSpec group : request.groups()) {
            String name = group.name().equals(String.valueOf(parts.size())) ? "" : Phrases.word(group.name()) + ": ";
            parts.add(name + vessels(group.count(), noun, group.rules()) + (group.spread() ? ", spread out" : ""));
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
        Optional.ofNullable(request.waitFor()).ifPresent(time -> parts.add("wait up to " + Times.print(time)));
        Optional.ofNullable(request.keepFor()).ifPresent(time -> parts.add("keep for " + Times.print(time)));
        return String.join("; ", parts);
    }

    /** Such as "5 university vessels not in China". */
    public static String vessels(int count, String noun, List<RuleSpec> rules) {
        return count + " " + describe(count == 1 ? noun : noun + "s", rules);
    }

    /** A noun with its rules around it: "university vessels not in China". */
    public static String describe(String noun, List<RuleSpec> rules) {
        List<String> phrases = rules.stream().map(Phrases::of).collect(toCollection(ArrayList::new));
        String adjective = !phrases.isEmpty() && phrases.get(0).matches("(not )?of type \\w+")
                ? phrases.remove(0).replace("not ", "non-").replace("of type ", "") + " "
                : "";
        return adjective + noun + (phrases.isEmpty() ? "" : " " + String.join(", ", phrases));
    }
}
