package org.selexor.request.life;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Event;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobId;

/** A {@link Life} being changed. */
final class Draft {
    private final Life before;
    private final List<Event> jobsIssued = new ArrayList<>();

    private int jobs;

    Status status;
    List<Group> groups;

    @Nullable
    Explanation explanation;

    @Nullable
    SealedCredential credential;

    @Nullable
    Integer acquiring;

    boolean cancelled;
    final Map<Integer, List<VesselHandle>> releasing;
    final List<VesselHandle> stranded;

    Draft(Life before) {
        this.before = before;
        jobs = before.jobs();
        status = before.shown().status();
        groups = before.shown().groups();
        explanation = before.shown().explanation();
        credential = before.credential();
        acquiring = before.acquiring();
        cancelled = before.cancelled();
        releasing = new HashMap<>(before.releasing());
        stranded = new ArrayList<>(before.stranded());
    }

    void abort() {
        cancelled = true;
        jobsIssued.add(
                new Job.Abort(new JobId(before.shown().user(), before.shown().id(), jobs), requireNonNull(credential)));
    }

    /** Each vessel is released once: by the time of a second call, another request of the user might hold it. */
    void release(List<VesselHandle> wanted) {
        var handles = new ArrayList<>(Group.handlesOf(groups));
        handles.retainAll(Set.copyOf(wanted));
        stranded.stream().filter(handle -> !handles.contains(handle)).forEachOrdered(handles::add);
        releasing.values().forEach(handles::removeAll);
        if (!handles.isEmpty()) {
            var id = new JobId(before.shown().user(), before.shown().id(), ++jobs);
            releasing.put(id.number(), handles);
            jobsIssued.add(new Job.Release(id, requireNonNull(credential), handles));
        }
    }

    void endIfEmpty(Status ending) {
        if (Group.vesselsOf(groups).isEmpty() && stranded.isEmpty()) {
            status = cancelled ? Status.CANCELLED : ending;
            credential = null;
        }
    }

    Change done(Instant now) {
        var events = new ArrayList<Event>();
        RequestState shown = before.shown();
        if (status != shown.status()
                || !groups.equals(shown.groups())
                || !Objects.equals(explanation, shown.explanation())) {
            shown = new RequestState(
                    shown.id(),
                    shown.user(),
                    shown.version() + 1,
                    status,
                    shown.createdAt(),
                    now,
                    shown.request(),
                    groups,
                    explanation);
            events.add(shown);
        }
        events.addAll(jobsIssued);
        return new Change(new Life(shown, credential, jobs, acquiring, cancelled, releasing, stranded), events);
    }
}
