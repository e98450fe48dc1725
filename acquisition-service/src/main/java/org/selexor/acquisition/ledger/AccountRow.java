package org.selexor.acquisition.ledger;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import org.selexor.model.account.User;

@Entity
@Table(name = "accounts")
class AccountRow {
    @Id
    String username;

    String keyHash;

    @Nullable
    String seedHash;

    int credits;
    boolean operator;
    boolean disabled;

    User shown(int held, @Nullable String apiKey) {
        return new User(username, credits, held, operator, disabled, apiKey);
    }
}
