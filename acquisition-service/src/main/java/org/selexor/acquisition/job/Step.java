package org.selexor.acquisition.job;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.Group;
import org.selexor.model.vessel.VesselHandle;

/** What a job does next. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Step.Look.class, name = "look"),
    @JsonSubTypes.Type(value = Step.CheckCredits.class, name = "check-credits"),
    @JsonSubTypes.Type(value = Step.Choose.class, name = "choose"),
    @JsonSubTypes.Type(value = Step.AwaitWipe.class, name = "await-wipe"),
    @JsonSubTypes.Type(value = Step.Acquire.class, name = "acquire"),
    @JsonSubTypes.Type(value = Step.Release.class, name = "release"),
    @JsonSubTypes.Type(value = Step.Renew.class, name = "renew"),
    @JsonSubTypes.Type(value = Step.Confirm.class, name = "confirm"),
    @JsonSubTypes.Type(value = Step.Inspect.class, name = "inspect"),
    @JsonSubTypes.Type(value = Step.Done.class, name = "done")
})
public sealed interface Step {
    /** Checks that the catalog can meet the request, before any call to the Clearinghouse. */
    record Look() implements Step {}

    /** Also learns what the user holds already, which must never be asked for. */
    record CheckCredits() implements Step {}

    /** With a reason for {@code givingUp}, it chooses among the held vessels only. */
    record Choose(@Nullable Explanation givingUp) implements Step {}

    /** Looks again whether the vessels that it needs have been wiped. */
    record AwaitWipe() implements Step {}

    /** Asks for the vessels of the plan that are not held yet. */
    record Acquire(List<Group> plan) implements Step {}

    /**
     * Releases vessels that are held or, after a call whose outcome is unknown, may be.
     *
     * @param then the step after it
     */
    record Release(List<VesselHandle> handles, Step then) implements Step {}

    record Renew() implements Step {}

    /** Asks what is held, since the answer to a renewal proves nothing. */
    record Confirm(@Nullable Explanation notRenewed) implements Step {}

    /**
     * Compares the held vessels with the catalog. The Clearinghouse marks the nodes of {@code inactive} as inactive.
     */
    record Inspect(Set<VesselHandle> inactive, @Nullable Explanation notRenewed) implements Step {}

    record Done(@Nullable Explanation shortfall) implements Step {}
}
