package org.selexor.gateway.operator;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.selexor.gateway.relay.ServiceClient;
import org.selexor.gateway.relay.ServiceClients;
import org.selexor.model.Json;
import org.selexor.model.account.OperatorAction;

/** Records what operators do. An action is noted before it begins, so none is ever done unrecorded. */
@ApplicationScoped
public class Audit {
    private static final int MAX_LENGTH = 1_000;

    private final ServiceClient acquisition;

    Audit(ServiceClients services) {
        this.acquisition = services.acquisition();
    }

    public <T> Uni<T> recording(String operator, String action, Supplier<Uni<T>> work) {
        return recording(operator, action, work, answer -> "done");
    }

    public <T> Uni<T> recording(String operator, String action, Supplier<Uni<T>> work, Function<T, String> outcome) {
        String id = UUID.randomUUID().toString();
        Instant at = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        Function<String, Uni<String>> note = end -> acquisition.post(
                "/operator-actions",
                Json.write(new OperatorAction(id, at, operator, plain(action), plain(end)))
                        .getBytes(UTF_8));
        return note.apply("begun")
                .chain(() -> Uni.createFrom()
                        .deferred(work::get)
                        .onItemOrFailure()
                        .call((answer, failure) -> note.apply(
                                        failure == null ? outcome.apply(answer) : "failed: " + failure.getMessage())
                                .onFailure()
                                .recoverWithNull()));
    }

    private static String plain(String text) {
        return text.substring(0, Math.min(text.length(), MAX_LENGTH)).replaceAll("\\p{Cc}", " ");
    }
}
