package org.selexor.gateway.login;

import org.selexor.model.account.SealedCredential;

/**
 * A login that has been accepted.
 *
 * @param proof the sealed API key, for later account look-ups
 * @param operator whether the pool's accounts or the gateway's settings make the user an operator
 * @param credential what the user's requests are stored with. In a pool its key is empty, since none is needed.
 */
public record Login(SealedCredential proof, SealedCredential credential, boolean operator, boolean ofAPool) {
    public String user() {
        return credential.user();
    }
}
