package org.selexor.simulator.clearinghouse;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.selexor.seattle.SeattleKey;
import org.selexor.seattle.clearinghouse.Faults;
import org.selexor.seattle.xmlrpc.Fault;
import org.selexor.seattle.xmlrpc.MethodCall;
import org.selexor.seattle.xmlrpc.Struct;
import org.selexor.simulator.SimulatorSettings;
import org.selexor.simulator.rpc.RpcEndpoint;
import org.selexor.simulator.testbed.Leases;
import org.selexor.simulator.testbed.Node;
import org.selexor.simulator.testbed.Testbed;
import org.selexor.simulator.testbed.User;
import org.selexor.simulator.testbed.Vessel;

/** The Clearinghouse's XML-RPC interface. */
public final class ClearinghouseServer implements Handler<HttpServerRequest> {
    private static final String HTML = "text/html; charset=utf-8";
    private static final String NOTE = "<b>A simulated Seattle Clearinghouse.</b><br>Call it by XML-RPC.";

    private final Testbed testbed;
    private final SimulatorSettings behaviour;
    private final InjectedFailures mishaps;
    private final LendingCalls lending;
    private final Supplier<Future<Void>> save;
    private final Random random = new SecureRandom();
    private final RpcEndpoint endpoint = new RpcEndpoint(
            HTML, call -> Future.succeededFuture(call).compose(this::dispatch).recover(this::asFault));

    public ClearinghouseServer(
            Vertx vertx,
            Testbed testbed,
            SimulatorSettings behaviour,
            InjectedFailures mishaps,
            Supplier<Future<Void>> save) {
        this.testbed = testbed;
        this.behaviour = behaviour;
        this.mishaps = mishaps;
        this.save = save;
        this.lending = new LendingCalls(vertx, testbed.leases(), behaviour, save);
    }

    @Override
    public void handle(HttpServerRequest request) {
        if (behaviour.html()
                || !request.method().equals(HttpMethod.POST)
                || "0".equals(request.getHeader("Content-Length"))) {
            request.end()
                    .onSuccess(read ->
                            request.response().putHeader("Content-Type", HTML).end(NOTE));
        } else {
            endpoint.handle(request);
        }
    }

    private Future<Object> dispatch(MethodCall call) {
        return switch (call.method()) {
            case "get_account_info" ->
                run(
                        call,
                        1,
                        (user, arguments) -> done(Map.of(
                                "user_name",
                                user.name(),
                                "user_affiliation",
                                "Example University",
                                "user_port",
                                user.port(),
                                "max_vessels",
                                user.credits())));
            case "get_resource_info" -> run(call, 1, (user, arguments) -> done(infodicts(user, handle -> true)));
            case "get_public_key" ->
                run(call, 1, (user, arguments) -> done(user.publicKey().toString()));
            case "acquire_specific_vessels" -> lend(call, this::acquire);
            case "acquire_resources" ->
                run(call, 2, (user, arguments) -> acquire(user, choose(user, arguments.get(1)), Duration.ZERO));
            case "release_resources" -> lend(call, (user, vessels, delay) -> lending.release(user, vessels));
            case "renew_resources" -> lend(call, (user, vessels, delay) -> lending.renew(user, vessels));
            case "set_public_key" ->
                run(
                        call,
                        2,
                        (user, arguments) ->
                                change(user.withPublicKey(SeattleKey.parse((String) arguments.get(1))), 0));
            case "regenerate_api_key" ->
                run(call, 1, (user, arguments) -> {
                    String apiKey = User.randomText(random, 32);
                    return change(user.withApiKey(apiKey), apiKey);
                });
            case "get_encrypted_api_key" -> done(encryptedApiKey((String) new Arguments(testbed, call, 1).get(0)));
            default ->
                throw new Fault(
                        Faults.EXCEPTION,
                        behaviour.loggingDefect()
                                ? spoiltByLogging("error")
                                : "<class 'clearinghouse.common.exceptions.InvalidRequestError'>:The requested method '"
                                        + call.method() + "' doesn't exist.");
        };
    }

