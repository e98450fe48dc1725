package org.selexor.catalog.inventory;

import io.smallrye.config.ConfigMapping;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

@ConfigMapping(prefix = "selexor.inventory")
public interface InventoryConfig {
    /** A fleet file. It is read at each refresh, and loaded if it has changed. */
    Optional<Path> file();

    /** Options for reading the file, such as {@code column.host=address} or {@code list=Boards}. */
    Optional<List<String>> readAs();

    /** A TCP port that every machine listens on. With none, no machine is ever contacted. */
    OptionalInt probePort();
}
