package org.selexor.acquisition.ledger;

import static java.util.stream.Collectors.toMap;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hibernate.LockMode;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.selexor.api.text.Names;
import org.selexor.http.HttpProblem;
import org.selexor.model.Digests;
import org.selexor.model.account.Account;
import org.selexor.model.account.Credential;
import org.selexor.model.account.User;
import org.selexor.model.http.BadInput;
import org.selexor.outbox.Database;
import org.selexor.outbox.Statements;

/** A pool's users. A key is shown once, and only its hash is kept. */
@Singleton
class Accounts {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9._@-]{0,63}");
    private static final int KEY_BYTES = 32;
    private static final int FIRST_OPERATORS_CREDITS = 1_000;

    /** Looks up user $1 with key hash $2. Nearly every use of a gateway leads to a login, so it is one statement. */
    private static final String LOGIN = """
            select credits, operator, (select count(*) from leases where phase = 'held' and username = $1)
            from accounts where username = $1 and key_hash = $2 and not disabled""";

    /** Creates the first operator $1 with key hash $2, or resets their key if the configured one has changed. */
    private static final String SEED = """
            insert into accounts values ($1, $2, $2, %d, true, false)
            on conflict (username) do update set key_hash = $2, seed_hash = $2, operator = true, disabled = false
            where accounts.seed_hash is distinct from $2""".formatted(FIRST_OPERATORS_CREDITS);

    private final Database database;
    private final Statements statements;
    private final LedgerConfig config;
    private final SecureRandom random = new SecureRandom();
    private volatile boolean seeded;

    Accounts(Database database, Statements statements, LedgerConfig config) {
        this.database = database;
        this.statements = statements;
        this.config = config;
    }

    /** Fails with a 401. */
    Uni<Account> logIn(Credential credential) {
        String name = credential.user().toLowerCase(Locale.ROOT);
        Uni<List<Account>> found = NAME.matcher(name).matches()
                ? seed().chain(() -> statements.query(
                        LOGIN,
                        row -> new Account(
                                name,
                                row.getInteger(0),
                                Math.max(0, row.getInteger(0) - row.getInteger(2)),
                                0,
                                row.getBoolean(1),
                                true),
                        name,
                        hash(credential.apiKey().reveal())))
                : Uni.createFrom().item(List.of());
        return found.map(accounts -> accounts.stream()
                .findFirst()
                .orElseThrow(() -> new HttpProblem(401, "This user name and API key are not accepted.")));
    }

    private Uni<Void> seed() {
        return seeded
                ? Uni.createFrom().voidItem()
                : statements
                        .update(
                                SEED,
                                config.operator().toLowerCase(Locale.ROOT),
                                hash(config.operatorKey().orElseThrow().strip()))
                        .invoke(() -> seeded = true);
    }

    Uni<List<User>> list() {
        return held().chain(held -> database.read(
                        session -> session.createSelectionQuery("from AccountRow order by username", AccountRow.class)
                                .getResultList())
                .map(rows -> rows.stream()
                        .map(row -> row.shown(held.getOrDefault(row.username, 0), null))
                        .toList()));
    }

    private Uni<Map<String, Integer>> held() {
        return statements
                .query(
                        "select username, count(*) from leases where phase = 'held' group by username",
                        row -> Map.entry(row.getString(0), row.getInteger(1)))
                .map(rows -> rows.stream().collect(toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    Uni<User> add(String username, Optional<Integer> credits, boolean operator) {
        var row = new AccountRow();
        row.username = username.toLowerCase(Locale.ROOT);
        if (!NAME.matcher(row.username).matches()) {
            throw new BadInput("username", "must begin with a letter or digit, and have only those and . _ @ -");
        }
        String key = newKey();
        row.keyHash = hash(key);
        row.credits = credits.orElse(config.defaultCredits());
        row.operator = operator;
        return database.change(session -> lockAll(session).chain(all -> {
                    boolean taken = all.stream().anyMatch(other -> other.username.equals(row.username));
                    return taken
                            ? Uni.createFrom().item(false)
                            : session.persist(row).replaceWith(true);
                }))
                .map(added -> {
                    if (!added) {
                        throw new HttpProblem(
                                409, "There is a user " + row.username + " already. For a new key, rotate it.");
                    }
                    return row.shown(0, key);
                });
    }

    Uni<User> rotate(String username) {
        String key = newKey();
        return change(username, row -> row.keyHash = hash(key), key);
    }

    Uni<User> set(String username, Optional<Integer> credits, Optional<Boolean> operator, Optional<Boolean> disabled) {
        return change(
                username,
                row -> {
                    row.credits = credits.orElse(row.credits);
                    row.operator = operator.orElse(row.operator);
                    row.disabled = disabled.orElse(row.disabled);
                },
                null);
    }

    private Uni<User> change(String username, Consumer<AccountRow> edit, @Nullable String key) {
        String name = username.toLowerCase(Locale.ROOT);
        return held().chain(held -> database.change(session -> lockAll(session).map(all -> {
            AccountRow row = all.stream()
                    .filter(each -> each.username.equals(name))
                    .findFirst()
                    .orElseThrow(() -> new HttpProblem(
                            404,
                            "There is no such user."
                                    + Names.didYouMean(
                                            name,
                                            all.stream()
                                                    .map(each -> each.username)
                                                    .toList())));
            edit.accept(row);
            if (all.stream().noneMatch(each -> each.operator && !each.disabled)) {
                throw new HttpProblem(409, "That would leave the pool with no operator. Make another one first.");
            }
            return row.shown(held.getOrDefault(name, 0), key);
        })));
    }

    /** Locks every account, so that two operators cannot each demote the other. */
    private static Uni<List<AccountRow>> lockAll(Mutiny.Session session) {
        return session.createSelectionQuery("from AccountRow order by username", AccountRow.class)
                .setLockMode(LockMode.PESSIMISTIC_WRITE)
                .getResultList();
    }

    private String newKey() {
        byte[] bytes = new byte[KEY_BYTES];
        random.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    private static String hash(String key) {
        return Digests.hex(64, key);
    }
}
