package org.selexor.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

final class RuleOptions {
    static final String PLUGINS = "selexor.rules.plugins";

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description =
                    "A folder of jars that add or replace rules (default: plugins/ in the checkout or the unpacked archive).")
    @Nullable
    Path given;

    Optional<Path> folder() {
        return Optional.ofNullable(given)
                .or(() -> Optional.ofNullable(System.getProperty("selexor.plugins"))
                        .map(Path::of)
                        .filter(Files::isDirectory));
    }
}
