package org.selexor.gateway.login;

import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.selexor.http.HttpProblem;
import org.selexor.model.account.Account;
import org.selexor.model.account.Credential;

/** Logging in and out, for browsers. */
@Path(SessionResource.PATH)
public class SessionResource {
    static final String PATH = "/session";

    private final Logins logins;
    private final Cookies cookies;
    private final Caller caller;

    SessionResource(Logins logins, Cookies cookies, Caller caller) {
        this.logins = logins;
        this.cookies = cookies;
        this.caller = caller;
    }

    /** Sets the login cookie. The API key comes by HTTP Basic, and the browser need not send it again. */
    @POST
    public Uni<Account> logIn(HttpServerRequest http) {
        Credential given = LoginFilter.basic(http)
                .orElseThrow(() -> new HttpProblem(401, "A cookie cannot be had for a cookie. Send the API key."));
        return logins.account(caller.login()).invoke(() -> cookies.set(http, given));
    }

    @DELETE
    public void logOut(HttpServerRequest http) {
        cookies.clear(http);
    }
}
