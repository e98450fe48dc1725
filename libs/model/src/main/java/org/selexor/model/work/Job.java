package org.selexor.model.work;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Event;
import org.selexor.model.Topic;
import org.selexor.model.WireNamed;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselHandle;

/**
 * A piece of work for the lender of the vessels. A job with a missing part is rejected when it is deserialised: one
 * user's jobs run in order, so a job that could never run would block the rest.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Job.Acquire.class, name = "acquire"),
    @JsonSubTypes.Type(value = Job.Check.class, name = "check"),
    @JsonSubTypes.Type(value = Job.Release.class, name = "release"),
    @JsonSubTypes.Type(value = Job.Abort.class, name = "abort")
})
public sealed interface Job extends Event {
    JobId id();

    SealedCredential credential();

    enum Purpose implements WireNamed {
        FIRST,
        /** Another attempt for a waiting request. The Clearinghouse is called only if the catalog has a solution. */
        RETRY,
        /** Replaces lost or unfit vessels. It releases nothing unless there is a plan for the whole request. */
        REPAIR
    }

    /**
     * Gets the vessels that the request lacks.
     *
     * @param request in a repair, a group that the user has released has a count of 0
     * @param unfit the held vessels that are to be replaced
     * @param queuedAt the time that sets the request's place in the queue, if it is to wait there
     * @param keepUntil in a repair, until when the request is kept
     */
    record Acquire(
            JobId id,
            SealedCredential credential,
            Purpose purpose,
            RequestSpec request,
            List<Group> held,
            List<VesselHandle> unfit,
            @Nullable Instant queuedAt,
            @Nullable Instant keepUntil)
            implements Job {
        public Acquire(
                JobId id,
                SealedCredential credential,
                Purpose purpose,
                RequestSpec request,
                List<Group> held,
                List<VesselHandle> unfit) {
            this(id, credential, purpose, request, held, unfit, null, null);
        }

        public Acquire {
            requireNonNull(credential);
            requireNonNull(purpose);
            requireOneForEachGroup(request, held);
            unfit = List.copyOf(unfit);
        }
    }

    /**
     * Renews the leases if asked to, and learns which vessels are still held. For a request with {@code keepFor}, it
     * also learns whether they are still fit.
     *
     * @param dueAt an answer that the Clearinghouse has given since then is recent enough
     * @param keepUntil how far a renewal needs to reach
     */
    record Check(
            JobId id,
            SealedCredential credential,
            RequestSpec request,
            List<Group> held,
            boolean renew,
            @Nullable Instant dueAt,
            @Nullable Instant keepUntil)
            implements Job {
        public Check {
            requireNonNull(credential);
            requireOneForEachGroup(request, held);
        }
    }

    record Release(JobId id, SealedCredential credential, List<VesselHandle> handles) implements Job {
        public Release {
            requireNonNull(credential);
            handles = List.copyOf(handles);
        }
    }

    /** Tells the acquire job with this id to stop at its next step. It is not queued behind that job. */
    record Abort(JobId id, SealedCredential credential) implements Job {}

    private static void requireOneForEachGroup(RequestSpec request, List<Group> held) {
        if (request.groups().size() != held.size()) {
            throw new IllegalArgumentException("The held vessels do not match the request's groups");
        }
    }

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
