package org.selexor.request.life;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.selexor.model.Durations;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.Group;
import org.selexor.model.request.HistoryEntry;
import org.selexor.model.request.HistoryEntry.Kind;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Command;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobResult;

/**
 * The life of a request as pure functions. A message only changes what is known or wanted; the {@link Agenda} then
 * decides what to do about it. Every message may arrive twice, and the second time changes nothing.
 */
public final class Lifecycle {
    private static final int MAX_OBEYED = 100;

    private final Policy policy;

    public Lifecycle(Policy policy) {
        this.policy = policy;
    }

    public Change accept(Command.Submit submit, Instant now) {
        RequestState shown =
                RequestState.accepted(submit.requestId(), submit.credential().user(), submit.request(), submit.at());
        var upkeep = new Upkeep(
                shown.groups().stream().map(Group::count).toList(),
                List.of(),
                now,
                now,
                now,
                false,
                false,
                0,
                null,
                null,
                false);
        var accepted = new HistoryEntry(submit.at(), Kind.ACCEPTED, "Accepted.");
        Change first = onTime(
                new Life(
                        shown,
                        List.of(accepted),
                        Phase.SEEKING,
                        null,
                        submit.credential(),
                        null,
                        0,
                        null,
                        null,
                        List.of(),
                        upkeep,
                        List.of(),
                        null,
                        null),
                now);
        return new Change(
                first.life(),
                Stream.concat(Stream.of(shown), first.events().stream()).toList());
    }

    public Change on(Life life, Command command, Instant now) {
        return change(life, now, next -> {
            if (command.user().equals(life.shown().user())) {
                if (command instanceof Command.OfOwner own) {
                    logIn(next, own.credential());
                }
                if (command instanceof Command.OnRequest order && isNew(next.obeyed, order.at())) {
                    obey(next, order);
                }
            }
        });
    }

    public Change on(Life life, JobResult result, Instant now) {
        return change(life, now, next -> Results.apply(next, result));
    }

    public Change onTime(Life life, Instant now) {
        return change(life, now, next -> {});
    }

    public Change onOverdueHeartbeat(Life life, Instant now) {
        return change(life, now, next -> {
            if (next.phase != Phase.ENDING) {
                String why = "No heartbeat came for "
                        + Durations.inWords(
                                requireNonNull(life.shown().request().heartbeat())) + ".";
                next.note(Kind.RELEASING, why);
                next.notice = requireNonNullElse(next.notice, Explanation.of(Explanation.Reason.VESSEL_LOST, why));
                next.giveUp();
            }
        });
    }

    /** The catalog has changed, and no older request is waiting to try. */
    public Change onTurn(Life life, Instant round, Instant now) {
        return change(life, now, next -> {
            if (life.awaitsATurn()) {
                Agenda.attempt(next, Job.Purpose.RETRY, round);
            }
        });
    }

    private Change change(Life life, Instant now, Consumer<Draft> news) {
        if (life.shown().status().ended()) {
            return new Change(life, List.of());
        }
        var next = new Draft(life, policy, now);
        news.accept(next);
        return Agenda.proceed(next);
    }

    /** One that is as recent is the same key, perhaps under a newer seal. */
    private static void logIn(Draft next, SealedCredential offered) {
        int age = offered.checkedAt().compareTo(requireNonNull(next.credential).checkedAt());
        if (age >= 0) {
            next.credential = offered;
        }
        if (age > 0 && next.lockedOutAt != null) {
            next.lockedOutAt = null;
            next.checkAt = next.now;
            next.note(Kind.RESUMED, "You logged in again, so work has resumed.");
        }
    }

    private static boolean isNew(List<Instant> obeyed, Instant at) {
        if (obeyed.contains(at) || (obeyed.size() == MAX_OBEYED && at.isBefore(obeyed.get(0)))) {
            return false;
        }
        if (obeyed.size() == MAX_OBEYED) {
            obeyed.remove(0);
        }
        return obeyed.add(at);
    }

    private static void obey(Draft next, Command.OnRequest command) {
        if (command instanceof Command.Cancel && next.phase != Phase.ENDING) {
            next.note(
                    Kind.RELEASING,
                    next.phase == Phase.HOLDING ? "You asked to release everything." : "You cancelled it.");
            next.giveUp();
        } else if (command instanceof Command.Release release && next.phase == Phase.HOLDING) {
            release(next, release);
        } else if (command instanceof Command.Renew && next.phase == Phase.HOLDING) {
            next.renewAsked = true;
            next.failedRepairs = 0;
            next.repairAt = next.now;
        } else if (command instanceof Command.Extend extend && next.phase == Phase.HOLDING) {
            extend(next, extend.until());
        } else if (command instanceof Command.End end) {
            next.giveNotice("The operator " + end.operator() + " ended it: " + end.reason());
        } else if (command instanceof Command.Recheck) {
            next.checkAt = next.now;
            next.recheck = next.running != null;
        }
    }

    private static void extend(Draft next, Instant until) {
        if (next.notice == null && (next.keepUntil == null || until.isAfter(next.keepUntil))) {
            next.keepUntil = until;
            next.checkAt = next.now;
            next.recheck = next.running != null;
            next.note(Kind.RENEWED, "You extended it until " + until.truncatedTo(ChronoUnit.SECONDS) + ".");
        }
    }

    /** What the user releases is not wanted any more, so it is not replaced. */
    private static void release(Draft next, Command.Release release) {
        Set<VesselHandle> named = Set.copyOf(release.vessels());
        for (int g = 0; g < next.groups.size(); g++) {
            Group group = next.groups.get(g);
            boolean whole = release.groups().contains(group.name());
            for (VesselDetails vessel : group.vessels()) {
                if ((whole || named.contains(vessel.handle())) && next.leaving.add(vessel.handle())) {
                    next.wanted.set(g, Math.max(0, next.wanted.get(g) - 1));
                }
            }
            if (whole) {
                next.wanted.set(g, 0);
            }
        }
        // A repair under way still counts on what is leaving.
        next.abortAcquiring();
        if (next.wanted.stream().allMatch(count -> count == 0)) {
            next.end(Status.RELEASED);
        }
    }
}
