package org.selexor.gateway.login;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.selexor.gateway.GatewayConfig;
import org.selexor.gateway.relay.ServiceClient;
import org.selexor.gateway.relay.ServiceClients;
import org.selexor.http.HttpProblem;
import org.selexor.messaging.Publisher;
import org.selexor.messaging.Sealer;
import org.selexor.model.Digests;
import org.selexor.model.Json;
import org.selexor.model.account.Account;
import org.selexor.model.account.ApiKey;
import org.selexor.model.account.Credential;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.work.Command;

/** Checks a user name and API key with the Clearinghouse or the pool's accounts, and caches accepted logins. */
@ApplicationScoped
public class Logins {
    private static final int MAX_REMEMBERED = 100_000;
    private static final Duration READERS_PATIENCE = Duration.ofSeconds(3);

    /**
     * A pool's logins are cheap to check, so they are cached briefly and a rotated or disabled key soon stops working.
     */
    private static final Duration POOL_MEMORY = Duration.ofSeconds(5);

    private final Set<String> operators;
    private final ServiceClient acquisition;
    private final Sealer sealer;
    private final Publisher publisher;
    private final FailedLogins failed;
    /** Calls with the same credential share one check. A failed check is not cached. */
    private final AsyncCache<String, Login> accepted;

    /** Accepted logins, kept for the grace period too, unless the Clearinghouse refuses them meanwhile. */
    private final Cache<String, Login> lastAccepted;

    Logins(ServiceClients services, Sealer sealer, Publisher publisher, GatewayConfig config) {
        this.acquisition = services.acquisition();
        this.sealer = sealer;
        this.operators = config.operators().orElse(Set.of());
        this.publisher = publisher;
        this.failed = new FailedLogins(config.limits().failedLogins());
        this.accepted = Caffeine.newBuilder()
                .expireAfter(Expiry.<String, Login>writing((digest, login) -> login.ofAPool()
                        ? Collections.min(List.of(POOL_MEMORY, config.loginMemory()))
                        : config.loginMemory()))
                .maximumSize(MAX_REMEMBERED)
                .buildAsync();
        this.lastAccepted = Caffeine.newBuilder()
                .expireAfterWrite(config.loginMemory().plus(config.loginGrace()))
                .maximumSize(MAX_REMEMBERED)
                .build();
    }

    /**
     * Checks the login for a read or a heartbeat, falling back on an earlier acceptance if the check is slow or
     * unavailable. Users must be able to see that their requests wait for the Clearinghouse.
     */
    Uni<Login> checkReader(Credential credential, String address) {
        String digest = digest(credential);
        Login earlier = lastAccepted.getIfPresent(digest);
        CompletableFuture<Login> current = accepted.getIfPresent(digest);
        if (earlier == null || (current != null && current.isDone())) {
            return check(credential, address);
        }
        Context context = Vertx.currentContext();
        return check(credential, address)
                .onFailure(HttpProblem.withStatus(503))
                .recoverWithItem(earlier)
                .ifNoItem()
                .after(READERS_PATIENCE)
                .recoverWithItem(earlier)
                .emitOn(task -> context.runOnContext(start -> task.run()));
    }

    private static String digest(Credential credential) {
        return Digests.hex(64, credential.user(), credential.apiKey().reveal());
    }

    /** Checks the login. The result has the Clearinghouse's spelling of the name, so one user never counts as two. */
    public Uni<Login> check(Credential credential, String address) {
        String digest = digest(credential);
        var mine = new CompletableFuture<Login>();
        CompletableFuture<Login> earlier = accepted.asMap().putIfAbsent(digest, mine);
        if (earlier == null) {
            ask(credential, address)
                    .subscribe()
                    .with(
                            checked -> {
                                lastAccepted.put(digest, checked);
                                mine.complete(checked);
                                if (!checked.ofAPool()) {
                                    announce(checked.credential(), digest);
                                }
                            },
                            failure -> {
                                if (HttpProblem.withStatus(401).test(failure)) {
                                    lastAccepted.invalidate(digest);
                                }
                                accepted.asMap().remove(digest, mine);
                                mine.completeExceptionally(new Refusal(failure));
                            });
        }
        Context context = Vertx.currentContext();
        return Uni.createFrom()
                .completionStage(requireNonNullElse(earlier, mine).copy())
                .emitOn(task -> context.runOnContext(start -> task.run()))
                .onFailure(Refusal.class)
                .transform(refusal -> requireNonNull(refusal.getCause()));
    }

    /**
     * Wraps a failed check as a cancellation. Caffeine logs every other failure, and a wrong key is not worth logging.
     */
    private static final class Refusal extends CancellationException {
        private static final long serialVersionUID = 1L;

        Refusal(Throwable cause) {
            initCause(cause);
        }
    }

    private Uni<Login> ask(Credential credential, String address) {
        return Uni.createFrom().deferred(() -> {
            Runnable takeBack = failed.attempt(address, credential.user());
            Instant now = Instant.now();
            return lookUp(sealer.seal(credential, now))
                    .onItemOrFailure()
                    .invoke((account, failure) -> {
                        if (!HttpProblem.withStatus(401).test(failure)) {
                            takeBack.run();
                        }
                    })
                    .map(account -> {
                        SealedCredential proof =
                                sealer.seal(new Credential(account.username(), credential.apiKey()), now);
                        return new Login(
                                proof,
                                account.pool()
                                        ? sealer.seal(new Credential(account.username(), new ApiKey("")), now)
                                        : proof,
                                account.operator(),
                                account.pool());
                    });
        });
    }

    /**
     * Publishes the login, so that requests locked out by an older key resume. If Kafka is down, the next call tries
     * again.
     */
    private void announce(SealedCredential checked, String digest) {
        publisher
                .send(publisher.wrap(new Command.Login(checked), null))
                .subscribe()
                .with(sent -> {}, failure -> accepted.asMap().remove(digest));
    }

    /** Drops a user's cached logins after a change to the account. Other replicas follow within seconds. */
    public void forget(String user) {
        accepted.synchronous().asMap().values().removeIf(login -> login.user().equalsIgnoreCase(user));
        lastAccepted.asMap().values().removeIf(login -> login.user().equalsIgnoreCase(user));
    }

    public Uni<Account> account(Login login) {
        return lookUp(login.proof());
    }

    private Uni<Account> lookUp(SealedCredential credential) {
        return acquisition
                .post("/accounts", Json.write(credential).getBytes(UTF_8))
                .map(json -> Json.read(json, Account.class))
                .map(account -> operators.contains(account.username()) ? account.asOperator() : account);
    }
}
