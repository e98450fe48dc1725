package org.selexor.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.selexor.model.http.BadInput;
import org.selexor.stack.Listener;
import picocli.CommandLine.Option;

/** How other machines reach a local stack. */
final class ListenOptions {
    @Option(
            names = "--listen",
            paramLabel = "HOST:PORT",
            description = "Also serve the gateway, and nothing else, at this address over TLS, such as 0.0.0.0:8443.")
    @Nullable
    String address;

    @Option(
            names = "--tls-cert",
            paramLabel = "FILE",
            description = "With --listen: the certificate and its chain, as PEM.")
    @Nullable
    Path certificate;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "With --listen: its private key, as PEM.")
    @Nullable
    Path key;

    Optional<Listener> get() throws IOException {
        if (address == null && (certificate != null || key != null)) {
            throw new BadInput("--tls-cert and --tls-key", "go with --listen.");
        } else if (address == null) {
            return Optional.empty();
        } else if (certificate == null || key == null) {
            throw new BadInput("--listen", "needs --tls-cert and --tls-key, since every call carries an API key.");
        }
        return Optional.of(Listener.of(address, certificate, key));
    }
}
