package org.selexor.model.work;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.selexor.model.Event;
import org.selexor.model.Topic;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselHandle;

/** A piece of work at the Clearinghouse. One user's jobs run in order. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Job.Acquire.class, name = "acquire"),
    @JsonSubTypes.Type(value = Job.Release.class, name = "release"),
    @JsonSubTypes.Type(value = Job.Abort.class, name = "abort")
})
public sealed interface Job extends Event {
    JobId id();

    SealedCredential credential();

    record Acquire(JobId id, SealedCredential credential, RequestSpec request) implements Job {}

    record Release(JobId id, SealedCredential credential, List<VesselHandle> handles) implements Job {}

    /** Tells the acquire job with this id to stop at its next step. It is not queued behind that job. */
    record Abort(JobId id, SealedCredential credential) implements Job {}

    @Override
    default Topic topic() {
        return Topic.ACQUISITION_REQUESTS;
    }

    @Override
    default String key() {
        return credential().user();
    }

    @Override
    default String type() {
        return "job.v1";
    }
}
