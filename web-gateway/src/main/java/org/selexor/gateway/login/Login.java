package org.selexor.gateway.login;

import org.selexor.model.account.SealedCredential;

/**
 * A login that has been accepted.
 *
 * @param proof what shows it to the lender again
 * @param operator by the pool's accounts, or by the gateway's settings
 * @param credential what its requests are stored with. A pool needs no key to serve them, so there it has none.
 */
public record Login(SealedCredential proof, SealedCredential credential, boolean operator, boolean ofAPool) {
    public String user() {
        return credential.user();
    }
}
