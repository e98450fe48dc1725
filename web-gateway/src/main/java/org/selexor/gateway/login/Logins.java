package org.selexor.gateway.login;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.selexor.gateway.GatewayConfig;
import org.selexor.gateway.relay.Service;
import org.selexor.gateway.relay.Services;
import org.selexor.messaging.Sealer;
import org.selexor.model.Digests;
import org.selexor.model.Json;
import org.selexor.model.account.Account;
import org.selexor.model.account.Credential;
import org.selexor.model.account.SealedCredential;

/** Checks a user name and API key with the Clearinghouse, and remembers for a while those that it accepted. */
@ApplicationScoped
public class Logins {
    private static final int MAX_REMEMBERED = 100_000;

    private final Service acquisition;
    private final Sealer sealer;
    private final Cache<String, SealedCredential> accepted;

    Logins(Services services, Sealer sealer, GatewayConfig config) {
        this.acquisition = services.acquisition();
        this.sealer = sealer;
        this.accepted = Caffeine.newBuilder()
                .expireAfterWrite(config.loginMemory())
                .maximumSize(MAX_REMEMBERED)
                .build();
    }

    /** The credential under the Clearinghouse's own spelling of the name, so that one user is never two. */
    Uni<SealedCredential> check(Credential credential) {
        String digest = Digests.hex(64, credential.user(), credential.apiKey().reveal());
        SealedCredential remembered = accepted.getIfPresent(digest);
        if (remembered != null) {
            return Uni.createFrom().item(remembered);
        }
        return account(sealer.seal(credential))
                .map(account -> sealer.seal(new Credential(account.username(), credential.apiKey())))
                .invoke(checked -> accepted.put(digest, checked));
    }

    public Uni<Account> account(SealedCredential credential) {
        return acquisition
                .post("/accounts", Json.write(credential).getBytes(UTF_8))
                .map(json -> Json.read(json, Account.class));
    }
}
