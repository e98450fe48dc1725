package org.selexor.stack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Class data sharing, which shortens a start. A program without an archive lists the classes that it loads,
 * and its archive is made from that list once the stack is ready. Java ignores an archive that does not fit, and where
 * none can be written the programs only start more slowly.
 */
final class ClassArchives {
    /** The system property that names the folder. It is shared by all of a user's stacks. */
    private static final String FOLDER = "selexor.class-archives";

    private static final String QUIET = "-Xlog:cds*=off";

    private final DataFolder data;
    private final Optional<Path> folder = Optional.ofNullable(System.getProperty(FOLDER))
            .map(path -> Path.of(path).toAbsolutePath());

    private @Nullable Process dump;
    private boolean stopped;

    ClassArchives(DataFolder data) {
        this.data = data;
    }

    /**
     * The JVM options for a process that runs the program.
     *
     * @param process of a service's several processes, only the one that has the service's name lists its classes
     */
    List<String> options(JavaProgram program, String process) throws IOException {
        if (folder.isEmpty()) {
            return List.of();
        }
        var options = new ArrayList<>(List.of(QUIET));
        if (program.equals(DetachedStack.PROGRAM)) {
            options.add("-D" + FOLDER + "=" + folder.get());
        }
        if (Files.exists(archiveOf(program))) {
            // Mapped at the address that it was made for, the archive is not rewritten page by page.
            options.addAll(List.of(
                    "-XX:SharedArchiveFile=" + archiveOf(program),
                    "-XX:+UnlockDiagnosticVMOptions",
                    "-XX:ArchiveRelocationMode=0"));
        } else if (process.equals(program.name())) {
            options.add("-XX:DumpLoadedClassList=" + listOf(program));
        }
        return options;
    }

    /** Creates the missing archives, one at a time, in the background. */
    void saveMissing(List<JavaProgram> programs) {
        if (folder.isPresent()) {
            var saving = new Thread(() -> programs.forEach(this::save), "class-archives");
            saving.setDaemon(true);
            saving.start();
        }
    }

    synchronized void stop() {
        stopped = true;
        if (dump != null) {
            dump.destroyForcibly().onExit().join();
        }
    }

    private void save(JavaProgram program) {
        try {
            Path archive = archiveOf(program);
            Files.createDirectories(archive.getParent());
            // Another stack may be saving the same program's classes.
            try (var lockFile = FileChannel.open(archive.resolveSibling(program.name() + ".lock"), CREATE, WRITE)) {
                if (lockFile.tryLock() != null && !Files.exists(archive) && Files.exists(listOf(program))) {
                    deleteOtherBuilds(program);
                    Path unfinished = archive.resolveSibling(prefixOf(program) + "unfinished");
                    if (dump(program, unfinished) == 0) {
                        Files.move(unfinished, archive, ATOMIC_MOVE);
                    }
                }
            }
        } catch (IOException unwritable) {
            // The next start tries again.
        }
    }

    private int dump(JavaProgram program, Path archive) throws IOException {
        // The program is still adding to its list, so the last line may be cut short.
        String listed = Files.readString(listOf(program), ISO_8859_1);
        Path list = data.folder("run").resolve("saving.classes");
        Files.writeString(list, listed.substring(0, listed.lastIndexOf('\n') + 1), ISO_8859_1);
        var command = new ProcessBuilder(
                        "nice",
                        "-n",
                        "5",
                        Installation.java(),
                        "-Xshare:dump",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-XX:SharedClassListFile=" + list,
                        "-XX:SharedArchiveFile=" + archive,
                        "-cp",
                        program.classPath())
                .directory(data.folder("run").toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        Process started;
        synchronized (this) {
            if (stopped) {
                return 1;
            }
            started = command.start();
            dump = started;
        }
        return started.onExit().join().exitValue();
    }

    /**
     * Deletes the archives of other builds, since each is tens of megabytes. A JVM that has one open keeps using it.
     */
    private void deleteOtherBuilds(JavaProgram program) throws IOException {
        try (DirectoryStream<Path> others = Files.newDirectoryStream(folder.orElseThrow(), prefixOf(program) + "*")) {
            for (Path other : others) {
                Files.deleteIfExists(other);
            }
        }
    }

    private Path archiveOf(JavaProgram program) throws IOException {
        int build = Objects.hash(
                Installation.java(),
                System.getProperty("java.vm.version"),
                program.jar().toString(),
                Files.getLastModifiedTime(program.jar()).toMillis());
        return folder.orElseThrow().resolve(prefixOf(program) + Integer.toHexString(build) + ".jsa");
    }

    private static String prefixOf(JavaProgram program) {
        return program.name() + "-java" + Runtime.version().feature() + "-";
    }

    private Path listOf(JavaProgram program) throws IOException {
        return data.folder("run").resolve(program.name() + ".classes");
    }
}
