package org.selexor.acquisition.ledger;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Durations;
import org.selexor.model.TimeFormats;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.RequestSpec;

/** When a pool's leases may begin and end, as pure functions. */
record LeaseTerms(Duration usual, Duration longest, Duration longestBooking, Duration horizon, Duration cleaning) {
    /** Tolerance on the longest lease, since a renewal's end is computed slightly before it is checked. */
    private static final Duration FRESH = Duration.ofSeconds(1);

    /** A client's clock may be behind, and a booking for now takes a moment to arrive. */
    private static final Duration JUST_PAST = Duration.ofMinutes(1);

    static LeaseTerms of(LedgerConfig config) {
        Duration longest = config.longestLease();
        return new LeaseTerms(
                Collections.min(List.of(config.defaultLease(), longest)),
                longest,
                Collections.min(List.of(config.longestBooking().orElse(longest), longest)),
                config.bookingHorizon(),
                config.cleaning() ? config.cleaningTime() : Duration.ZERO);
    }

    /** Throws {@link BadInput}. */
    void check(RequestSpec request, Instant now) {
        Duration length = lengthOf(request);
        Instant start = request.startAt();
        if (length.compareTo(longest) > 0) {
            throw new BadInput("keepFor", "this pool lends for at most " + Durations.inWords(longest) + ".");
        } else if (start == null) {
            return;
        }
        String time = TimeFormats.inWords(start, request.timeZone());
        if (length.compareTo(longestBooking) > 0) {
            throw new BadInput("keepFor", "this pool books for at most " + Durations.inWords(longestBooking) + ".");
        } else if (start.isBefore(now.minus(JUST_PAST)) || !start.plus(length).isAfter(now)) {
            throw new BadInput("startAt", time + " has passed.");
        } else if (start.isAfter(now.plus(horizon))) {
            throw new BadInput(
                    "startAt",
                    time + " is too far ahead. This pool books " + Durations.inWords(horizon) + " ahead at most.");
        }
    }

    /** The time kept clear after a lease: one heartbeat period for the client to stop, and then the cleaning. */
    Duration marginOf(RequestSpec request) {
        return cleaning.plus(noticeOf(request));
    }

    static Duration noticeOf(RequestSpec request) {
        return requireNonNullElse(request.heartbeat(), Duration.ZERO);
    }

    /**
     * The end that a grant or a renewal asks for.
     *
     * @param keepUntil the request's own end, once it has one
     */
    Instant wanted(RequestSpec request, @Nullable Instant keepUntil, Instant now) {
        return requireNonNullElse(keepUntil, now.plus(lengthOf(request)));
    }

    Duration lengthOf(RequestSpec request) {
        return requireNonNullElse(request.keepFor(), usual);
    }

    /** Caps the wanted end at the longest lease, counted from the request's first grant at {@code since}. */
    Instant allowed(Instant wanted, @Nullable Instant since) {
        return since == null || wanted.isBefore(since.plus(longest).plus(FRESH)) ? wanted : since.plus(longest);
    }
}
