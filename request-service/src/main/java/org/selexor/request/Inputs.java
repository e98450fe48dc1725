package org.selexor.request;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;
import org.selexor.messaging.Envelope;
import org.selexor.messaging.Traces;
import org.selexor.model.vessel.NodeState;
import org.selexor.model.vessel.VesselState;
import org.selexor.model.work.Command;
import org.selexor.model.work.JobResult;
import org.selexor.request.life.Change;
import org.selexor.request.life.Life;
import org.selexor.request.life.Lifecycle;
import org.selexor.request.store.RequestStore;
import org.selexor.request.store.WaitingRoom;

/** All that moves a request on: the user's commands, the results of jobs, the catalog, and time. */
@ApplicationScoped
class Inputs {
    private static final int DUE_AT_ONCE = 4;

    private final Lifecycle lifecycle;
    private final RequestStore store;
    private final WaitingRoom waitingRoom;

    Inputs(Lifecycle lifecycle, RequestStore store, WaitingRoom waitingRoom) {
        this.lifecycle = lifecycle;
        this.store = store;
        this.waitingRoom = waitingRoom;
    }

    @Incoming("commands")
    Uni<Void> onCommand(String json) {
        Envelope.Opened<Command> event = Envelope.openTraced(json, Command.class);
        return Traces.span("obey command", event.traceparent(), () -> obey(event.data()));
    }

    private Uni<Void> obey(Command command) {
        Function<Life, Change> obey = life -> lifecycle.on(life, command, Instant.now());
        if (command instanceof Command.Submit submit) {
            return store.create(lifecycle.accept(submit, Instant.now()));
        }
        return command instanceof Command.OnRequest order
                ? store.change(order.requestId(), obey)
                : store.changeOpen(command.credential().user(), obey);
    }

    @Incoming("results")
    Uni<Void> onResult(String json) {
        Envelope.Opened<JobResult> event = Envelope.openTraced(json, JobResult.class);
        JobResult result = event.data();
        return Traces.span(
                        "apply result",
                        event.traceparent(),
                        () -> store.change(result.job().request(), life -> lifecycle.on(life, result, Instant.now())))
                .call(() -> waitingRoom.afterResult(result));
    }

    @Incoming("vessels")
    Uni<Void> onCatalog(ConsumerRecords<String, String> records) {
        if (StreamSupport.stream(records.spliterator(), false)
                .map(ConsumerRecord::value)
                .anyMatch(Inputs::hasAFreeVessel)) {
            waitingRoom.catalogChanged();
        }
        return Uni.createFrom().voidItem();
    }

    private static boolean hasAFreeVessel(@Nullable String json) {
        return json != null
                && Envelope.open(json, NodeState.class).vessels().stream()
                        .anyMatch(vessel -> vessel.state() == VesselState.FREE);
    }

    @Scheduled(
            every = "1s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> onTime() {
        return store.due(Instant.now())
                .onItem()
                .transformToMulti(Multi.createFrom()::iterable)
                .onItem()
                .transformToUni(id -> store.change(id, life -> lifecycle.onTime(life, Instant.now())))
                .collectFailures()
                .merge(DUE_AT_ONCE)
                .onItem()
                .ignoreAsUni();
    }
}
