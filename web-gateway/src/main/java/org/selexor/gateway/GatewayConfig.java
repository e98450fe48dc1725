package org.selexor.gateway;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.time.Duration;

@ConfigMapping(prefix = "selexor.gateway")
public interface GatewayConfig {
    URI requestServiceUrl();

    URI acquisitionServiceUrl();

    URI catalogServiceUrl();

    /** How long a login that the Clearinghouse accepted is taken on trust. */
    @WithDefault("1m")
    Duration loginMemory();
}
