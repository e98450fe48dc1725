package org.selexor.request;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

@ConfigMapping(prefix = "selexor.requests")
public interface RequestsConfig {
    /** How often what a request holds is compared with the Clearinghouse and the catalog. */
    @WithDefault("1m")
    Duration checkEvery();

    /** The pause after a first failed repair. */
    @WithDefault("10s")
    Duration repairPause();

    /** How many repairs in a row may fail before they stop. */
    @WithDefault("30")
    int maxRepairs();

    /** This setting has no effect. It is accepted because release 0.1.0 had it. */
    @WithDefault("2s")
    Duration longestTurn();

    /** How long an ended request is kept. It must be longer than Kafka keeps commands. */
    @WithDefault("365d")
    Duration retention();
}