    private Future<Object> run(MethodCall call, int arity, BiFunction<User, Arguments, Future<Object>> method) {
        var arguments = new Arguments(testbed, call, arity);
        User user = arguments.user();
        return mishaps.around(user, call.method(), mishap -> method.apply(user, arguments));
    }

    @FunctionalInterface
    private interface OnVessels {
        Future<Object> apply(User user, List<Vessel> vessels, Duration delay);
    }

    private Future<Object> lend(MethodCall call, OnVessels method) {
        var arguments = new Arguments(testbed, call, 2);
        User user = arguments.user();
        return mishaps.around(
                user, call.method(), mishap -> method.apply(user, mishap.share(arguments.vessels()), mishap.delay()));
    }

    private Future<Object> acquire(User user, List<Vessel> vessels, Duration delay) {
        return lending.acquire(user, vessels, delay).map(granted -> infodicts(user, granted::contains));
    }

    /** Free vessels with the user's port, of which a node has at most one. */
    private List<Vessel> choose(User user, Object specification) {
        int count = Struct.of(specification).get("number_of_nodes", Integer.class);
        List<Vessel> chosen = testbed.nodes().stream()
                .flatMap(node -> node.vessels().stream())
                .filter(vessel -> vessel.kind() == Vessel.Kind.STANDARD
                        && vessel.ports().contains(user.port())
                        && lending.isAvailable(vessel))
                .limit(count)
                .toList();
        if (chosen.size() < count) {
            throw new Fault(
                    Faults.UNABLE_TO_ACQUIRE,
                    "Unable to fulfill vessel acquire request: only " + chosen.size() + " are available.");
        }
        return chosen;
    }

    private Future<Object> change(User changed, Object result) {
        testbed.put(changed);
        return save.get().map(result);
    }

    private String encryptedApiKey(String username) {
        User user = testbed.user(username).orElseThrow(() -> Arguments.invalid("Username does not exist."));
        byte[] plain = ("\u0001" + User.randomText(random, 20) + "!" + user.apiKey()).getBytes(US_ASCII);
        return new BigInteger(1, plain)
                .modPow(
                        new BigInteger(user.publicKey().exponent()),
                        new BigInteger(user.publicKey().modulus()))
                .toString();
    }

    private List<Map<String, Object>> infodicts(User user, Predicate<String> handles) {
        return testbed.leases().heldBy(user.name()).stream()
                .filter(lease -> handles.test(lease.handle()))
                .flatMap(
                        lease -> testbed.standardVessel(lease.handle()).map(vessel -> infodict(vessel, lease)).stream())
                .toList();
    }

    private Map<String, Object> infodict(Vessel vessel, Leases.Lease lease) {
        Node node = vessel.node();
        return Map.of(
                "handle",
                vessel.handle(),
                "node_id",
                node.id(),
                "vessel_id",
                vessel.name(),
                "node_ip",
                node.announcedHost(),
                "node_port",
                node.address().port(),
                "expires_in_seconds",
                testbed.leases().secondsLeft(lease),
                "is_active",
                node.condition() != Node.Condition.INACTIVE);
    }

    private Future<Object> asFault(Throwable failure) {
        if (failure instanceof Fault || failure instanceof RpcEndpoint.HangUp) {
            return Future.failedFuture(failure);
        }
        return Future.failedFuture(
                behaviour.loggingDefect()
                        ? new Fault(Faults.EXCEPTION, spoiltByLogging("critical"))
                        : new Fault(Faults.INTERNAL_ERROR, "Internal error while handling the xmlrpc request."));
    }

    private static String spoiltByLogging(String level) {
        return "<type 'exceptions.AttributeError'>:'function' object has no attribute '" + level + "'";
    }

    private static Future<Object> done(Object result) {
        return Future.succeededFuture(result);
    }
}
