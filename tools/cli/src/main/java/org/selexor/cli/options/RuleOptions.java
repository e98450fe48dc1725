package org.selexor.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

public final class RuleOptions {
    static final String PLUGINS = "selexor.rules.plugins";

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description =
                    "A folder of jars that add or replace rules (default: plugins/ in the checkout or the unpacked archive).")
    @Nullable
    public Path given;

    public Optional<Path> folder() {
        return Optional.ofNullable(given)
                .or(() -> Optional.ofNullable(System.getProperty("selexor.plugins"))
                        .map(Path::of)
                        .filter(Files::isDirectory));
    }
}
