package org.selexor.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.selexor.model.Json;
import org.selexor.model.json.RecordBinder;

/** Where a stack keeps everything. */
public record DataFolder(Path root) {
    private static final String REAL = "real-clearinghouse";

    public DataFolder {
        root = root.toAbsolutePath().normalize();
    }

    /** Empty unless a stack is up and ready here. */
    public Optional<StackInfo> runningStack() throws IOException {
        try {
            // Every command that calls the stack reads this file, so it is read without Jackson's mapper.
            return isInUse()
                    ? Optional.of(RecordBinder.read(Files.readAllBytes(stackFile()), StackInfo.class))
                    : Optional.empty();
        } catch (NoSuchFileException notReady) {
            return Optional.empty();
        }
    }

    Path stackFile() {
        return root.resolve("stack.json");
    }

    Path log(String program) throws IOException {
        return folder("logs").resolve(program + ".log");
    }

    /** Creates the subfolder if it is missing, with mode 0700. */
    Path folder(String name) throws IOException {
        return Files.createDirectories(
                root.resolve(name), PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }

    /** Takes the lock that a running stack holds. The system releases it however the process ends. */
    Optional<FileChannel> tryLock() throws IOException {
        FileChannel channel =
                FileChannel.open(folder("run").resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            return Optional.empty();
        }
        return Optional.of(channel);
    }

    boolean isInUse() throws IOException {
        if (!Files.exists(root.resolve("run"))) {
            return false;
        }
        Optional<FileChannel> lock = tryLock();
        if (lock.isPresent()) {
            lock.get().close();
        }
        return lock.isEmpty();
    }

    /** A random secret that stays the same for this folder: 32 bytes in Base64. */
    String secret(String name) throws IOException {
        Path file = folder("secrets").resolve(name);
        if (!Files.exists(file)) {
            byte[] bytes = new byte[32];
            new SecureRandom().nextBytes(bytes);
            write(file, Base64.getEncoder().encodeToString(bytes));
        }
        return Files.readString(file);
    }

    Path writeProperties(String name, Map<String, String> settings) throws IOException {
        var properties = new Properties();
        properties.putAll(settings);
        var bytes = new ByteArrayOutputStream();
        properties.store(new OutputStreamWriter(bytes, UTF_8), "Written anew at every start");
        return write(folder("run").resolve(name + ".properties"), bytes.toString(UTF_8));
    }

    /** Replaces a file in one step, with mode 0600. */
    public static Path write(Path file, String content) throws IOException {
        Path draft = Files.createTempFile(requireNonNull(file.getParent()), "draft", null);
        return Files.move(
                Files.writeString(draft, content, StandardOpenOption.SYNC), file, StandardCopyOption.ATOMIC_MOVE);
    }

    static <T> Optional<T> read(Path file, Class<T> type) throws IOException {
        try {
            return Optional.of(Json.read(Files.readString(file), type));
        } catch (NoSuchFileException absent) {
            return Optional.empty();
        }
    }

    /** The simulator writes its state file only once it has started, so a failed start does not count. */
    boolean hasBeenSimulated() {
        return Files.exists(root().resolve("simulator/ledger.jsonl"));
    }

    boolean hasServedSeattle() {
        return hasBeenSimulated() || Files.exists(root().resolve(REAL));
    }

    public boolean isAPool() {
        return Files.exists(Pool.fileIn(this));
    }

    void markAsReal() throws IOException {
        write(root().resolve(REAL), "This folder holds requests to a real Clearinghouse.\n");
    }

    /**
     * Throws if the folder would switch between the simulator and a real Clearinghouse. Real requests that were checked
     * against the simulator would stop being renewed, and simulated nodes would be offered as real.
     */
    void requireUsedFor(boolean real) {
        if (real ? hasBeenSimulated() : Files.exists(root().resolve(REAL))) {
            throw new StackException(root()
                    + (real
                            ? " holds a simulated testbed. For a real Clearinghouse, choose"
                            : " holds requests to a real Clearinghouse. Give its settings again, or choose")
                    + " another folder with --data.");
        }
    }
}
