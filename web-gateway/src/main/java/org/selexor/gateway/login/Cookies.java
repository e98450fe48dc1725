package org.selexor.gateway.login;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import org.selexor.gateway.GatewayConfig;
import org.selexor.messaging.Sealer;
import org.selexor.model.Json;
import org.selexor.model.account.Credential;
import org.selexor.model.account.SealedCredential;

/** The login cookie. It is the sealed credential itself, so any replica can read it and nothing is stored. */
@ApplicationScoped
class Cookies {
    private static final String NAME = "selexor_login";

    private final Sealer sealer;
    private final Duration life;

    Cookies(Sealer sealer, GatewayConfig config) {
        this.sealer = sealer.only("cookie");
        this.life = config.cookieLife();
    }

    void set(HttpServerRequest http, Credential credential) {
        String value = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(
                        Json.write(sealer.seal(credential, Instant.now())).getBytes(UTF_8));
        send(http, value, life);
    }

    void clear(HttpServerRequest http) {
        send(http, "", Duration.ZERO);
    }

    Optional<Credential> read(HttpServerRequest http) {
        try {
            return Optional.ofNullable(http.getCookie(NAME))
                    .map(cookie -> Json.read(
                            new String(Base64.getUrlDecoder().decode(cookie.getValue()), UTF_8),
                            SealedCredential.class))
                    .filter(login -> login.checkedAt().isAfter(Instant.now().minus(life)))
                    .flatMap(sealer::open);
        } catch (IllegalArgumentException madeUp) {
            return Optional.empty();
        }
    }

    /** An https Origin also makes the cookie Secure, since a proxy may have terminated TLS. */
    private static void send(HttpServerRequest http, String value, Duration maxAge) {
        http.response()
                .addCookie(Cookie.cookie(NAME, value)
                        .setPath("/api/")
                        .setMaxAge(maxAge.toSeconds())
                        .setHttpOnly(true)
                        .setSameSite(CookieSameSite.STRICT)
                        .setSecure(http.isSSL()
                                || String.valueOf(http.getHeader("Origin")).startsWith("https:")));
    }
}
