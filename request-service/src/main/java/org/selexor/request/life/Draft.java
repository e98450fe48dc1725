package org.selexor.request.life;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Event;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.Group;
import org.selexor.model.request.HistoryEntry;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;
import org.selexor.model.request.Wait;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobId;
import org.selexor.model.work.Unfit;

/** A {@link Life} being changed. The fields are those of {@link Life} and {@link Upkeep}. */
final class Draft {
    static final int MAX_HISTORY = 200;
    private static final Duration ANY_TIME = Duration.ofSeconds(1);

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
    Status ending;

    @Nullable
    SealedCredential credential;

    @Nullable
    Instant lockedOutAt;

    @Nullable
    Running running;

    @Nullable
    Explanation shortfall;

    @Nullable
    Instant keepUntil;

    @Nullable
    Explanation notice;

    final List<Integer> wanted;
    List<Unfit> unfit;
    Instant checkAt;
    Instant renewAt;
    Instant repairAt;
    boolean renewAsked;
    boolean renewalUnconfirmed;
    boolean recheck;
    int failedRepairs;

    @Nullable
    Explanation loss;

    @Nullable
    Explanation notRenewed;

    Draft(Life life, Policy policy, Instant now) {
        this.policy = policy;
        this.now = now;
        before = life.shown();
        history = new ArrayList<>(life.history());
        jobs = life.jobs();
        phase = life.phase();
        groups = before.groups();
        leaving = new LinkedHashSet<>(life.leaving());
        obeyed = new ArrayList<>(life.obeyed());
        ending = life.ending();
        credential = life.credential();
        lockedOutAt = life.lockedOutAt();
        running = life.running();
        shortfall = life.shortfall();
        keepUntil = before.keepUntil();
        notice = life.notice();
        Upkeep upkeep = life.upkeep();
        wanted = new ArrayList<>(upkeep.wanted());
        unfit = upkeep.unfit();
        checkAt = upkeep.checkAt();
        renewAt = upkeep.renewAt();
        repairAt = upkeep.repairAt();
        renewAsked = upkeep.renewAsked();
        renewalUnconfirmed = upkeep.renewalUnconfirmed();
        failedRepairs = upkeep.failedRepairs();
        loss = upkeep.loss();
        notRenewed = upkeep.notRenewed();
        recheck = upkeep.recheck();
    }

    /** Whether it has an end of its own, from {@code keepFor} or an extension. */
    boolean isKept() {
        return before.request().keepFor() != null || keepUntil != null;
    }

    boolean hasHeartbeats() {
        return before.request().heartbeat() != null;
    }

    boolean isRenewed() {
        return isKept() || hasHeartbeats();
    }

    /** The client that sends heartbeats is using these very vessels, so others would be of no use to it. */
    boolean isRepaired() {
        return isKept() && !hasHeartbeats();
    }

    /** Whether it needs the Clearinghouse for more than routine checks. */
    boolean hasWork() {
        return isRenewed() || phase == Phase.WAITING || renewAsked || !leaving.isEmpty();
    }

    /** What it holds, less what is on its way out. */
    List<Group> staying() {
        return Group.keeping(groups, vessel -> !leaving.contains(vessel.handle()));
    }

    /** How many more vessels it needs that will do. */
    int missing() {
        return wanted.stream().mapToInt(count -> count).sum()
                - Group.vesselsOf(staying()).size()
                + unfit.size();
    }

    Optional<Instant> firstExpiry() {
        return Group.vesselsOf(groups).stream()
                .map(vessel -> requireNonNull(vessel.expiresAt()))
                .min(Comparator.naturalOrder());
    }

    /** The request with the counts that are wanted now. It has {@code keepFor} if its vessels are to be judged and replaced. */
    RequestSpec wantedRequest() {
        RequestSpec request = before.request();
        return request.withMode(RequestSpec.Mode.ALL_OR_NOTHING)
                .withKeepFor(isRepaired() ? requireNonNullElse(request.keepFor(), ANY_TIME) : null)
                .withGroups(IntStream.range(0, wanted.size())
                        .mapToObj(g -> request.groups().get(g).withCount(wanted.get(g)))
                        .toList());
    }

    void issue(BiFunction<JobId, SealedCredential, Job> make) {
        Job job = make.apply(new JobId(before.user(), before.id(), ++jobs), requireNonNull(credential));
        running = new Running(job, 0, false, now, null);
        jobsIssued.add(job);
    }

    void abortAcquiring() {
        if (running != null && running.job() instanceof Job.Acquire job && !running.aborted()) {
            running = running.abort();
            jobsIssued.add(new Job.Abort(job.id(), job.credential()));
        }
    }

    /** The first decision stands. */
    void end(Status status) {
        if (phase != Phase.ENDING) {
            phase = Phase.ENDING;
            ending = status;
            abortAcquiring();
        }
    }

    /** Ends it against its owner's will. Vessels that a client is using are kept until it lets go, or its heartbeat is overdue. */
    void giveNotice(String why) {
        if (phase == Phase.ENDING || notice != null) {
            return;
        }
        notice = Explanation.of(Explanation.Reason.VESSEL_LOST, why);
        note(HistoryEntry.Kind.RELEASING, why);
        if (phase != Phase.HOLDING || !hasHeartbeats()) {
            giveUp();
        }
    }

    void giveUp() {
        end(phase == Phase.HOLDING ? Status.RELEASED : Status.CANCELLED);
    }

    /** A full history keeps its beginning, and loses the oldest of the rest. */
    void note(HistoryEntry.Kind kind, String message) {
        if (history.size() == MAX_HISTORY) {
            history.remove(MAX_HISTORY / 10);
        }
        history.add(new HistoryEntry(now, kind, message));
    }

    Change done(Status status, @Nullable Explanation explanation, @Nullable Wait wait, @Nullable Instant dueAt) {
        RequestState shown = before.changedTo(status, groups, explanation, wait, keepUntil, now);
        var events = new ArrayList<Event>(shown.version() == before.version() ? List.of() : List.of(shown));
        events.addAll(jobsIssued);
        var upkeep = new Upkeep(
                wanted,
                unfit,
                checkAt,
                renewAt,
                repairAt,
                renewAsked,
                renewalUnconfirmed,
                failedRepairs,
                loss,
                notRenewed,
                recheck);
        return new Change(
                new Life(
                        shown,
                        history,
                        phase,
                        ending,
                        credential,
                        lockedOutAt,
                        jobs,
                        running,
                        shortfall,
                        List.copyOf(leaving),
                        upkeep,
                        obeyed,
                        dueAt,
                        notice),
                events);
    }
}
