package org.selexor.request.life;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Explanation.Reason;
import org.selexor.model.request.Group;
import org.selexor.model.request.HistoryEntry;
import org.selexor.model.request.HistoryEntry.Kind;
import org.selexor.model.request.Status;
import org.selexor.model.work.Command;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobResult;
import org.selexor.model.work.Unfit;

/** Checks, renewals and repairs. */
class MaintenanceStateTest extends LifeRig {
    @Test
    void expiresOnceTheClearinghouseSaysSo() {
        fulfil(null);
        at(START.plus(LEASE).plusSeconds(1));
        assertThat(((Job.Check) job()).renew()).isFalse();
        assertThat(status()).isEqualTo(Status.FULFILLED);

        checked(holding());

        assertThat(status()).isEqualTo(Status.EXPIRED);
        assertThat(life.shown().explanation()).isNull();
    }

    @Test
    void aKeptRequestIsRenewedHalfwayAndReleasedAtTheEnd() {
        fulfil(DAY);
        at(START.plus(LEASE.dividedBy(2)).minusSeconds(1));
        assertThat(((Job.Check) job()).renew()).isFalse();
        checked(holding("a", "b"));
        at(life.dueAt());
        assertThat(((Job.Check) job()).renew()).isTrue();
        checked(holding(now.plus(Duration.ofDays(7)), "a", "b"));

        at(START.plus(DAY));
        released("a", "b");

        assertThat(status()).isEqualTo(Status.RELEASED);
    }

    @Test
    void aRenewalThatChangedNothingIsNotCalledOneAndIsTriedAgain() {
        fulfil(DAY);
        at(START.plus(Duration.ofHours(2)));

        checked(holding("a", "b"));

        assertThat(life.history()).extracting(HistoryEntry::kind).endsWith(Kind.RENEWAL_FAILED);
        assertThat(life.shown().explanation().reason()).isEqualTo(Reason.NOT_RENEWED);
        at(life.dueAt());
        assertThat(((Job.Check) job()).renew()).isTrue();
        checked(holding(now.plus(Duration.ofDays(7)), "a", "b"));
        assertThat(status()).isEqualTo(Status.FULFILLED);
    }

    @Test
    void aRefusalOfAnOlderSealOfTheSameKeyLocksNothingOut() {
        fulfil(null);
        cancel();
        Job refused = job();
        deliver(new Command.Login(new SealedCredential("alice", "sealed anew", alice.checkedAt())));

        deliver(new JobResult.Released(refused.id(), REFUSED));

        assertThat(job().credential().sealedKey()).isEqualTo("sealed anew");
        assertThat(life.lockedOutAt()).isNull();
    }

    @Test
    void aRegeneratedKeyStopsRenewalUntilALoginWithALaterOne() {
        fulfil(DAY);
        SealedCredential old = alice;
        at(START.plus(Duration.ofHours(2)));
        deliver(new JobResult.Checked(job().id(), null, List.of(), REFUSED, false, null, List.of()));
        deliver(new Command.Login(old));
        assertThat(status()).isEqualTo(Status.DEGRADED);
        assertThat(life.shown().explanation().message()).contains("Log in with the current key");
        assertThat(job()).isNull();

        logIn();
        deliver(new Command.Login(old));

        assertThat(((Job.Check) job()).renew()).isTrue();
        assertThat(life.credential()).isEqualTo(alice);
        assertThat(status()).isEqualTo(Status.FULFILLED);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withNoLoginItEndsOnceItsTimeIsOverAndNothingCanBeHeld(boolean renewSent) {
        fulfil(DAY);
        at(START.plus(Duration.ofHours(2)));
        deliver(new JobResult.Checked(job().id(), null, List.of(), REFUSED, renewSent, null, List.of()));

        while (life.dueAt() != null) {
            assertThat(life.dueAt()).isAfter(now);
            at(life.dueAt());
        }

        assertThat(status()).isEqualTo(Status.RELEASED);
        assertThat(now)
                .isEqualTo(renewSent ? START.plus(Duration.ofHours(2)).plus(Duration.ofDays(7)) : START.plus(DAY));
        assertThat(life.credential()).isNull();
    }

    @Test
    void repairsBackOffAndStopUntilTheUserRenews() {
        fulfil(DAY);
        at(life.dueAt());
        checked(holding("a"));
        var pauses = new ArrayList<Duration>();
        for (int attempt = 0; attempt < 2; attempt++) {
            acquired(BUSY, "a");
            pauses.add(Duration.between(now, life.dueAt()));
            at(life.dueAt());
        }
        acquired(BUSY, "a");
        at(now.plus(Duration.ofHours(1)));
        checked(holding("a"));

        assertThat(pauses).containsExactly(Duration.ofSeconds(10), Duration.ofSeconds(20));
        assertThat(job()).isNull();
        assertThat(status()).isEqualTo(Status.DEGRADED);

        deliver(new Command.Renew("r", alice, tick()));
        checked(holding(now.plus(DAY), "a"));
        acquired(null, "a", "c");
        assertThat(status()).isEqualTo(Status.FULFILLED);
        assertThat(life.shown().explanation()).isNull();
    }

    @Test
    void aNodeThatComesBackNeedsNoReplacement() {
        fulfil(DAY);
        at(life.dueAt());
        checked(holding("a", "b"), new Unfit(handle("b"), "Dead."));
        assertThat(((Job.Acquire) job()).unfit()).containsExactly(handle("b"));
        acquired(BUSY, "a", "b");
        assertThat(status()).isEqualTo(Status.DEGRADED);

        at(now.plusSeconds(60));
        checked(holding("a", "b"));

        assertThat(status()).isEqualTo(Status.FULFILLED);
        assertThat(job()).isNull();
    }

    @Test
    void whatTheUserReleasesIsNeitherCountedNorReplaced() {
        fulfil(DAY);
        at(life.dueAt());
        checked(holding("a"));

        assertThat(deliver(new Command.Release("r", alice, tick(), List.of(), List.of(handle("a")))))
                .singleElement()
                .isInstanceOf(Job.Abort.class);
        acquired(Explanation.of(Reason.CANCELLED, "Cancelled."), "a");
        released("a");

        assertThat(((Job.Acquire) job()).request().vesselCount()).isOne();
        assertThat(Group.vesselsOf(((Job.Acquire) job()).held())).isEmpty();
    }

    @Test
    void aRequestThatIsNotKeptSaysWhatItLost() {
        fulfil(null);
        at(life.dueAt());

        checked(holding("a"));

        assertThat(status()).isEqualTo(Status.DEGRADED);
        assertThat(life.shown().explanation().message()).startsWith("The Clearinghouse no longer lists b as yours.");
        assertThat(job()).isNull();
    }
}
