package org.selexor.gateway.login;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.selexor.http.HttpProblem;
import org.selexor.model.account.ApiKey;
import org.selexor.model.account.Credential;

/** Requires a login on every API route, and rejects cross-site request forgery (CSRF). */
class LoginFilter {
    private static final Pattern BASIC = Pattern.compile("Basic +([A-Za-z0-9+/=]{1,1024})", Pattern.CASE_INSENSITIVE);
    private static final Set<HttpMethod> SAFE = Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS);

    /** A page of another origin cannot send a custom header unless CORS allows it, and the gateway allows none. */
    private static final String CSRF_HEADER = "X-Requested-With";

    private static final Pattern HEARTBEAT = Pattern.compile("/requests/\\w+/heartbeat");

    private final Logins logins;
    private final Cookies cookies;
    private final Caller caller;

    LoginFilter(Logins logins, Cookies cookies, Caller caller) {
        this.logins = logins;
        this.cookies = cookies;
        this.caller = caller;
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    Uni<Void> filter(HttpServerRequest http, UriInfo uri) {
        Optional<Credential> basic = basic(http);
        Optional<Credential> given = basic.or(() -> cookies.read(http));
        // A browser adds a remembered Basic login by itself, just as it does a cookie.
        boolean automatic = http.getHeader("Origin") != null || (basic.isEmpty() && given.isPresent());
        if (automatic && !SAFE.contains(http.method()) && http.getHeader(CSRF_HEADER) == null) {
            throw new HttpProblem(
                    403, "From a browser or with a cookie, a change needs the header " + CSRF_HEADER + ".");
        }
        if (http.method().equals(HttpMethod.DELETE) && uri.getPath().equals(SessionResource.PATH)) {
            return Uni.createFrom().voidItem(); // Logging out must work while the Clearinghouse is away.
        }
        Credential credential =
                given.orElseThrow(() -> new HttpProblem(401, "Log in by HTTP Basic, with your user name and API key."));
        String address = http.remoteAddress().host();
        // A heartbeat only keeps what is held, so it need not fail while logins cannot be checked.
        boolean harmless =
                SAFE.contains(http.method()) || HEARTBEAT.matcher(uri.getPath()).matches();
        return (harmless ? logins.checkReader(credential, address) : logins.check(credential, address))
                .invoke(caller::set)
                .replaceWithVoid();
    }

    /** Removes the Basic challenge for the GUI, since the browser would show its own dialog over the login form. */
    @ServerResponseFilter
    void spareThePage(HttpServerRequest http, ContainerResponseContext response) {
        if (http.getHeader(CSRF_HEADER) != null || MediaType.SERVER_SENT_EVENTS.equals(http.getHeader("Accept"))) {
            response.getHeaders().remove(HttpHeaders.WWW_AUTHENTICATE);
        }
    }

    static Optional<Credential> basic(HttpServerRequest http) {
        Matcher match = BASIC.matcher(requireNonNullElse(http.getHeader(HttpHeaders.AUTHORIZATION), ""));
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
