package org.selexor.model.account;

import static java.util.Objects.requireNonNull;

import java.time.Instant;

/**
 * A Clearinghouse login in the only form that may be sent to another service or stored.
 *
 * @param checkedAt when the Clearinghouse last accepted it. Of two for one user, the later is the one to use.
 */
public record SealedCredential(String user, String sealedKey, Instant checkedAt) {
    public SealedCredential {
        requireNonNull(user);
        requireNonNull(sealedKey);
        requireNonNull(checkedAt);
    }
}
