package org.selexor.request.life;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.request.Group;
import org.selexor.model.request.HistoryEntry;
import org.selexor.model.request.HistoryEntry.Kind;
import org.selexor.model.request.RequestState;
import org.selexor.model.work.Command;
import org.selexor.model.work.JobResult;

/**
 * The life of a request as pure functions. A message only changes what is known or wanted; the {@link RequestReconciler} then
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
        var upkeep = new MaintenanceState(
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
        return change(life, now, next -> next.ending.onOverdueHeartbeat());
    }

    private Change change(Life life, Instant now, Consumer<RequestDraft> news) {
        if (life.shown().status().ended()) {
            return new Change(life, List.of());
        }
        var next = new RequestDraft(life, policy, now);
        news.accept(next);
        return RequestReconciler.proceed(next);
    }

    /**
     * Keeps the newer credential. On a tie the offered one wins, since it is the same API key and may be sealed with a
     * newer sealing key.
     */
    private static void logIn(RequestDraft next, SealedCredential offered) {
        int age = offered.checkedAt().compareTo(requireNonNull(next.credential).checkedAt());
        if (age >= 0) {
            next.credential = offered;
        }
        if (age > 0 && next.lockedOutAt != null) {
            next.lockedOutAt = null;
            next.renewals.checkNow();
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

    private static void obey(RequestDraft next, Command.OnRequest command) {
        if (command instanceof Command.Cancel && next.phase != Phase.ENDING) {
            next.note(
                    Kind.RELEASING,
                    next.phase == Phase.HOLDING ? "You asked to release everything." : "You cancelled it.");
            next.ending.giveUp();
        } else if (command instanceof Command.Release release && next.phase == Phase.HOLDING) {
            next.repairs.release(release);
        } else if (command instanceof Command.Renew && next.phase == Phase.HOLDING) {
            next.renewals.ask();
            next.repairs.beginAnew();
        } else if (command instanceof Command.Extend extend && next.phase == Phase.HOLDING) {
            next.renewals.extend(extend.until());
        } else if (command instanceof Command.End end) {
            next.ending.giveNotice("The operator " + end.operator() + " ended it: " + end.reason());
        } else if (command instanceof Command.Recheck) {
            next.renewals.checkAgain();
        }
    }
}
