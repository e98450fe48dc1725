package org.selexor.acquisition;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

@ConfigMapping(prefix = "selexor.engine")
public interface EngineConfig {
    /** How long one search may take before it is undecided. */
    @WithDefault("2s")
    Duration budget();
}
