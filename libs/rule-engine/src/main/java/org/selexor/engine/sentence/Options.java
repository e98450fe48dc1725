package org.selexor.engine.sentence;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Durations;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;

/** Reads what a sentence says of the request as a whole. */
final class Options {
    private final Cursor cursor;
    private final StartReader starts;
    private RequestSpec.Mode mode = RequestSpec.Mode.ALL_OR_NOTHING;
    private boolean shareNodes;
    private @Nullable Long seed;
    private @Nullable Duration waitFor;
    private @Nullable Duration keepFor;
    private StartReader.@Nullable Period booked;

    Options(Cursor cursor, ParseContext language) {
        this.cursor = cursor;
        this.starts = new StartReader(cursor, language);
    }

    /** Reads one option, if one comes next. */
    boolean read() {
        if (cursor.accept(
                "partial",
                "as many as possible",
                "or as many as possible",
                "fewer is fine",
                "fewer is ok",
                "or fewer",
                "best effort")) {
            allowFewer();
        } else if (cursor.accept("sharing nodes")) {
            shareNodes = true;
        } else if (cursor.accept("seed")) {
            seed = wholeNumber(cursor);
        } else if (cursor.accept("wait up to", "wait for", "wait")) {
            waitFor = time();
        } else if (cursor.accept("keep for", "keep them for", "keep it for")
                || (cursor.sees(() -> cursor.accept("keep")
                                && DurationWords.read(cursor).isPresent())
                        && cursor.accept("keep"))) {
            keepFor = time();
        } else {
            Optional<Duration> time = cursor.attempt(() ->
                    cursor.accept("for the next", "for about", "for") ? DurationWords.read(cursor) : Optional.empty());
            keepFor = time.orElse(keepFor);
            return time.isPresent() || start();
        }
        return true;
    }

    private boolean start() {
        int from = cursor.at;
        Optional<StartReader.Period> period = starts.read();
        if (period.isPresent() && booked != null && !booked.equals(period.get())) {
            throw cursor.unclear(from, cursor.at, () -> "is a second time. All of a request's groups start together.");
        }
        booked = period.orElse(booked);
        return period.isPresent();
    }

    /** The error for an incomplete time at the cursor, if there is one. For words that nothing else can read. */
    Optional<UnclearWordsException> incompleteTime() {
        return starts.incomplete();
    }

    void allowFewer() {
        mode = RequestSpec.Mode.PARTIAL;
    }

    private Duration time() {
        return cursor.attempt(() -> DurationWords.read(cursor))
                .orElseThrow(() -> cursor.expected("a time such as 2 hours"));
    }

    static long wholeNumber(Cursor cursor) {
        int start = cursor.at;
        try {
            return Long.parseLong(cursor.number().orElseThrow(() -> cursor.expected("a number")));
        } catch (NumberFormatException e) {
            throw cursor.unclear(start, start + 1, () -> "is not a whole number of a usable size.");
        }
    }

    RequestSpec request(List<GroupSpec> groups) {
        Duration length = booked == null ? null : booked.length();
        if (length != null && keepFor != null && !length.equals(keepFor)) {
            throw new BadInput(
                    "text",
                    "its start and end are " + Durations.inWords(length) + " apart, but it also says "
                            + Durations.inWords(keepFor) + ".");
        }
        return new RequestSpec(
                groups,
                mode,
                shareNodes,
                seed,
                waitFor,
                length == null ? keepFor : length,
                Map.of(),
                null,
                booked == null ? null : booked.start(),
                null);
    }
}
