package org.selexor.model.account;

/**
 * A user's account with the lender of the vessels: a Clearinghouse or a pool.
 *
 * @param port the port that a Seattle Clearinghouse has set aside for the user; 0 in a pool
 * @param pool whether the server lends its own machines, and keeps the account itself
 */
public record Account(String username, int creditsTotal, int creditsLeft, int port, boolean operator, boolean pool) {
    public Account asOperator() {
        return new Account(username, creditsTotal, creditsLeft, port, true, pool);
    }
}
