package org.selexor.model.account;

/** A Clearinghouse API key. It cannot be printed or written as JSON by accident. */
public final class ApiKey {
    private final String secret;

    public ApiKey(String secret) {
        this.secret = secret;
    }

    public String reveal() {
        return secret;
    }

    @Override
    public String toString() {
        return "(API key)";
    }
}
