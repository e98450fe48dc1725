package org.selexor.cli.seattle;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Vertx;
import io.vertx.core.VertxException;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.selexor.model.http.BadInput;
import org.selexor.seattle.ReadLimits;
import org.selexor.seattle.SeattlePrivateKey;
import org.selexor.seattle.clearinghouse.ClearinghouseClient;
import org.selexor.seattle.clearinghouse.Faults;
import org.selexor.seattle.xmlrpc.Fault;
import org.selexor.seattle.xmlrpc.TrustStore;
import org.selexor.seattle.xmlrpc.XmlRpcClient;

/** Gets a user's API key with their Seattle private key. */
public final class KeyFile {
    private static final int MAX_BYTES = 16_384;
    private static final ReadLimits LIMITS = new ReadLimits(Duration.ofSeconds(30), MAX_BYTES);

    private KeyFile() {}

    /** Throws {@link BadInput} if the file is not a key, and {@link IOException} if the API key cannot be obtained. */
    public static String apiKey(Path file, String user, URI clearinghouse, Optional<Path> trustStore)
            throws IOException {
        SeattlePrivateKey key = (Files.isDirectory(file) || Files.size(file) > MAX_BYTES
                        ? Optional.<String>empty()
                        : Optional.of(new String(Files.readAllBytes(file), UTF_8)))
                .flatMap(SeattlePrivateKey::parse)
                .orElseThrow(
                        () -> new BadInput(file.toString(), "is not a Seattle private key, which is three numbers."));
        Vertx vertx = Vertx.vertx(new VertxOptions()
                .setEventLoopPoolSize(1)
                .setFileSystemOptions(new FileSystemOptions().setClassPathResolvingEnabled(false)));
        try {
            var rpc = new XmlRpcClient(
                    vertx,
                    clearinghouse,
                    trustStore.map(store -> new TrustStore(store.toAbsolutePath(), Optional.empty())));
            return key.decryptApiKey(new ClearinghouseClient(rpc, LIMITS)
                            .encryptedApiKey(user)
                            .toCompletionStage()
                            .toCompletableFuture()
                            .join())
                    .orElseThrow(() -> new IOException(
                            file + " is not the private key that the Clearinghouse has for " + user + "."));
        } catch (IllegalArgumentException | VertxException e) {
            throw new BadInput("--key-file", String.valueOf(e.getMessage()));
        } catch (CompletionException e) {
            // The user name is the call's only argument, so it must be what was invalid.
            if (e.getCause() instanceof Fault fault && fault.code() == Faults.INVALID_REQUEST) {
                throw new IOException(
                        "The Clearinghouse has no user named " + user + ". Give your user name with --user.", e);
            }
            throw new IOException(
                    "The Clearinghouse gave no key: "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
                    e);
        } finally {
            vertx.close();
        }
    }
}
