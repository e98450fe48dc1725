package org.selexor.acquisition.job;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.Group;
import org.selexor.model.vessel.VesselHandle;

/** What a job does next. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Step.CheckCredits.class, name = "check-credits"),
    @JsonSubTypes.Type(value = Step.Choose.class, name = "choose"),
    @JsonSubTypes.Type(value = Step.Acquire.class, name = "acquire"),
    @JsonSubTypes.Type(value = Step.Release.class, name = "release"),
    @JsonSubTypes.Type(value = Step.Done.class, name = "done")
})
public sealed interface Step {

    record CheckCredits() implements Step {}

    /** With a reason for {@code givingUp}, it chooses among the held vessels only. */
    record Choose(@Nullable Explanation givingUp) implements Step {}

    /** Asks for the vessels of the plan that are not held yet. */
    record Acquire(List<Group> plan) implements Step {}

    /**
     * Releases vessels that are held or, after a call whose outcome is unknown, may be.
     *
     * @param then the step after it
     */
    record Release(List<VesselHandle> handles, Step then) implements Step {}

    record Done(@Nullable Explanation shortfall) implements Step {}
}
