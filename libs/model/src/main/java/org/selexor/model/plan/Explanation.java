package org.selexor.model.plan;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.model.WireNamed;

/**
 * Why a request fell short.
 *
 * @param conflict the fewest rules found that the free vessels cannot satisfy together, the decisive one first
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Explanation(
        Reason reason,
        String message,
        List<Funnel> funnels,
        List<ConflictingRule> conflict,
        @Nullable Suggestion suggestion) {

    /** A rule in the conflict. {@code index} is its position among its group's rules, and {@code text} its wording. */
    public record ConflictingRule(String group, int index, String rule, String text) {}

    public enum Reason implements WireNamed {
        IMPOSSIBLE,
        BUSY,
        UNDECIDED,
        NOT_ENOUGH_CREDITS,
        LOGIN_REFUSED,
        /** The Clearinghouse kept refusing vessels that looked free. */
        REFUSED,
        CLEARINGHOUSE_FAILED,
        RULE_FAILED,
        /** A vessel was taken away, or is no longer fit for the request. */
        VESSEL_LOST,
        NOT_RENEWED,
        /** Used only in messages between services. */
        CANCELLED
    }

    public Explanation {
        funnels = requireNonNullElse(funnels, List.of());
        conflict = requireNonNullElse(conflict, List.of());
    }

    public static Explanation of(Reason reason, String message) {
        return new Explanation(reason, message, List.of(), List.of(), null);
    }

    public Explanation withMessage(String newMessage) {
        return new Explanation(reason, newMessage, funnels, conflict, suggestion);
    }
}
