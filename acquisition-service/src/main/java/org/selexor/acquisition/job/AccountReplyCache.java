package org.selexor.acquisition.job;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Predicate;
import org.selexor.acquisition.lease.Clearinghouse;
import org.selexor.acquisition.lease.Reply;
import org.selexor.model.Digests;
import org.selexor.model.account.Credential;

/** The Clearinghouse's latest answer about each user, so that all of a user's checks can share one call. */
@ApplicationScoped
class AccountReplyCache {
    private static final int MAX_VESSELS = 100_000;

    record Answer(Instant askedAt, Reply reply) {}

    private final Clearinghouse clearinghouse;

    /** By user and key, since the refusal of one key says nothing of another. */
    private final Cache<String, Answer> latest = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofMinutes(1))
            .maximumWeight(MAX_VESSELS)
            .<String, Answer>weigher((login, answer) -> answer.reply instanceof Reply.AccountHoldings standing
                    ? 1 + standing.held().size()
                    : 1)
            .executor(Runnable::run)
            .build();

    AccountReplyCache(Clearinghouse clearinghouse) {
        this.clearinghouse = clearinghouse;
    }

    /** Calls the Clearinghouse unless its latest answer will do. */
    Uni<Reply> get(Credential credential, Predicate<Answer> willDo) {
        String login = Digests.hex(64, credential.user(), credential.apiKey().reveal());
        Answer known = latest.getIfPresent(login);
        if (known != null && willDo.test(known)) {
            return Uni.createFrom().item(known.reply);
        }
        Instant now = Instant.now();
        return clearinghouse.standing(credential).invoke(reply -> latest.put(login, new Answer(now, reply)));
    }
}
