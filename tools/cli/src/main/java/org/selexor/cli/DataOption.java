package org.selexor.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.selexor.stack.DataFolder;
import picocli.CommandLine.Option;

final class DataOption {
    private static final Path DEFAULT =
            Path.of(System.getProperty("selexor.data", System.getProperty("user.home") + "/.selexor/data"));

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "Where the local stack keeps its data (default: .selexor/data in the checkout, or else in your home).")
    @Nullable
    Path folder;

    /** For a hint that repeats the option. */
    String asArgument() {
        return isGiven() ? " --data '" + folder + "'" : "";
    }

    boolean isGiven() {
        return folder != null;
    }

    DataFolder get() {
        return new DataFolder(Objects.requireNonNullElse(folder, DEFAULT));
    }
}
