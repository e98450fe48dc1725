package org.selexor.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * The shared secret with which services authenticate to each other. The first of {@code selexor.service-tokens} is sent
 * and all are accepted, so a token can be rotated while the services run.
 */
@Startup
@Singleton
public final class ServiceToken {
    private static final int MIN_LENGTH = 32;

    private final List<String> headers;

    ServiceToken(@ConfigProperty(name = "selexor.service-tokens") List<String> tokens) {
        headers = headers("selexor.service-tokens", tokens);
    }

    static List<String> headers(String setting, List<String> tokens) {
        if (tokens.stream().anyMatch(token -> token.strip().length() < MIN_LENGTH)) {
            throw new IllegalArgumentException(setting + " needs secrets of at least " + MIN_LENGTH
                    + " characters. Make one with: openssl rand -base64 32");
        }
        return tokens.stream().map(token -> "Bearer " + token.strip()).toList();
    }

    /** The value of an Authorization header. */
    public String header() {
        return headers.get(0);
    }

    boolean accepts(String header) {
        return isAmong(headers, header);
    }

    static boolean isAmong(List<String> headers, String header) {
        return headers.stream().anyMatch(known -> MessageDigest.isEqual(header.getBytes(UTF_8), known.getBytes(UTF_8)));
    }
}
