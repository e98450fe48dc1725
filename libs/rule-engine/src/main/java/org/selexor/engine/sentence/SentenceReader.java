package org.selexor.engine.sentence;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.selexor.api.place.CountryCode;
import org.selexor.api.rule.CatalogView;
import org.selexor.engine.request.Limits;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;

/** Reads a whole request: groups and options, with semicolons between them. */
final class SentenceReader {
    private static final Set<String> OPTION_STARTS = Set.of("partial", "as", "sharing", "seed", "wait", "keep");

    private final Cursor cursor;
    private final ClauseReader clauses;
    private final List<GroupSpec> groups = new ArrayList<>();
    private RequestSpec.Mode mode = RequestSpec.Mode.ALL_OR_NOTHING;
    private boolean shareNodes;
    private @Nullable Long seed;
    private @Nullable Duration waitFor;
    private @Nullable Duration keepFor;

    SentenceReader(String sentence, CatalogView catalog) {
        cursor = new Cursor(sentence);
        clauses = new ClauseReader(cursor, catalog);
    }

    RequestSpec read() {
        groups.add(group());
        // One group too many is enough for the caller to report the limit.
        while (!atEnd() && groups.size() <= Limits.GROUPS) {
            cursor.expect(";");
            cursor.accept("and");
            if (!atEnd() && (isNamed() || !option())) {
                groups.add(group());
            }
        }
        return new RequestSpec(List.copyOf(groups), mode, shareNodes, seed, waitFor, keepFor, Map.of());
    }

    private boolean atEnd() {
        return cursor.peek(0).kind() == Token.Kind.END;
    }

    private boolean option() {
        if (cursor.accept("partial", "as many as possible")) {
            mode = RequestSpec.Mode.PARTIAL;
        } else if (cursor.accept("sharing nodes")) {
            shareNodes = true;
        } else if (cursor.accept("seed")) {
            seed = wholeNumber();
        } else if (cursor.accept("wait up to", "wait for", "wait")) {
            waitFor = time();
        } else if (cursor.accept("keep for", "keep")) {
            keepFor = time();
        } else {
            return false;
        }
        return true;
    }

    private boolean isNamed() {
        return IntStream.rangeClosed(1, 4)
                .takeWhile(ahead -> !cursor.peek(ahead).is(";"))
                .anyMatch(ahead -> cursor.peek(ahead).is(":"));
    }

    private GroupSpec group() {
        String name = String.valueOf(groups.size());
        if (isNamed()) {
            name = cursor.value("a group's name");
            cursor.expect(":");
        }
        cursor.accept("get me", "get", "find", "acquire");
        boolean article = !NumberWords.beginsWithAnArticle(cursor) && cursor.accept("a", "an");
        int count = article ? 1 : (int) Math.max(0, Math.min(wholeNumber(), Integer.MAX_VALUE));

        var rules = new ArrayList<RuleSpec>();
        if (cursor.accept("non")) {
            rules.add(ClauseReader.inverted(clauses.nodeType().orElseThrow(cursor::stuck)));
        } else {
            clauses.nodeType().ifPresent(rules::add);
        }
        cursor.expect(
                "vessels", "vessel", "nodes", "node", "machines", "machine", "servers", "server", "probes", "probe");

        boolean spread = false;
        while (!atEnd() && !cursor.peek(0).is(";") && rules.size() <= Limits.RULES_PER_GROUP) {
            cursor.accept(",");
            cursor.accept("and");
            cursor.accept("that are", "that is", "each", "all");
            if (cursor.accept("spread out", "spread")) {
                spread = true;
            } else if (!OPTION_STARTS.contains(cursor.peek(0).text()) || !option()) {
                refuseCommonSlips();
                rules.add(clauses.clause());
            }
        }
        if (rules.size() > Limits.RULES_PER_GROUP) {
            throw new BadInput("text", "a group has at most " + Limits.RULES_PER_GROUP + " rules.");
        }
        return new GroupSpec(name, count, List.copyOf(rules), spread);
    }

    private void refuseCommonSlips() {
        if (cursor.peek(0).is("near")) {
            throw cursor.error(1, "needs a distance. Write \"within 50 km of\".");
        }
        String word = cursor.peek(0).text();
        // A shorter word can be a country's code by chance, as "in" and "are" are.
        if (cursor.peek(-1).is("and")
                && word.length() > 3
                && CountryCode.parse(word).isPresent()) {
            throw cursor.error(1, "cannot follow \"and\". For a choice of countries, write \"or\".");
        }
    }

    private Duration time() {
        long amount = cursor.accept("a", "an") ? 1 : Math.max(0, Math.min(wholeNumber(), Integer.MAX_VALUE));
        return Times.readUnit(cursor).multipliedBy(amount);
    }

    private long wholeNumber() {
        int start = cursor.at;
        try {
            return Long.parseLong(cursor.number().orElseThrow(cursor::stuck));
        } catch (NumberFormatException e) {
            cursor.at = start;
            throw cursor.error(1, "is not a whole number of a usable size.");
        }
    }
}
