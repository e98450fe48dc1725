package org.selexor.catalog.inventory;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.selexor.model.Digests;
import org.selexor.model.http.BadInput;

/** The configured inventory file as it was at one moment. Reading it blocks. */
final class InventoryFile {
    private final String name;
    private final byte[] content;
    private final List<String> readAs;

    private InventoryFile(String name, byte[] content, List<String> readAs) {
        this.name = name;
        this.content = content;
        this.readAs = readAs;
    }

    /** Throws {@link BadInput}. */
    static InventoryFile read(Path file, InventoryConfig config) {
        try {
            return new InventoryFile(
                    file.toString(), Files.readAllBytes(file), config.readAs().orElse(List.of()));
        } catch (IOException e) {
            throw new BadInput(file.toString(), "it is missing, or not open to this user.");
        }
    }

    /** Empty if no file is configured, or it cannot be read. */
    static Optional<String> presentDigest(InventoryConfig config) {
        try {
            return config.file().map(file -> read(file, config).digest());
        } catch (BadInput unreadable) {
            return Optional.empty();
        }
    }

    /** Changes with the content, and with the options for reading it. */
    String digest() {
        return Digests.hex(64, new String(content, ISO_8859_1), readAs.toString());
    }

    /** Throws {@link BadInput}. */
    Inventory inventory() {
        var settings = new TreeMap<String, String>();
        readAs.forEach(pair -> settings.put(pair.replaceFirst("=.*", ""), pair.replaceFirst("^[^=]*=?", "")));
        return Inventory.of(name, Loader.read(name, content, Loader.options(settings)));
    }
}
