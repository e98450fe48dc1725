package org.selexor.simulator;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.vertx.core.Context;
import io.vertx.core.Future;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.Callable;
import org.selexor.simulator.fleet.FleetGenerator;
import org.selexor.simulator.testbed.Leases;
import org.selexor.simulator.testbed.Testbed;
import org.selexor.simulator.testbed.User;

/**
 * Keeps leases, accounts and retired handles in a file. All else comes from the seed. The first line is a snapshot of
 * them, and each further line is a lease that has changed since.
 */
final class StateFile {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int MAX_LINES = 10_000;

    record Saved(List<Leases.Lease> leases, List<User> users, List<String> retired) {}

    private final Path file;
    private final Testbed testbed;
    private Saved firstLine = new Saved(List.of(), List.of(), List.of());
    private int lines = MAX_LINES;

    StateFile(Path file, Testbed testbed) {
        this.file = file;
        this.testbed = testbed;
    }

    void restore() throws IOException {
        if (Files.exists(file)) {
            // Skips a last line that a crash cut short. It has no newline, and its call was never answered.
            List<String> written = List.of(Files.readString(file).split("\n", -1));
            Saved saved = JSON.readValue(written.get(0), Saved.class);
            saved.users().forEach(testbed::put);
            saved.leases().forEach(testbed.leases()::put);
            for (int line = 1; line < written.size() - 1; line++) {
                testbed.leases().put(JSON.readValue(written.get(line), Leases.Lease.class));
            }
            saved.retired().forEach(testbed::resplit);
        }
    }

    /** Writes the state as it is now. Writes happen in the order asked for. */
    Future<Void> save(Context context) {
        List<Leases.Lease> changed = ofUsers(testbed.leases().takeChanges());
        lines += changed.size();
        if (lines < MAX_LINES
                && firstLine.users.equals(testbed.users())
                && firstLine.retired.equals(testbed.retired())) {
            return write(context, () -> Files.writeString(file, asLines(changed), StandardOpenOption.APPEND));
        }
        return saveWhole(context);
    }

    /** Rewrites the file as one snapshot. This is needed after a wipe, which no appended line can express. */
    Future<Void> saveWhole(Context context) {
        var saved = new Saved(ofUsers(testbed.leases().all()), testbed.users(), testbed.retired());
        firstLine = saved;
        lines = 0;
        return write(context, () -> replace(file, saved));
    }

    /** After a failed write, the next save writes a whole snapshot. */
    private Future<Void> write(Context context, Callable<Path> write) {
        return context.executeBlocking(write, true)
                .onFailure(failure -> lines = MAX_LINES)
                .mapEmpty();
    }

    private static List<Leases.Lease> ofUsers(List<Leases.Lease> leases) {
        return leases.stream()
                .filter(lease -> !lease.user().equals(FleetGenerator.OTHERS))
                .toList();
    }

    private static String asLines(List<?> values) throws IOException {
        var text = new StringBuilder();
        for (Object value : values) {
            text.append(JSON.writeValueAsString(value)).append('\n');
        }
        return text.toString();
    }

    static Path replace(Path file, Object content) throws IOException {
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "draft", ".json");
        Files.writeString(draft, asLines(List.of(content)), StandardOpenOption.SYNC);
        return Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
