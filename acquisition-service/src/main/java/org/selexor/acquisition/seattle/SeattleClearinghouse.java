package org.selexor.acquisition.seattle;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.selexor.acquisition.ClearinghouseConfig;
import org.selexor.acquisition.lease.Clearinghouse;
import org.selexor.acquisition.lease.Reply;
import org.selexor.model.account.Account;
import org.selexor.model.account.Credential;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.seattle.ReadLimits;
import org.selexor.seattle.clearinghouse.Auth;
import org.selexor.seattle.clearinghouse.ClearinghouseClient;
import org.selexor.seattle.clearinghouse.Faults;
import org.selexor.seattle.xmlrpc.Fault;
import org.selexor.seattle.xmlrpc.NotSent;
import org.selexor.seattle.xmlrpc.TrustStore;
import org.selexor.seattle.xmlrpc.XmlRpcClient;

/** The Seattle Clearinghouse. Nothing outside this class knows XML-RPC or fault codes. */
@io.quarkus.runtime.Startup
@ApplicationScoped
class SeattleClearinghouse implements Clearinghouse {
    private static final int MAX_REPLY_BYTES = 16 << 20;

    private final ClearinghouseClient client;

    SeattleClearinghouse(Vertx vertx, ClearinghouseConfig config) {
        Optional<TrustStore> trustStore =
                config.trustStore().map(file -> new TrustStore(file, config.trustStorePassword()));
        client = new ClearinghouseClient(
                new XmlRpcClient(vertx, config.url(), trustStore), new ReadLimits(config.timeout(), MAX_REPLY_BYTES));
    }

    @Override
    public Uni<Reply> standing(Credential credential) {
        return call(
                credential,
                auth -> client.accountInfo(auth)
                        .compose(account -> client.resourceInfo(auth)
                                .map(held -> new Reply.Standing(
                                        new Account(
                                                account.username(),
                                                account.maxVessels(),
                                                Math.max(0, account.maxVessels() - held.size()),
                                                account.port()),
                                        held.stream()
                                                .map(vessel -> VesselHandle.parse(vessel.handle()))
                                                .collect(toSet())))));
    }

    @Override
    public Uni<Reply> acquire(Credential credential, List<VesselHandle> handles) {
        return call(
                credential,
                auth -> client.acquire(auth, texts(handles)).map(granted -> {
                    Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
                    return new Reply.Granted(granted.stream()
                            .collect(toMap(
                                    vessel -> VesselHandle.parse(vessel.handle()),
                                    vessel -> now.plus(vessel.expiresIn()),
                                    (first, second) -> first)));
                }));
    }

    /** One unknown handle spoils the whole call, so the call is repeated without it. */
    @Override
    public Uni<Reply> release(Credential credential, List<VesselHandle> handles) {
        if (handles.isEmpty()) {
            return Uni.createFrom().item(new Reply.Released());
        }
        return call(credential, auth -> client.release(auth, texts(handles)).map(new Reply.Released()))
                .chain(reply -> reply instanceof Reply.UnknownHandle unknown && handles.contains(unknown.handle())
                        ? release(
                                credential,
                                handles.stream()
                                        .filter(handle -> !handle.equals(unknown.handle()))
                                        .toList())
                        : Uni.createFrom().item(reply));
    }

    private static Uni<Reply> call(Credential credential, Function<Auth, Future<Reply>> call) {
        // The server answers anything outside ASCII with an internal error.
        if (!credential.user().matches("\\p{Graph}+")
                || !credential.apiKey().reveal().matches("\\p{Graph}+")) {
            return Uni.createFrom().item(new Reply.LoginRefused());
        }
        return Uni.createFrom()
                .completionStage(() -> call.apply(
                                new Auth(credential.user(), credential.apiKey().reveal()))
                        .otherwise(SeattleClearinghouse::replyTo)
                        .toCompletionStage());
    }

    private static Reply replyTo(Throwable failure) {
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
        Log.warnf("A Clearinghouse call failed: %s", failure.getMessage());
        return new Reply.Failed(String.valueOf(failure.getMessage()), !(failure instanceof NotSent));
    }

    private static List<String> texts(List<VesselHandle> handles) {
        return handles.stream().map(VesselHandle::toString).toList();
    }
}
