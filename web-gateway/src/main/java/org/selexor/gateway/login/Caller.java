package org.selexor.gateway.login;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import org.jspecify.annotations.Nullable;
import org.selexor.model.account.SealedCredential;

/** Who is making the current call. */
@RequestScoped
public class Caller {
    private @Nullable SealedCredential credential;

    void set(SealedCredential checked) {
        credential = checked;
    }

    public SealedCredential credential() {
        return requireNonNull(credential, "The login filter has not run");
    }

    public String user() {
        return credential().user();
    }
}
