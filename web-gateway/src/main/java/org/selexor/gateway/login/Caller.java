package org.selexor.gateway.login;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import org.jspecify.annotations.Nullable;
import org.selexor.http.HttpProblem;
import org.selexor.model.account.SealedCredential;

/** Who is making the current call. */
@RequestScoped
public class Caller {
    private @Nullable Login login;

    void set(Login checked) {
        login = checked;
    }

    public Login login() {
        return requireNonNull(login, "The login filter has not run");
    }

    public SealedCredential credential() {
        return login().credential();
    }

    public String user() {
        return login().user();
    }

    /** Returns the caller's name. Throws a 403 unless the caller is an operator. */
    public String operator() {
        if (!login().operator()) {
            throw new HttpProblem(
                    403,
                    login().ofAPool()
                            ? "Only an operator may do this."
                            : "Only the users listed in selexor.gateway.operators may do this.");
        }
        return user();
    }
}
