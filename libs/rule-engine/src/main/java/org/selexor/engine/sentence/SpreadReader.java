package org.selexor.engine.sentence;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.rule.Constraint;
import org.selexor.api.text.Lists;
import org.selexor.engine.search.Demand;

/** Reads "spread out", and "spread across" before a clause that says across what. */
final class SpreadReader {
    private static final String[] SPREAD_OUT = Lexicon.phrases("""
            as far apart as possible, as far apart from each other as possible, as far from each other as possible,
            as far as possible from each other, as far as possible from one another, as far from one another as possible,

            as far away from each other as possible, as spread out as possible,
            as spread out around the world as possible, as spread out geographically as possible,
            spread around the world, spread around the globe, spread out as much as possible,
            spread out as far as possible, spread as far apart as possible, spread as widely as possible,
            as geographically diverse as possible, as geographically spread out as possible,
            as geographically spread as possible, as widely spread as possible, geographically diverse,
            geographically distributed, geographically dispersed, maximally spread out, maximally spread,
            maximum geographic spread, max geographic spread, widely spread, well spread, far apart, farthest apart,
            furthest apart, far from each other, farthest from each other, furthest from each other, scattered,
            dispersed""");

    private static final Set<String> SPREADING =
            Lexicon.words("spread split distributed distribute balanced balance divided evenly equally");

    private static final Set<String> ACROSS = Lexicon.words("across over among amongst between");

    /** The position of a "spread across" whose clause has not been read yet, or -1. */
    int pending = -1;

    private final Cursor cursor;
    private final ParseContext language;
    private final GroupDrafts drafts;

    SpreadReader(Cursor cursor, ParseContext language, GroupDrafts drafts) {
        this.cursor = cursor;
        this.language = language;
        this.drafts = drafts;
    }

    boolean read() {
        int start = cursor.at;
        if (cursor.accept(SPREAD_OUT)) {
            drafts.current().spread = true;
            return true;
        }
        while (cursor.accept(SPREADING)) {
            cursor.accept("out", "them", "as evenly as possible");
        }
        if (cursor.at > start
                && cursor.peek(0).isIn(ACROSS)
                && !cursor.sees(() -> cursor.accept("across the world", "across the globe")
                        || (cursor.accept("between")
                                && cursor.number().isPresent()
                                && (cursor.accept("and") || cursor.peek(1).is("and"))))) {
            pending = start;
            cursor.at += cursor.peek(0).is("across") ? 0 : 1;
        } else if (cursor.at > start && cursor.peek(start - cursor.at).is("spread")) {
            drafts.current().spread = true;
        } else {
            cursor.at = start;
        }
        return cursor.at > start;
    }

    /**
     * Applies the pending spread. "Spread across r1 and r2" is even over those values, and "spread across Europe" is
     * geographic.
     */
    void applyTo(Clause clause) {
        boolean evenly = !cursor.written(pending, clause.start()).matches("(?i)spread( out)? \\w+( the| a)?");
        Optional<Constraint> constraint = language.constraintOf(clause.rules().get(0), 2);
        Map<String, String> parameters = clause.rules().get(0).parameters();
        boolean several = Lists.split(parameters.getOrDefault("values", parameters.getOrDefault("places", "")))
                        .size()
                > 1;
        Attribute over = constraint.flatMap(Demand::attributeOf).orElse(several ? clause.subject() : null);
        if (over != null && (evenly || language.catalog().located().size() == 0 || constraint.isEmpty())) {
            drafts.current()
                    .implied
                    .addAll(language.rulesFor("spread evenly across " + PhraseWriter.quoted(over.name())));
        } else {
            drafts.current().spread = true;
        }
        pending = -1;
    }
}
