package org.selexor.gateway.login;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.selexor.http.HttpProblem;
import org.selexor.model.account.ApiKey;
import org.selexor.model.account.Credential;

/** Every route of the API needs a login. */
class LoginFilter {
    private static final Pattern BASIC = Pattern.compile("Basic +([A-Za-z0-9+/=]{1,1024})", Pattern.CASE_INSENSITIVE);

    private final Logins logins;
    private final Caller caller;

    LoginFilter(Logins logins, Caller caller) {
        this.logins = logins;
        this.caller = caller;
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    Uni<Void> filter(HttpHeaders headers) {
        Credential credential = basic(requireNonNullElse(headers.getHeaderString(HttpHeaders.AUTHORIZATION), ""))
                .orElseThrow(() ->
                        new HttpProblem(401, "Log in by HTTP Basic, with your Clearinghouse user name and API key."));
        return logins.check(credential).invoke(caller::set).replaceWithVoid();
    }

    private static Optional<Credential> basic(String header) {
        Matcher match = BASIC.matcher(header);
        try {
            String[] pair = match.matches()
                    ? new String(Base64.getDecoder().decode(match.group(1)), UTF_8).split(":", 2)
                    : new String[0];
            return pair.length == 2 ? Optional.of(new Credential(pair[0], new ApiKey(pair[1]))) : Optional.empty();
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }
}
