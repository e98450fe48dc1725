package org.selexor.gateway.seattle;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.selexor.gateway.limit.Quotas;
import org.selexor.gateway.login.Login;
import org.selexor.gateway.login.Logins;
import org.selexor.gateway.request.Requests;
import org.selexor.http.HttpProblem;
import org.selexor.model.Json;
import org.selexor.model.account.ApiKey;
import org.selexor.model.account.Credential;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RequestState;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Command;
import org.selexor.seattle.serialize.Value;

/** The four actions of the original SeleXor's protocol, implemented with the current API's code. */
@ApplicationScoped
class OldActions {
    private final Logins logins;
    private final Requests requests;
    private final Quotas quotas;

    OldActions(Logins logins, Requests requests, Quotas quotas) {
        this.logins = logins;
        this.requests = requests;
        this.quotas = quotas;
    }

    Uni<Map<String, Object>> answer(OldValue message, String address) {
        OldValue argument = message.only();
        String action = argument.path();
        Uni<Object> data = switch (action) {
            case "check_available" ->
                as(
                        argument,
                        address,
                        this::account,
                        error -> Map.of("status", "error", "max_hosts", "?", "error", error));
            case "request" -> {
                RequestSpec request = OldRequests.read(argument.get("groups"));
                yield as(
                        argument.get("userdata"),
                        address,
                        user -> requests.submit(
                                        user.credential(), Json.write(request).getBytes(UTF_8), null)
                                .map(OldRequests::report),
                        error -> OldRequests.refusal(request, error));
            }
            case "query" ->
                as(
                        argument.get("userdata"),
                        address,
                        this::query,
                        error -> Map.of("status", "error", "groups", Map.of(), "error", error));
            case "release" ->
                as(
                        argument.get("userdata"),
                        address,
                        user -> release(user, argument.get("vessels")),
                        error -> Value.Sequence.tuple(new Value.Bool(false), OldValue.ascii(error)));
            default -> throw new BadInput("action", "must be check_available, request, query or release.");
        };
        return data.map(result -> Map.of("action", action + "_response", "status", "ok", "data", result));
    }

    /** Checks the user's key, then runs the action. Each action has its own failure format, built by {@code failed}. */
    private Uni<Object> as(
            OldValue userdata, String address, Function<Login, Uni<?>> work, Function<String, Object> failed) {
        OldValue user = userdata.only();
        return logins.check(
                        new Credential(
                                user.path(), new ApiKey(user.get("apikey").text())),
                        address)
                .<Object>chain(work)
                .onFailure()
                .recoverWithItem(failure -> failed.apply(reason(failure)));
    }

    static String reason(Throwable failure) {
        if (failure instanceof HttpProblem || failure instanceof BadInput) {
            return String.valueOf(failure.getMessage());
        }
        Log.error("An old client's action failed", failure);
        return "An internal error occurred.";
    }

    private Uni<?> account(Login user) {
        return quotas.calls()
                .within(user.user(), () -> logins.account(user))
                .map(account ->
                        Map.of("status", "ok", "max_hosts", account.creditsLeft(), "default_port", account.port()));
    }

    private Uni<?> query(Login user) {
        return page(user, "")
                .map(latest -> latest.stream()
                        .filter(OldRequests::isOld)
                        .findFirst()
                        .map(OldRequests::report)
                        .orElse(Map.of("status", "unknown", "groups", Map.of())));
    }

    private Uni<?> release(Login user, OldValue vessels) {
        List<Predicate<VesselDetails>> named =
                vessels.items().stream().map(OldRequests::naming).toList();
        if (named.isEmpty()) {
            return Uni.createFrom().item(0);
        }
        return page(user, "?open=true&limit=1000").chain(open -> {
            Uni<Void> sent = Uni.createFrom().voidItem();
            int count = 0;
            for (RequestState request : open) {
                List<VesselHandle> handles = Group.vesselsOf(request.groups()).stream()
                        .filter(vessel -> named.stream().anyMatch(name -> name.test(vessel)))
                        .map(VesselDetails::handle)
                        .toList();
                if (!handles.isEmpty()) {
                    if (request.status().underWay()) {
                        throw new HttpProblem(409, "The request is still being served. Wait for it.");
                    }
                    sent = sent.call(() -> requests.send(
                            new Command.Release(request.id(), user.credential(), Instant.now(), List.of(), handles)));
                    count += handles.size();
                }
            }
            return sent.replaceWith(Value.Sequence.tuple(new Value.Bool(true), Value.Int.of(count)));
        });
    }

    private record Listed(List<RequestState> items) {}

    private Uni<List<RequestState>> page(Login user, String query) {
        return requests.list(user.user(), query)
                .map(json -> Json.read(json, Listed.class).items());
    }
}
