package org.selexor.system.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.selexor.model.Json;

/** What was recorded of a release: its promises, a dump of each database, and the requests that it showed. */
public record Release(Path folder) {
    public static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/releases"))) {
            return folders.sorted().map(Release::new).toList();
        }
    }

    /** The same records of a pool, for the releases that have pools. */
    public static List<Release> pools() throws IOException {
        return all().stream()
                .map(release -> release.folder.resolve("pool"))
                .filter(Files::exists)
                .map(Release::new)
                .toList();
    }

    public JsonNode json(String file) throws IOException {
        return Json.read(read(file), JsonNode.class);
    }

    public String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }
}
