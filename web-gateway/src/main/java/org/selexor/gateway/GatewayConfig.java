package org.selexor.gateway;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

@ConfigMapping(prefix = "selexor.gateway")
public interface GatewayConfig {
    URI requestServiceUrl();

    URI acquisitionServiceUrl();

    URI catalogServiceUrl();

    /** The users who may refresh and republish the catalog. */
    Optional<Set<String>> operators();

    /** How long a login that the Clearinghouse accepted is taken on trust. */
    @WithDefault("1m")
    Duration loginMemory();
}
