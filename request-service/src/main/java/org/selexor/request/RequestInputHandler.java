package org.selexor.request;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.selexor.messaging.Inbox;
import org.selexor.messaging.Sequentially;
import org.selexor.model.work.Command;
import org.selexor.model.work.JobResult;
import org.selexor.request.life.Lifecycle;
import org.selexor.request.store.Edit;
import org.selexor.request.store.RequestStore;

/** Applies every input that changes a request: users' commands, job results and timers. */
@ApplicationScoped
class RequestInputHandler {
    private static final int DUE_AT_ONCE = 4;

    private final Inbox inbox;
    private final Lifecycle lifecycle;
    private final RequestStore store;

    RequestInputHandler(Inbox inbox, Lifecycle lifecycle, RequestStore store) {
        this.inbox = inbox;
        this.lifecycle = lifecycle;
        this.store = store;
    }

    @Incoming("commands")
    Uni<Void> onCommands(ConsumerRecords<String, String> records) {
        return inbox.handle(
                "obey command",
                records,
                Command.class,
                commands -> Sequentially.each(CommandBatches.of(commands), this::obey));
    }

    private Uni<Void> obey(List<Command> commands) {
        var edits = new ArrayList<Edit>();
        var logins = new ArrayList<Command>();
        for (Command command : commands) {
            if (command instanceof Command.Submit submit) {
                edits.add(Edit.creating(lifecycle.accept(submit, Instant.now())));
            } else if (command instanceof Command.OnRequest order) {
                edits.add(obeying(order.requestId(), order));
            } else {
                logins.add(command);
            }
        }
        return store.apply(edits)
                .chain(() -> Sequentially.each(
                        logins,
                        login -> store.open(login.user())
                                .chain(ids -> store.apply(ids.stream()
                                        .map(id -> obeying(id, login))
                                        .toList()))));
    }

    private Edit obeying(String id, Command command) {
        return Edit.of(id, life -> lifecycle.on(life, command, Instant.now()));
    }

    @Incoming("results")
    Uni<Void> onResults(ConsumerRecords<String, String> records) {
        return inbox.handle(
                "apply result",
                records,
                JobResult.class,
                results -> store.apply(results.stream()
                        .map(result ->
                                Edit.of(result.job().request(), life -> lifecycle.on(life, result, Instant.now())))
                        .toList()));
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
                .transformToUni(id -> store.apply(List.of(Edit.of(id, life -> lifecycle.onTime(life, Instant.now())))))
                .collectFailures()
                .merge(DUE_AT_ONCE)
                .onItem()
                .ignoreAsUni();
    }
}
