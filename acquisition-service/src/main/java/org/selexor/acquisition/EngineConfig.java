package org.selexor.acquisition;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

@ConfigMapping(prefix = "selexor.rules")
public interface EngineConfig {
    /** How long one search may take before it is undecided. */
    @WithDefault("2s")
    Duration budget();

    /** How many heavy searches run at once. The default leaves one processor to all else. */
    OptionalInt heavySearches();

    /** A heavy dry run that finds this many searches waiting is refused. */
    @WithDefault("8")
    int waitingSearches();

    /** A folder of jars that add or replace rules. It is read at start. */
    Optional<Path> plugins();

    /** The names of rules that are switched off. */
    Optional<List<String>> disabled();
}
