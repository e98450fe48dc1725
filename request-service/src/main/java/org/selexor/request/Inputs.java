package org.selexor.request;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.selexor.messaging.Envelope;
import org.selexor.model.work.Command;
import org.selexor.model.work.JobResult;
import org.selexor.request.life.Lifecycle;
import org.selexor.request.store.RequestStore;

/** All that moves a request on: the user's commands, the results of jobs, and time. */
@ApplicationScoped
class Inputs {
    private final RequestStore store;

    Inputs(RequestStore store) {
        this.store = store;
    }

    @Incoming("commands")
    Uni<Void> onCommand(String json) {
        Command command = Envelope.open(json, Command.class);
        return command instanceof Command.Submit submit
                ? store.create(Lifecycle.accept(submit))
                : store.change(command.requestId(), life -> Lifecycle.on(life, command, Instant.now()));
    }

    @Incoming("results")
    Uni<Void> onResult(String json) {
        JobResult result = Envelope.open(json, JobResult.class);
        return store.change(result.job().request(), life -> Lifecycle.on(life, result, Instant.now()));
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
                .transformToUniAndConcatenate(id -> store.change(id, life -> Lifecycle.onTime(life, Instant.now())))
                .onItem()
                .ignoreAsUni();
    }
}
