package org.selexor.messaging;

import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Event;

/**
 * Passes polled records to a service in batches, so that a busy service commits less often. A record that is known to
 * be bad goes alone to the dead-letter topic. After any other failure, the batch is retried until it succeeds.
 */
@ApplicationScoped
public class Inbox {
    /** What plain code throws for input that it cannot take, and the database for data that it refuses. */
    private static final List<Class<? extends RuntimeException>> BAD_INPUT = List.of(
            IllegalArgumentException.class,
            NullPointerException.class,
            ClassCastException.class,
            IndexOutOfBoundsException.class,
            NoSuchElementException.class,
            ArithmeticException.class,
            DateTimeException.class);

    private record ParsedRecord<T>(ConsumerRecord<String, String> record, Envelope.Opened<T> event) {}

    private final BiFunction<ConsumerRecord<String, String>, Throwable, Uni<Void>> deadLetters;

    @Inject
    Inbox(Publisher publisher) {
        this(publisher::sendDeadLetter);
    }

    Inbox(BiFunction<ConsumerRecord<String, String>, Throwable, Uni<Void>> deadLetters) {
        this.deadLetters = deadLetters;
    }

    /**
     * A batch keeps the order of its records, and belongs to one trace.
     *
     * @param span what the work is called in a trace
     * @param work must be idempotent: after a failure, it is given each record of the batch again
     */
    public <T extends Event> Uni<Void> handle(
            String span,
            Iterable<ConsumerRecord<String, String>> records,
            Class<T> type,
            Function<List<T>, Uni<Void>> work) {
        var unreadable = new ArrayList<Uni<Void>>();
        var batches = new ArrayDeque<List<ParsedRecord<T>>>();
        for (ConsumerRecord<String, String> record : records) {
            try {
                var letter = new ParsedRecord<>(record, Envelope.openTraced(record.value(), type));
                if (batches.isEmpty() || !Objects.equals(traceOf(batches.getLast()), letter.event.traceparent())) {
                    batches.add(new ArrayList<>());
                }
                batches.getLast().add(letter);
            } catch (IllegalArgumentException failure) {
                unreadable.add(bury(record, failure));
            }
        }
        return Sequentially.each(unreadable, burial -> burial)
                .chain(() -> Sequentially.each(batches, batch -> attempt(span, batch, work)));
    }

    private static <T> @Nullable String traceOf(List<ParsedRecord<T>> batch) {
        return batch.get(0).event.traceparent();
    }

    private <T> Uni<Void> attempt(String span, List<ParsedRecord<T>> batch, Function<List<T>, Uni<Void>> work) {
        List<T> events = batch.stream().map(letter -> letter.event.data()).toList();
        Uni<Void> once = Uni.createFrom().deferred(() -> Traces.span(span, traceOf(batch), () -> work.apply(events)));
        return once.onFailure(Inbox::mayPass)
                .recoverWithUni(() -> once.onFailure(Inbox::mayPass)
                        .invoke(failure -> Log.warnf("A message is waiting to be handled: %s", failure))
                        .onFailure(Inbox::mayPass)
                        .retry()
                        .withBackOff(Duration.ofMillis(200), Duration.ofSeconds(3))
                        .indefinitely())
                .onFailure()
                .recoverWithUni(failure -> batch.size() == 1
                        ? bury(batch.get(0).record, failure)
                        : Sequentially.each(batch, letter -> attempt(span, List.of(letter), work)));
    }

    private static boolean mayPass(Throwable failure) {
        return BAD_INPUT.stream().noneMatch(kind -> kind.isInstance(failure));
    }

    /**
     * Sends a record to the dead-letter topic, retrying until Kafka has it. Never fails, since the rest of the poll
     * would be acknowledged unhandled.
     */
    private Uni<Void> bury(ConsumerRecord<String, String> record, Throwable why) {
        Log.errorf(
                why,
                "Record %d of %s-%d goes to the dead letters",
                record.offset(),
                record.topic(),
                record.partition());
        return Uni.createFrom()
                .deferred(() -> deadLetters.apply(record, why))
                .onFailure()
                .invoke(failure -> Log.warnf("A dead letter is waiting for Kafka: %s", failure.getMessage()))
                .onFailure()
                .retry()
                .withBackOff(Duration.ofSeconds(1), Duration.ofSeconds(3))
                .indefinitely();
    }
}
