package org.selexor.request.life;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Event;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.Group;
import org.selexor.model.request.HistoryEntry;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;
import org.selexor.model.request.Wait;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobId;
import org.selexor.model.work.JobResult;

/**
 * A mutable copy of a {@link Life} during one change. It holds the state that its parts share; each part keeps its own
 * state private.
 */
final class RequestDraft {
    static final int MAX_HISTORY = 200;

    final Policy policy;
    final Instant now;
    final RequestState before;
    private final List<HistoryEntry> history;
    private final List<Event> jobsIssued = new ArrayList<>();
    private int jobs;

    Phase phase;
    List<Group> groups;
    final Set<VesselHandle> leaving;
    final List<Instant> obeyed;

    @Nullable
    SealedCredential credential;

    @Nullable
    Instant lockedOutAt;

    @Nullable
    RunningJob running;

    final InitialAcquisition seeking;
    final Renewals renewals;
    final Repairs repairs;
    final Ending ending;
    private final MaintenanceState stored;

    RequestDraft(Life life, Policy policy, Instant now) {
        this.policy = policy;
        this.now = now;
        before = life.shown();
        history = new ArrayList<>(life.history());
        jobs = life.jobs();
        phase = life.phase();
        groups = before.groups();
        leaving = new LinkedHashSet<>(life.leaving());
        obeyed = new ArrayList<>(life.obeyed());
        credential = life.credential();
        lockedOutAt = life.lockedOutAt();
        running = life.running();
        seeking = new InitialAcquisition(this, life);
        stored = life.upkeep();
        renewals = new Renewals(this, life);
        repairs = new Repairs(this, stored);
        ending = new Ending(this, life);
    }

    boolean hasCome(@Nullable Instant time) {
        return time != null && !time.isAfter(now);
    }

    /** The request's booking in the ledger, until the booking starts or is given up. */
    Optional<JobResult.Booked> booking() {
        return Optional.ofNullable(running).map(RunningJob::booking);
    }

    private @Nullable Instant expectedAt() {
        if (booking().isPresent()) {
            return before.request().startAt();
        }
        return phase == Phase.WAITING && running != null && running.delay() != null
                ? running.delay().expectedAt()
                : seeking.wouldWorkAt();
    }

    /** Whether the request has an end time, from {@code keepFor} or an extension. */
    boolean isKept() {
        return before.request().keepFor() != null || renewals.keepUntil() != null;
    }

    boolean hasHeartbeats() {
        return before.request().heartbeat() != null;
    }

    boolean isRenewed() {
        return isKept() || hasHeartbeats();
    }

    /**
     * Whether lost vessels are replaced. Not with heartbeats: the client is using these very vessels, so others would
     * be of no use to it.
     */
    boolean isRepaired() {
        return isKept() && !hasHeartbeats();
    }

    /** Whether the request needs the Clearinghouse for more than routine checks. */
    boolean hasWork() {
        return isRenewed() || phase == Phase.WAITING || renewals.isAsked() || !leaving.isEmpty();
    }

    /** The vessels that the request holds, without those that are to be released. */
    List<Group> staying() {
        return Group.keeping(groups, vessel -> !leaving.contains(vessel.handle()));
    }

    Optional<Instant> firstExpiry() {
        return Group.vesselsOf(groups).stream()
                .map(vessel -> requireNonNull(vessel.expiresAt()))
                .min(Comparator.naturalOrder());
    }

    void issue(BiFunction<JobId, SealedCredential, Job> make) {
        Job job = make.apply(new JobId(before.user(), before.id(), ++jobs), requireNonNull(credential));
        running = new RunningJob(job, 0, false, now, null, null);
        jobsIssued.add(job);
    }

    void abortAcquiring() {
        if (running != null && running.job() instanceof Job.Acquire job && !running.aborted()) {
            running = running.abort(now);
            jobsIssued.add(new Job.Abort(job.id(), job.credential()));
        }
    }

    /** Adds a history entry. A full history keeps its first entries, and drops the oldest of the rest. */
    void note(HistoryEntry.Kind kind, String message) {
        if (history.size() == MAX_HISTORY) {
            history.remove(MAX_HISTORY / 10);
        }
        history.add(new HistoryEntry(now, kind, message));
    }

    Change done(Status status, @Nullable Explanation explanation, @Nullable Wait wait, @Nullable Instant dueAt) {
        RequestState shown = before.changedTo(
                status,
                groups,
                booking().map(JobResult.Booked::groups).orElse(null),
                explanation,
                wait,
                expectedAt(),
                renewals.keepUntil(),
                now);
        var events = new ArrayList<Event>(shown.version() == before.version() ? List.of() : List.of(shown));
        events.addAll(jobsIssued);
        return new Change(
                new Life(
                        shown,
                        history,
                        phase,
                        ending.status(),
                        credential,
                        lockedOutAt,
                        jobs,
                        running,
                        seeking.shortfall(),
                        List.copyOf(leaving),
                        repairs.storedWith(renewals.storedWith(stored)),
                        obeyed,
                        dueAt,
                        ending.notice(),
                        seeking.turns()),
                events);
    }
}
