package org.selexor.acquisition;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** There is no default address: the historical Seattle names may belong to anyone now. */
@ConfigMapping(prefix = "selexor.clearinghouse")
public interface ClearinghouseConfig {
    /** Its XML-RPC address. A pool has none. */
    Optional<URI> url();

    /** Certificates to trust in place of the JVM's: a PEM, PKCS #12 or JKS file. */
    Optional<Path> trustStore();

    Optional<String> trustStorePassword();

    /** The time limit of a call, for every ten vessels in it. */
    @WithDefault("30s")
    Duration timeout();
}
