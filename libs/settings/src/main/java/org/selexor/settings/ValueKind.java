package org.selexor.settings;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.stream.Stream;
import org.selexor.api.text.Lists;

/** What a setting's value looks like. No kind is stricter than the service that reads the value. */
public enum ValueKind {
    TEXT("some text"),
    PATH("a path"),
    PATHS("paths, separated by commas"),
    TIME("a time, such as 500ms, 30s, 10m, 6h or 7d"),
    TIME_OR_OFF("a time, such as 30s or 10m, or off"),
    NUMBER("a whole number"),
    BOOLEAN("true or false"),
    URL("an http or https address"),
    URLS("http or https addresses, separated by commas"),
    HOST_AND_PORT("host:port"),
    HOSTS_AND_PORTS("host:port, or several separated by commas"),
    DNS_SERVER("a host, or host:port"),
    RANGES("address ranges such as 10.0.0.0/8, separated by commas"),
    PUBLIC_KEY("a public key: two numbers, the exponent and then the modulus"),
    DATABASE_URL("an address like postgresql://host:5432/database"),
    SEALING_KEYS("keys of 32 bytes, separated by commas. Make one with: openssl rand -base64 32"),
    API_KEY("a secret of at least 32 characters. Make one with: openssl rand -hex 32"),
    TOKENS("secrets of at least 32 characters, separated by commas. Make one with: openssl rand -base64 32");

    private final String expected;

    ValueKind(String expected) {
        this.expected = expected;
    }

    /** The description that follows "must be" in an error message. */
    public String expected() {
        return expected;
    }

    public boolean accepts(String text) {
        String value = text.strip();
        return switch (this) {
            case TEXT, PATH, PATHS -> true;
            case TIME -> isTime(value);
            case TIME_OR_OFF -> isTime(value) || value.matches("(?i)off|disabled");
            case NUMBER -> isInteger(value);
            case BOOLEAN -> value.matches("(?i)true|false|yes|no|y|n|on|off|1|0");
            case URL ->
                uri(value)
                        .filter(uri -> uri.getHost() != null && value.matches("https?:.*"))
                        .isPresent();
            case URLS -> Lists.split(value).stream().allMatch(URL::accepts);
            case HOST_AND_PORT -> isHostAndPort(value);
            case HOSTS_AND_PORTS -> Lists.split(value).stream().allMatch(HOST_AND_PORT::accepts);
            case DNS_SERVER -> uri("dns://" + value).map(URI::getHost).isPresent();
            case RANGES ->
                Lists.split(value).stream()
                        .allMatch(range -> range.matches("[\\p{XDigit}.:\\[\\]]+(%\\w+)?(/\\d{1,3})?"));
            case PUBLIC_KEY -> value.matches("[1-9]\\d* [1-9]\\d*");
            case DATABASE_URL -> value.startsWith("postgresql://");
            case SEALING_KEYS -> Lists.split(value).stream().allMatch(key -> key.matches("[A-Za-z0-9+/]{43}=?"));
            case API_KEY -> value.length() >= 32;
            case TOKENS -> Lists.split(value).stream().allMatch(token -> token.length() >= 32);
        };
    }

    /** Whether a service starts with a value that is not accepted. Such a value earns a warning, not a refusal. */
    boolean isTolerated() {
        return this == BOOLEAN || this == URLS || this == DNS_SERVER;
    }

    /** A bare number is seconds, and the ISO 8601 forms are read too. */
    private static boolean isTime(String value) {
        return value.matches("[-+]?\\d+(ms)?")
                || Stream.of("", "P", "PT").anyMatch(prefix -> isIsoDuration(prefix + value));
    }

    private static boolean isIsoDuration(String value) {
        try {
            var unused = Duration.parse(value);
            return true;
        } catch (DateTimeParseException e) {
            return false;
        }
    }

    private static boolean isInteger(String value) {
        try {
            Integer.parseInt(value);
            return true;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    private static boolean isHostAndPort(String value) {
        int port = value.matches("[\\w.$-]+:\\d{1,5}") ? Integer.parseInt(value.replaceFirst(".*:", "")) : 0;
        return port >= 1 && port <= 65_535;
    }

    private static Optional<URI> uri(String value) {
        try {
            return Optional.of(new URI(value));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
