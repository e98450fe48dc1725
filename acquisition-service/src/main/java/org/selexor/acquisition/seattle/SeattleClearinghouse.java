package org.selexor.acquisition.seattle;

import static java.util.stream.Collectors.toMap;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.selexor.acquisition.ClearinghouseConfig;
import org.selexor.acquisition.Timers;
import org.selexor.acquisition.lease.Clearinghouse;
import org.selexor.acquisition.lease.Reply;
import org.selexor.model.account.Account;
import org.selexor.model.account.ApiKey;
import org.selexor.model.account.Credential;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.seattle.ReadLimits;
import org.selexor.seattle.clearinghouse.Auth;
import org.selexor.seattle.clearinghouse.ClearinghouseClient;
import org.selexor.seattle.clearinghouse.Faults;
import org.selexor.seattle.clearinghouse.VesselInfo;
import org.selexor.seattle.xmlrpc.Fault;
import org.selexor.seattle.xmlrpc.NotSent;
import org.selexor.seattle.xmlrpc.TrustStore;
import org.selexor.seattle.xmlrpc.XmlRpcClient;

/** The Seattle Clearinghouse. Nothing outside this class knows XML-RPC or fault codes. */
@Singleton
class SeattleClearinghouse implements Clearinghouse {
    private static final int MAX_REPLY_BYTES = 16 << 20;

    private final ClearinghouseClient client;

    SeattleClearinghouse(Vertx vertx, ClearinghouseConfig config) {
        Optional<TrustStore> trustStore =
                config.trustStore().map(file -> new TrustStore(file, config.trustStorePassword()));
        client = new ClearinghouseClient(
                new XmlRpcClient(vertx, config.url().orElseThrow(), trustStore),
                new ReadLimits(config.timeout(), MAX_REPLY_BYTES));
    }

    @Override
    public Uni<Reply> standing(Credential credential) {
        return call(
                "standing",
                credential,
                auth -> client.accountInfo(auth)
                        .compose(account -> client.resourceInfo(auth)
                                .map(held -> new Reply.AccountHoldings(
                                        new Account(
                                                account.username(),
                                                account.maxVessels(),
                                                Math.max(0, account.maxVessels() - held.size()),
                                                account.port(),
                                                false,
                                                false),
                                        held.stream()
                                                .collect(toMap(
                                                        vessel -> VesselHandle.parse(vessel.handle()),
                                                        vessel -> new Reply.Lease(expiry(vessel), vessel.nodeActive()),
                                                        (first, second) -> first))))));
    }

    @Override
    public Uni<Reply> acquire(Credential credential, List<VesselHandle> handles, BooleanSupplier maySend) {
        return call(
                "acquire",
                credential,
                auth -> client.onlyIf(maySend)
                        .acquire(auth, texts(handles))
                        .map(granted -> new Reply.Granted(granted.stream()
                                .collect(toMap(
                                        vessel -> VesselHandle.parse(vessel.handle()),
                                        SeattleClearinghouse::expiry,
                                        (first, second) -> first)))));
    }

    private static Instant expiry(VesselInfo vessel) {
        return Instant.now().truncatedTo(ChronoUnit.SECONDS).plus(vessel.expiresIn());
    }

    @Override
    public Uni<Reply> release(Credential credential, List<VesselHandle> handles, BooleanSupplier maySend) {
        return callWithKnown("release", credential, handles, client.onlyIf(maySend)::release);
    }

    @Override
    public Uni<Reply> renew(Credential credential, List<VesselHandle> handles) {
        return callWithKnown("renew", credential, handles, client::renew);
    }

    /** One unknown handle spoils the whole call, so the call is repeated without it. */
    private static Uni<Reply> callWithKnown(
            String name,
            Credential credential,
            List<VesselHandle> handles,
            BiFunction<Auth, List<String>, Future<Void>> method) {
        if (handles.isEmpty()) {
            return Uni.createFrom().item(new Reply.Done());
        }
        return call(name, credential, auth -> method.apply(auth, texts(handles)).map(new Reply.Done()))
                .chain(reply -> reply instanceof Reply.UnknownHandle unknown && handles.contains(unknown.handle())
                        ? callWithKnown(
                                name,
                                credential,
                                handles.stream()
                                        .filter(handle -> !handle.equals(unknown.handle()))
                                        .toList(),
                                method)
                        : Uni.createFrom().item(reply));
    }

    private static Uni<Reply> call(String name, Credential credential, Function<Auth, Future<Reply>> call) {
        // The server answers anything outside ASCII with an internal error.
        if (!credential.user().matches("\\p{Graph}+")
                || !credential.apiKey().reveal().matches("\\p{Graph}+")) {
            return Uni.createFrom().item(new Reply.LoginRefused());
        }
        return Uni.createFrom().completionStage(() -> {
            long start = System.nanoTime();
            return call.apply(new Auth(credential.user(), credential.apiKey().reveal()))
                    .otherwise(failure -> replyTo(failure, credential.apiKey()))
                    .onSuccess(reply -> Timers.record(
                            "selexor.clearinghouse.calls",
                            System.nanoTime() - start,
                            "call",
                            name,
                            "result",
                            resultOf(reply)))
                    .toCompletionStage();
        });
    }

    private static String resultOf(Reply reply) {
        if (reply instanceof Reply.Failed failed) {
            return failed.mayHaveRun() ? "fault" : "unreachable";
        }
        return reply instanceof Reply.AccountHoldings || reply instanceof Reply.Granted || reply instanceof Reply.Done
                ? "ok"
                : "refused";
    }

    private static Reply replyTo(Throwable failure, ApiKey apiKey) {
        if (failure instanceof Fault fault) {
            Optional<String> badHandle = Faults.badHandle(fault).filter(handle -> handle.contains(":"));
            if (badHandle.isPresent()) {
                return new Reply.UnknownHandle(VesselHandle.parse(badHandle.get()));
            } else if (fault.code() == Faults.AUTH_FAILED) {
                return new Reply.LoginRefused();
            } else if (fault.code() == Faults.NOT_ENOUGH_CREDITS) {
                return new Reply.NotEnoughCredits();
            }
        }
        // A fault can be the text of a Python exception, which may quote the call.
        String cause = String.valueOf(failure.getMessage()).replace(apiKey.reveal(), apiKey.toString());

        return new Reply.Failed(cause, !(failure instanceof NotSent));
    }

    private static List<String> texts(List<VesselHandle> handles) {
        return handles.stream().map(VesselHandle::toString).toList();
    }
}
