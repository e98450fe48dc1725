package org.selexor.request.life;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.selexor.model.Event;
import org.selexor.model.Json;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Explanation.Reason;
import org.selexor.model.request.CheckedRequest;
import org.selexor.model.request.Group;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RequestSpec.Mode;
import org.selexor.model.request.Status;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Command;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobResult;
import org.selexor.model.work.Unfit;

/** One request of two vessels, with a clock and short ways to send it messages. */
abstract class LifeRig {
    static final Instant START = Instant.parse("2030-01-01T00:00:00Z");
    static final Duration LEASE = Duration.ofHours(4);
    static final Duration DAY = Duration.ofDays(1);
    static final Explanation BUSY = Explanation.of(Reason.BUSY, "Taken.");
    static final Explanation CANCELLED = Explanation.of(Reason.CANCELLED, "Cancelled.");
    static final Explanation REFUSED = Explanation.of(Reason.LOGIN_REFUSED, "Refused.");

    final Lifecycle lifecycle = new Lifecycle(new Policy(Duration.ofMinutes(1), Duration.ofSeconds(10), 3));
    Instant now = START;
    SealedCredential alice = new SealedCredential("alice", "sealed", START);
    Duration heartbeat;
    Instant startAt;
    Life life;

    void submit(Mode mode, Duration waitFor, Duration keepFor) {
        var request = new RequestSpec(
                List.of(new GroupSpec("0", 2, List.of(), false)),
                mode,
                false,
                null,
                waitFor,
                keepFor,
                Map.of(),
                heartbeat,
                startAt,
                "Europe/Berlin");
        life = lifecycle
                .accept(new Command.Submit("r", alice, now, new CheckedRequest(request, "2 vessels")), now)
                .life();
    }

    void fulfil(Duration keepFor) {
        submit(Mode.ALL_OR_NOTHING, null, keepFor);
        acquired(null, "a", "b");
    }

    static VesselHandle handle(String node) {
        return new VesselHandle(node, "v4");
    }

    static List<Group> holding(Instant until, String... nodes) {
        return List.of(new Group(
                "0",
                2,
                Stream.of(nodes)
                        .map(node -> new VesselDetails(
                                node,
                                handle(node),
                                node,
                                "v4",
                                node,
                                null,
                                1224,
                                null,
                                null,
                                null,
                                null,
                                "home",
                                null,
                                Map.of(),
                                null,
                                null,
                                null,
                                null,
                                until))
                        .toList()));
    }

    static List<Group> holding(String... nodes) {
        return holding(START.plus(LEASE), nodes);
    }

    Job job() {
        return life.running() == null ? null : life.running().job();
    }

    Status status() {
        return life.shown().status();
    }

    /** Delivers a message twice, through the stored form, and gives the jobs that it issued. */
    List<Event> deliver(Event message) {
        Change first = apply(message);
        life = Json.read(Json.write(first.life()), Life.class);
        assertThat(apply(message)).as("the second delivery").isEqualTo(new Change(first.life(), List.of()));
        return first.events().stream().filter(Job.class::isInstance).toList();
    }

    Change apply(Event message) {
        return message instanceof Command command
                ? lifecycle.on(life, command, now)
                : lifecycle.on(life, (JobResult) message, now);
    }

    void acquired(Explanation shortfall, String... nodes) {
        deliver(new JobResult.Acquired(
                job().id(), ((Job.Acquire) job()).purpose(), holding(nodes), shortfall, List.of(), null));
    }

    void checked(List<Group> groups, Unfit... unfit) {
        var check = (Job.Check) job();
        Instant renewableTo = check.renew() ? now.plus(Duration.ofDays(7)).minusSeconds(60) : null;
        deliver(new JobResult.Checked(check.id(), groups, List.of(unfit), null, false, renewableTo, List.of()));
    }

    void released(String... nodes) {
        assertThat(((Job.Release) job()).handles())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(nodes).map(LifecycleTest::handle).toList());
        deliver(new JobResult.Released(job().id(), null));
    }

    void at(Instant time) {
        now = time;
        life = lifecycle.onTime(life, now).life();
    }

    Instant tick() {
        now = now.plusMillis(1);
        return now;
    }

    List<Event> cancel() {
        return deliver(new Command.Cancel("r", alice, tick()));
    }

    void logIn() {
        alice = new SealedCredential("alice", "new", tick());
        deliver(new Command.Login(alice));
    }
}
