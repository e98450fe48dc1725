package org.selexor.model.plan;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.selexor.model.WireNamed;

/** Why a request fell short. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Explanation(Reason reason, String message, List<Funnel> funnels) {

    public enum Reason implements WireNamed {
        IMPOSSIBLE,
        BUSY,
        UNDECIDED,
        NOT_ENOUGH_CREDITS,
        LOGIN_REFUSED,
        /** The Clearinghouse kept refusing vessels that looked free. */
        REFUSED,
        CLEARINGHOUSE_FAILED,
        RULE_FAILED
    }

    public Explanation {
        funnels = requireNonNullElse(funnels, List.of());
    }

    public static Explanation of(Reason reason, String message) {
        return new Explanation(reason, message, List.of());
    }
}
