package org.selexor.request.life;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Digests;
import org.selexor.model.TimeFormats;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Explanation.Reason;
import org.selexor.model.request.Group;
import org.selexor.model.request.HistoryEntry.Kind;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobResult;

/** The part of a {@link RequestDraft} that checks and renews the leases, until the request's own end. */
final class Renewals {
    /** The Clearinghouse gives whole seconds left, so two readings of one expiry differ a little. */
    static final Duration SLACK = Duration.ofSeconds(2);

    private static final Duration AFTER_NO_ANSWER = Duration.ofSeconds(5);
    private static final Explanation NOT_EXTENDED =
            Explanation.of(Reason.NOT_RENEWED, "The Clearinghouse took the renewal, but did not extend every lease.");

    private final RequestDraft next;
    private @Nullable Instant keepUntil;
    private Instant checkAt;
    private Instant renewAt;
    private boolean renewAsked;
    private boolean renewalUnconfirmed;
    private boolean recheck;
    private @Nullable Explanation notRenewed;

    Renewals(RequestDraft next, Life life) {
        this.next = next;
        keepUntil = life.shown().keepUntil();
        MaintenanceState upkeep = life.upkeep();
        checkAt = upkeep.checkAt();
        renewAt = upkeep.renewAt();
        renewAsked = upkeep.renewAsked();
        renewalUnconfirmed = upkeep.renewalUnconfirmed();
        recheck = upkeep.recheck();
        notRenewed = upkeep.notRenewed();
    }

    /** Returns the stored form, taking the repair fields from {@code others}. */
    MaintenanceState storedWith(MaintenanceState others) {
        return new MaintenanceState(
                others.wanted(),
                others.unfit(),
                checkAt,
                renewAt,
                others.repairAt(),
                renewAsked,
                renewalUnconfirmed,
                others.failedRepairs(),
                others.loss(),
                notRenewed,
                recheck);
    }

    @Nullable
    Instant keepUntil() {
        return keepUntil;
    }

    boolean isAsked() {
        return renewAsked;
    }

    /** Whether leases may be longer than they are shown. */
    boolean isUnconfirmed() {
        return renewalUnconfirmed;
    }

    Optional<Explanation> trouble() {
        return Optional.ofNullable(notRenewed);
    }

    void begin(@Nullable Instant grantedUntil) {
        keepUntil = Optional.ofNullable(next.before.request().keepFor())
                .map(time -> requireNonNullElse(grantedUntil, next.now.plus(time)))
                .orElse(null);
        afterAdding(true);
    }

    void afterAdding(boolean allAreNew) {
        renewAt = allAreNew ? halfway() : Collections.min(List.of(renewAt, halfway()));
        scheduleCheck();
    }

    void ask() {
        renewAsked = true;
    }

    void checkNow() {
        checkAt = next.now;
    }

    /** Schedules a check now. If a job is running, the check follows it, since that job may have missed the change. */
    void checkAgain() {
        checkNow();
        recheck = next.running != null;
    }

    Instant dueAt() {
        return nextRenewal().filter(checkAt::isAfter).orElse(checkAt);
    }

    /** Issues a check, with a renewal if one is due or asked for. Returns whether it issued one. */
    boolean issueIfDue() {
        boolean renew = renewAsked || next.hasCome(nextRenewal().orElse(null));
        if (!renew && !recheck && !next.hasCome(checkAt)) {
            return false;
        }
        Instant dueAt = recheck ? null : checkAt;
        renewAsked = false;
        recheck = false;
        next.issue((id, credential) ->
                new Job.Check(id, credential, next.repairs.wantedRequest(), next.groups, renew, dueAt, keepUntil));
        return true;
    }

