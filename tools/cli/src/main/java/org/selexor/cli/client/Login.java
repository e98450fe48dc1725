package org.selexor.cli.client;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.cli.Failure;
import org.selexor.cli.options.DataOptions;
import org.selexor.model.Json;
import org.selexor.model.http.BadInput;
import org.selexor.model.json.RecordBinder;
import org.selexor.stack.DataFolder;
import org.selexor.stack.StackInfo;

/** A gateway's URL and a user's credentials. {@code trustStore} is a file of certificates to trust for it. */
public record Login(
        String url,
        String username,
        String apiKey,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String trustStore) {
    public static final String TRUST_STORE = "SELEXOR_TRUST_STORE";

    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rw-------");

    public Login {
        requireNonNull(username);
        requireNonNull(apiKey);
        url = checkedUrl("url", url);
    }

    /**
     * Finds the login to use. The URL comes from the first of: {@code SELEXOR_URL}, the stack named by {@code --data},
     * the saved login, the default stack. A saved key, or a stack's key, is sent only to the URL that it belongs to.
     */
    public static Login find(DataOptions data, Map<String, String> environment) throws IOException {
        String apiKey = environment.get("SELEXOR_API_KEY");
        String named = environment.get("SELEXOR_URL");
        if (apiKey != null && !environment.containsKey("SELEXOR_USER")) {
            throw new BadInput("SELEXOR_API_KEY", "needs SELEXOR_USER too.");
        }
        Optional<Login> saved = named != null && apiKey != null ? Optional.empty() : saved(environment);
        Optional<StackInfo> stack = data.get().runningStack();
        String url = named != null
                ? checkedUrl("SELEXOR_URL", named)
                : saved.filter(login -> !data.isGiven())
                        .map(Login::url)
                        .or(() -> stack.map(StackInfo::gateway))
                        .orElseThrow(() -> new Failure(
                                Failure.UNREACHABLE,
                                "No stack is running in " + data.get().root()
                                        + ". Start one with up, or name a server with login --url."));
        Stream<Login> own = stack.stream().flatMap(Login::ofTheStack);
        // Naming a pool's folder with --data means acting as its operator, even if a user's login is saved too.
        boolean asOperator = data.isGiven()
                && stack.filter(info -> info.clearinghouse() == null).isPresent();
        return at(
                url, asOperator ? Stream.concat(own, saved.stream()) : Stream.concat(saved.stream(), own), environment);
    }

    /** The stack's own login. The one in the environment is used only if the stack has none. */
    public static Login find(StackInfo stack, Map<String, String> environment) {
        return ofTheStack(stack).findFirst().orElseGet(() -> at(stack.gateway(), Stream.empty(), environment));
    }

    private static Login at(String url, Stream<Login> known, Map<String, String> environment) {
        String user = environment.get("SELEXOR_USER");
        String apiKey = environment.get("SELEXOR_API_KEY");
        if (user != null && apiKey != null) {
            return new Login(url, user, apiKey, environment.get(TRUST_STORE));
        }
        return known.filter(login -> login.url.equals(url) && (user == null || login.username.equals(user)))
                .findFirst()
                .orElseThrow(() -> new Failure(
                        Failure.UNREACHABLE,
                        "You are not logged in at " + url + ". Run login, or set SELEXOR_USER and SELEXOR_API_KEY."));
    }

    private static Stream<Login> ofTheStack(StackInfo stack) {
        return stack.users().stream().map(user -> new Login(stack.gateway(), user.username(), user.apiKey(), null));
    }

    public static String checkedUrl(String source, String url) {
        if (!isHttpAddress(url)) {
            throw new BadInput(source, "must look like https://host:port.");
        }
        return url.replaceFirst("/$", "");
    }

    private static boolean isHttpAddress(String url) {
        try {
            var uri = new URI(url);
            return url.matches("https?://[^@?#]+") && uri.getHost() != null && uri.getPort() <= 65_535;
        } catch (URISyntaxException malformed) {
            return false;
        }
    }

    public static Path file(Map<String, String> environment) {
        String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
        String folder = environment.getOrDefault("XDG_CONFIG_HOME", "");
        return Path.of(folder.isEmpty() ? home + "/.config" : folder, "selexor", "login.json");
    }

    private static Optional<Login> saved(Map<String, String> environment) throws IOException {
        Path file = file(environment);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        if (!OWNER_ONLY.containsAll(Files.getPosixFilePermissions(file))) {
            throw new BadInput(file.toString(), "others can read your API key here. Run: chmod 600 '" + file + "'");
        }
        try {
            return Optional.of(RecordBinder.read(Files.readAllBytes(file), Login.class));
        } catch (IllegalArgumentException damaged) {
            throw new BadInput(file.toString(), "is damaged. Run login again, or logout.");
        }
    }

    public Path save(Map<String, String> environment) throws IOException {
        Path file = file(environment);
        Files.createDirectories(file.getParent());
        return DataFolder.write(file, Json.write(this) + "\n");
    }

    @Override
    public String toString() {
        return username + " at " + url;
    }
}
