package org.selexor.seattle.clearinghouse;

import io.vertx.core.Future;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.selexor.seattle.ReadLimits;
import org.selexor.seattle.xmlrpc.MethodCall;
import org.selexor.seattle.xmlrpc.Struct;
import org.selexor.seattle.xmlrpc.XmlRpcClient;

/** One method for each Clearinghouse call. See {@link XmlRpcClient} and {@link Faults} for how they fail. */
public final class ClearinghouseClient {
    /** The server works on this many vessels at a time, and a silent node holds each batch up for 15 s. */
    private static final int BATCH = 10;

    private final XmlRpcClient rpc;
    private final ReadLimits limits;
    private final BooleanSupplier maySend;

    /** A call that names vessels gets the time in {@code limits} once for every ten of them. */
    public ClearinghouseClient(XmlRpcClient rpc, ReadLimits limits) {
        this(rpc, limits, () -> true);
    }

    private ClearinghouseClient(XmlRpcClient rpc, ReadLimits limits, BooleanSupplier maySend) {
        this.rpc = rpc;
        this.limits = limits;
        this.maySend = maySend;
    }

    /** A copy that sends an acquire, release or renew only if the condition still holds once it is connected. */
    public ClearinghouseClient onlyIf(BooleanSupplier condition) {
        return new ClearinghouseClient(rpc, limits, condition);
    }

    public Future<AccountInfo> accountInfo(Auth auth) {
        return rpc.call(MethodCall.of("get_account_info", auth.struct()), limits)
                .map(Struct::of)
                .map(account -> new AccountInfo(
                        account.get("user_name", String.class),
                        account.get("user_port", Integer.class),
                        account.get("max_vessels", Integer.class)));
    }

    /** All vessels that the user holds, however obtained. The server does not wait for an acquire under way. */
    public Future<List<VesselInfo>> resourceInfo(Auth auth) {
        return rpc.call(MethodCall.of("get_resource_info", auth.struct()), limits)
                .map(ClearinghouseClient::vessels);
    }

    /** Returns the vessels granted. The call is not idempotent, and the server finishes it even after a disconnect. */
    public Future<List<VesselInfo>> acquire(Auth auth, List<String> handles) {
        return callWithHandles("acquire_specific_vessels", auth, handles).map(ClearinghouseClient::vessels);
    }

    /** The server first waits for any acquire of the user's, and skips vessels that the user does not hold. */
    public Future<Void> release(Auth auth, List<String> handles) {
        return callWithHandles("release_resources", auth, handles).mapEmpty();
    }

    /** The server skips vessels that the user does not hold, so success does not prove that any was renewed. */
    public Future<Void> renew(Auth auth, List<String> handles) {
        return callWithHandles("renew_resources", auth, handles).mapEmpty();
    }

    /** The user's API key, encrypted to their public key, as a decimal number. */
    public Future<String> encryptedApiKey(String username) {
        return rpc.call(MethodCall.of("get_encrypted_api_key", username), limits)
                .map(number -> Struct.expect(String.class, number));
    }

    private Future<Object> callWithHandles(String method, Auth auth, List<String> handles) {
        int batches = Math.max(1, (handles.size() + BATCH - 1) / BATCH);
        return rpc.call(
                MethodCall.of(method, auth.struct(), handles),
                new ReadLimits(limits.time().multipliedBy(batches), limits.bytes()),
                maySend);
    }

    private static List<VesselInfo> vessels(Object result) {
        List<?> infodicts = Struct.expect(List.class, result);
        return infodicts.stream()
                .map(Struct::of)
                .map(info -> new VesselInfo(
                        info.get("handle", String.class),
                        Duration.ofSeconds(info.get("expires_in_seconds", Integer.class)),
                        info.get("is_active", Boolean.class)))
                .toList();
    }
}
