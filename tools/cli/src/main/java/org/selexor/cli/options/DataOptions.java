package org.selexor.cli.options;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.selexor.stack.DataFolder;
import picocli.CommandLine.Option;

public final class DataOptions {
    private static final Path DEFAULT =
            Path.of(System.getProperty("selexor.data", System.getProperty("user.home") + "/.selexor/data"));

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "Where the local stack keeps its data (default: .selexor/data in the checkout, or else in your home).")
    @Nullable
    public Path folder;

    /** The option as the user gave it, for quoting in a hint. Empty if it was not given. */
    String asArgument() {
        return isGiven() ? " --data '" + folder + "'" : "";
    }

    public boolean isGiven() {
        return folder != null;
    }

    public DataFolder get() {
        return new DataFolder(Objects.requireNonNullElse(folder, DEFAULT));
    }
}
