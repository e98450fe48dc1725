package org.selexor.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses the PostgreSQL programs for a data folder: the embedded ones, or else some that are installed. */
public final class PostgresPrograms {
    /** On macOS the server refuses to start without a valid locale, and initdb does on any system. */
    static final Map<String, String> LOCALE = Map.of("LC_ALL", "C");

    private static final int USUAL_MAJOR = 17;
    private static final int OLDEST_MAJOR = 15;
    private static final Pattern VERSION = Pattern.compile("\\(PostgreSQL\\) (\\d+)");

    /** {@code folder} has initdb and postgres. */
    public record Programs(Path folder, int major) {}

    private PostgresPrograms() {}

    /** Returns the folder of programs that can open {@code data} in this folder, or make it. */
    public static Path forFolder(Path folder) throws IOException {
        Path versionFile = folder.resolve("data/PG_VERSION");
        Optional<Integer> written = Files.exists(versionFile)
                ? Optional.of(Integer.parseInt(Files.readString(versionFile).strip()))
                : Optional.empty();
        if (PostgresBinaries.archive().isPresent() && written.orElse(USUAL_MAJOR) == USUAL_MAJOR) {
            return PostgresBinaries.unpackInto(folder);
        }
        return choose(installed(), written);
    }

    /** A data folder needs the major version that wrote it. A new one gets the usual version, or else the newest. */
    static Path choose(List<Programs> installed, Optional<Integer> written) {
        return installed.stream()
                .filter(programs ->
                        written.map(major -> programs.major == major).orElse(programs.major >= OLDEST_MAJOR))
                .max(comparing((Programs programs) -> programs.major == USUAL_MAJOR)
                        .thenComparing(Programs::major))
                .map(Programs::folder)
                .orElseThrow(
                        () -> new StackException(
                                written.map(
                                                major -> "This data folder was written by PostgreSQL " + major
                                                        + ", which is not installed. Install that version and put its bin folder on the PATH, or choose another folder with --data.")
                                        .orElse(
                                                "There is no embedded PostgreSQL for this machine, and no PostgreSQL "
                                                        + OLDEST_MAJOR
                                                        + " or later is installed. Install one (apt install postgresql, or dnf install postgresql-server), or use a running server with --set postgres.url=postgresql://host:5432.")));
    }

    /** Those on the PATH come first. Debian's packages and PostgreSQL's own RPMs keep theirs off the PATH. */
    public static List<Programs> installed() throws IOException {
        var folders = new ArrayList<>(
                Stream.of(requireNonNullElse(System.getenv("PATH"), "").split(":", -1))
                        .map(Path::of)
                        .filter(Path::isAbsolute)
                        .toList());
        folders.addAll(binFolders(Path.of("/usr/lib/postgresql"), "*"));
        folders.addAll(binFolders(Path.of("/usr"), "pgsql-*"));
        var installed = new ArrayList<Programs>();
        for (Path folder : folders) {
            if (Files.isExecutable(folder.resolve("initdb")) && Files.isExecutable(folder.resolve("postgres"))) {
                majorIn(folder).ifPresent(major -> installed.add(new Programs(folder, major)));
            }
        }
        return installed;
    }

    private static List<Path> binFolders(Path parent, String glob) throws IOException {
        var folders = new ArrayList<Path>();
        if (Files.isDirectory(parent)) {
            try (var versions = Files.newDirectoryStream(parent, glob)) {
                versions.forEach(version -> folders.add(version.resolve("bin")));
            }
        }
        return folders;
    }

    private static Optional<Integer> majorIn(Path folder) throws IOException {
        var command = new ProcessBuilder(folder.resolve("postgres").toString(), "--version").redirectErrorStream(true);
        command.environment().putAll(LOCALE);
        try (var output = command.start().getInputStream()) {
            Matcher version = VERSION.matcher(new String(output.readAllBytes(), UTF_8));
            return version.find() ? Optional.of(Integer.parseInt(version.group(1))) : Optional.empty();
        }
    }
}
