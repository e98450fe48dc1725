package org.selexor.acquisition.ledger;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Durations;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.RequestSpec;

/** When a pool's leases end, as pure functions. */
record LeaseTerms(Duration usual, Duration longest) {
    /** A renewal is an instant old by the time that it is judged. */
    private static final Duration FRESH = Duration.ofSeconds(1);

    /**
     * The end that a grant or a renewal asks for.
     *
     * @param keepUntil the request's own end, once it has one
     */
    Instant wanted(RequestSpec request, @Nullable Instant keepUntil, Instant now) {
        return requireNonNullElse(keepUntil, now.plus(lengthOf(request)));
    }

    Duration lengthOf(RequestSpec request) {
        return requireNonNullElse(request.keepFor(), shorter());
    }

    private Duration shorter() {
        return usual.compareTo(longest) < 0 ? usual : longest;
    }

    /** The same, cut to what a request that began then may have. */
    Instant allowed(Instant wanted, @Nullable Instant since) {
        return since == null || wanted.isBefore(since.plus(longest).plus(FRESH)) ? wanted : since.plus(longest);
    }

    Explanation tooLong() {
        return Explanation.of(
                Explanation.Reason.NOT_RENEWED, "This pool lends for at most " + Durations.inWords(longest) + ".");
    }
}