    void checked(Job.Check job, JobResult.Checked result) {
        List<Group> confirmed = result.groups();
        if (confirmed == null) {
            renewalUnconfirmed |= result.renewSent();
            renewAsked |= Results.refusedLogin(next, job, result.failure()) && job.renew();
            checkAt = beat(Collections.min(List.of(AFTER_NO_ANSWER, next.policy.checkEvery())));
            if (job.renew()) {
                renewAt = checkAt;
                renewalFailed(requireNonNull(result.failure()));
            }
            return;
        }
        Optional<Instant> expiryBefore = next.firstExpiry();
        renewalUnconfirmed = false;
        next.repairs.reconcile(confirmed, result.lost());
        if (!next.hasHeartbeats()) {
            next.repairs.judge(result.unfit());
        } else if (!result.unfit().isEmpty()) {
            next.ending.giveNotice(result.unfit().get(0).why());
        }
        boolean extended = next.firstExpiry()
                .filter(first -> expiryBefore
                        .filter(before -> first.isAfter(before.plus(SLACK)))
                        .isPresent())
                .isPresent();
        if (job.renew() || extended) {
            renewAt = halfway();
        }
        if (extended || Group.vesselsOf(next.groups).isEmpty()) {
            notRenewed = null;
        }
        // Leases that are fresh from one renewal cannot be made longer by the next.
        Instant renewableTo = result.renewableTo();
        boolean inVain = job.renew()
                && !extended
                && renewableTo != null
                && next.firstExpiry()
                        .filter(first -> first.isBefore(renewableTo))
                        .isPresent();
        if (inVain) {
            renewAt = Collections.min(List.of(renewAt, next.now.plus(next.policy.checkEvery())));
            renewalFailed(requireNonNullElse(result.failure(), NOT_EXTENDED));
        } else if (job.renew()) {
            notRenewed = null;
            next.firstExpiry()
                    .ifPresent(until -> next.note(
                            Kind.RENEWED,
                            "Renewed. The leases are confirmed until "
                                    + TimeFormats.inWords(
                                            until, next.before.request().timeZone()) + "."));
        }
        scheduleCheck();
    }

    /**
     * Records a failed renewal, which degrades only a request that is renewed automatically. A refused login is
     * reported separately.
     */
    private void renewalFailed(Explanation why) {
        if (why.reason() != Reason.LOGIN_REFUSED && notRenewed == null) {
            next.note(Kind.RENEWAL_FAILED, why.message());
            notRenewed = next.isRenewed() ? Explanation.of(Reason.NOT_RENEWED, why.message()) : null;
        }
    }

    private void scheduleCheck() {
        Instant usual = beat(next.policy.checkEvery());
        checkAt = next.firstExpiry()
                .map(expiry -> Collections.max(List.of(expiry, next.now)).plusSeconds(1))
                .filter(usual::isAfter)
                .orElse(usual);
    }

    /**
     * A time about one period from now, at a fixed offset for each user. So one user's checks coincide and can share a
     * call to the Clearinghouse, while different users' checks are spread out.
     */
    private Instant beat(Duration period) {
        long millis = Math.max(1, period.toMillis());
        long earliest = next.now.toEpochMilli() + (millis + 1) / 2;
        long offset = Long.parseLong(Digests.hex(12, next.before.user()), 16);
        return Instant.ofEpochMilli(earliest + Math.floorMod(offset - earliest, millis));
    }

    private Instant halfway() {
        Duration left = Duration.between(next.now, next.firstExpiry().orElse(next.now));
        return next.now.plus(Collections.max(List.of(left.dividedBy(2), Duration.ofSeconds(1))));
    }

    private Optional<Instant> nextRenewal() {
        Instant end = keepUntil;
        return next.firstExpiry()
                .filter(expiry ->
                        next.ending.notice() == null && (end == null ? next.hasHeartbeats() : expiry.isBefore(end)))
                .map(expiry -> renewAt);
    }

    void extend(Instant until) {
        if (next.ending.notice() == null && (keepUntil == null || until.isAfter(keepUntil))) {
            keepUntil = until;
            checkAgain();
            next.note(
                    Kind.RENEWED,
                    "You extended it until "
                            + TimeFormats.inWords(until, next.before.request().timeZone()) + ".");
        }
    }
}
