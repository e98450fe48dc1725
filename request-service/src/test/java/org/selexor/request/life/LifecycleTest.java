package org.selexor.request.life;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.selexor.model.Event;
import org.selexor.model.Json;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.Group;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.Status;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Command;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobId;
import org.selexor.model.work.JobResult;

class LifecycleTest {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");
    private static final SealedCredential ALICE = new SealedCredential("alice", "sealed");
    private static final RequestSpec TWO =
            new RequestSpec(List.of(new GroupSpec("0", 2, List.of(), false)), RequestSpec.Mode.PARTIAL, false, null);
    private static final Explanation BUSY = Explanation.of(Explanation.Reason.BUSY, "Taken.");
    private static final Command CANCEL = new Command.Cancel("r", ALICE);

    private Life life =
            Lifecycle.accept(new Command.Submit("r", ALICE, TWO, NOW)).life();

    private static JobId job(int number) {
        return new JobId("alice", "r", number);
    }

    private static VesselHandle handle(String node) {
        return new VesselHandle(node, "v4");
    }

    private static List<Group> holding(String... nodes) {
        return List.of(new Group(
                "0",
                2,
                Stream.of(nodes)
                        .map(node -> new VesselDetails(
                                node,
                                handle(node),
                                node,
                                "v4",
                                null,
                                null,
                                null,
                                null,
                                null,
                                null,
                                "home",
                                null,
                                Map.of(),
                                null,
                                NOW.plusSeconds(60)))
                        .toList()));
    }

    /** Delivers a message twice, through the stored form, and gives the jobs that it issued. */
    private List<Event> deliver(Event message) {
        Change first = apply(message);
        life = Json.read(Json.write(first.life()), Life.class);
        assertThat(apply(message)).as("the second delivery").isEqualTo(new Change(first.life(), List.of()));
        return first.events().stream().filter(Job.class::isInstance).toList();
    }

    private Change apply(Event message) {
        return message instanceof Command command
                ? Lifecycle.on(life, command, NOW)
                : Lifecycle.on(life, (JobResult) message, NOW);
    }

    @Test
    void goesFromAcceptedToReleasedAndForgetsTheCredential() {
        deliver(new JobResult.Progress(job(1), 1, holding()));
        assertThat(life.shown().status()).isEqualTo(Status.WORKING);
        deliver(new JobResult.Acquired(job(1), holding("a", "b"), null, List.of()));
        assertThat(life.shown().status()).isEqualTo(Status.FULFILLED);

        assertThat(deliver(new Command.Release("r", ALICE, List.of(handle("a"), handle("other")))))
                .containsExactly(new Job.Release(job(2), ALICE, List.of(handle("a"))));
        assertThat(deliver(CANCEL)).containsExactly(new Job.Release(job(3), ALICE, List.of(handle("b"))));
        deliver(new JobResult.Released(job(2), null));
        assertThat(life.shown().groups()).isEqualTo(holding("b"));
        deliver(new JobResult.Released(job(3), null));

        assertThat(life.shown().status()).isEqualTo(Status.RELEASED);
        assertThat(life.shown().version()).isEqualTo(5);
        assertThat(life.credential()).isNull();
    }

    @Test
    void aShortfallIsPartialWithSomeVesselsAndFailedWithNone() {
        assertThat(apply(new JobResult.Acquired(job(1), holding("a"), BUSY, List.of()))
                        .life()
                        .shown()
                        .status())
                .isEqualTo(Status.PARTIAL);
        deliver(new JobResult.Acquired(job(1), holding(), BUSY, List.of()));

        assertThat(life.shown().status()).isEqualTo(Status.FAILED);
        assertThat(life.shown().explanation()).isEqualTo(BUSY);
    }

    @Test
    void cancellingWhileAcquiringReleasesWhatTheJobGets() {
        assertThat(deliver(CANCEL)).containsExactly(new Job.Abort(job(1), ALICE));
        assertThat(deliver(new JobResult.Acquired(job(1), holding("a"), BUSY, List.of())))
                .containsExactly(new Job.Release(job(2), ALICE, List.of(handle("a"))));
        deliver(new JobResult.Released(job(2), null));

        assertThat(life.shown().status()).isEqualTo(Status.CANCELLED);
    }

    @Test
    void lateProgressChangesNothing() {
        deliver(new JobResult.Progress(job(1), 2, holding("a")));
        assertThat(apply(new JobResult.Progress(job(1), 1, holding())).events()).isEmpty();
        deliver(new JobResult.Acquired(job(1), holding("a", "b"), null, List.of()));
        assertThat(apply(new JobResult.Progress(job(1), 3, holding("a"))).events())
                .isEmpty();
    }

    @Test
    void aFailedReleaseKeepsTheVesselsAndCanBeTriedAgain() {
        deliver(new JobResult.Acquired(job(1), holding("a", "b"), null, List.of()));
        deliver(CANCEL);
        deliver(new JobResult.Released(job(2), BUSY));

        assertThat(life.shown().groups()).isEqualTo(holding("a", "b"));
        assertThat(deliver(CANCEL)).hasSize(1);
    }

    @Test
    void vesselsThatAJobCouldNotGiveBackAreReleasedWithTheNextCredential() {
        deliver(new JobResult.Acquired(job(1), holding("a"), BUSY, List.of(handle("a"), handle("maybe"))));
        assertThat(life.shown().status()).isEqualTo(Status.DEGRADED);

        var newKey = new SealedCredential("alice", "new");
        assertThat(deliver(new Command.Cancel("r", newKey)))
                .containsExactly(new Job.Release(job(2), newKey, List.of(handle("a"), handle("maybe"))));
        deliver(new JobResult.Released(job(2), null));
        assertThat(life.shown().status()).isEqualTo(Status.RELEASED);
    }

    @Test
    void aCancelledRequestWhoseReleaseIsRefusedDoesNotStayWorking() {
        deliver(CANCEL);
        deliver(new JobResult.Acquired(job(1), holding("a"), BUSY, List.of()));
        deliver(new JobResult.Released(job(2), Explanation.of(Explanation.Reason.LOGIN_REFUSED, "Refused.")));
        assertThat(life.shown().status()).isEqualTo(Status.DEGRADED);

        deliver(CANCEL);
        deliver(new JobResult.Released(job(3), null));
        assertThat(life.shown().status()).isEqualTo(Status.CANCELLED);
        assertThat(life.shown().explanation()).isNull();
    }

    @Test
    void anotherUsersCommandIsIgnored() {
        deliver(new JobResult.Acquired(job(1), holding("a", "b"), null, List.of()));
        assertThat(deliver(new Command.Cancel("r", new SealedCredential("bob", "sealed"))))
                .isEmpty();
    }

    @Test
    void expiresWithItsLeases() {
        deliver(new JobResult.Acquired(job(1), holding("a", "b"), null, List.of()));

        assertThat(Lifecycle.onTime(life, NOW.plusSeconds(59)).events()).isEmpty();
        assertThat(Lifecycle.onTime(life, NOW.plusSeconds(60)).life().shown().status())
                .isEqualTo(Status.EXPIRED);
    }
}
