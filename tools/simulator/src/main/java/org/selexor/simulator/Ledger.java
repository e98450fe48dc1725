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
import org.selexor.simulator.fleet.FleetGenerator;
import org.selexor.simulator.testbed.Leases;
import org.selexor.simulator.testbed.Testbed;
import org.selexor.simulator.testbed.User;

/** Keeps leases, accounts and vessel names in a file. All else comes from the seed. */
final class Ledger {
    private static final ObjectMapper JSON = new ObjectMapper();

    record Saved(List<Leases.Lease> leases, List<User> users, List<String> retired) {}

    private final Path file;
    private final Testbed testbed;

    Ledger(Path file, Testbed testbed) {
        this.file = file;
        this.testbed = testbed;
    }

    void restore() throws IOException {
        if (Files.exists(file)) {
            Saved saved = JSON.readValue(file.toFile(), Saved.class);
            saved.users().forEach(testbed::put);
            saved.leases().forEach(testbed.leases()::put);
            saved.retired().forEach(testbed::resplit);
        }
    }

    /** Writes the state as it is now. Writes happen in the order asked for. */
    Future<Void> save(Context context) {
        List<Leases.Lease> leases = testbed.leases().all().stream()
                .filter(lease -> !lease.user().equals(FleetGenerator.OTHERS))
                .toList();
        var saved = new Saved(leases, testbed.users(), testbed.retired());
        return context.executeBlocking(() -> replace(file, saved), true).mapEmpty();
    }

    static Path replace(Path file, Object content) throws IOException {
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "draft", ".json");
        Files.write(draft, JSON.writeValueAsBytes(content), StandardOpenOption.SYNC);
        return Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
