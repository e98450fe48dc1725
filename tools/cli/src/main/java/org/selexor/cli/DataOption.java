package org.selexor.cli;

import java.nio.file.Path;
import org.selexor.stack.DataFolder;
import picocli.CommandLine.Option;

final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where the local stack keeps its data (default: ${DEFAULT-VALUE}).")
    Path folder = Path.of(System.getProperty("selexor.data", System.getProperty("user.home") + "/.selexor/data"));

    DataFolder get() {
        return new DataFolder(folder);
    }
}
