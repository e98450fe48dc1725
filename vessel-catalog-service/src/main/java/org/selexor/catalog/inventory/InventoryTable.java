package org.selexor.catalog.inventory;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.buffer.Buffer;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Json;
import org.selexor.model.catalog.InventoryStatus;
import org.selexor.outbox.Statements;

/** The one database row that holds the inventory. A load takes effect atomically when this row is saved. */
@Singleton
class InventoryTable {
    private static final InventoryStatus NONE = new InventoryStatus(0, null, null, List.of(), null);

    /** {@code fileDigest} is the digest that the configured file had at the last load. */
    record Revision(
            long number, Inventory inventory, @Nullable String fileDigest) {}

    private final Statements statements;

    InventoryTable(Statements statements) {
        this.statements = statements;
    }

    Uni<Revision> load() {
        return statements
                .query("select revision, machines, file_digest from inventory", row -> row)
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(rows -> new Revision(
                        rows.get(0).getLong(0),
                        unpack(rows.get(0).getBuffer(1)),
                        rows.get(0).getString(2)));
    }

    /**
     * Saves under an optimistic lock: returns false if another load has been saved since {@code base}. The machines are
     * compressed on the caller's thread.
     */
    Uni<Boolean> save(Revision base, Inventory next, String source, @Nullable String fileDigest) {
        var status = new InventoryStatus(
                next.machines().size(), source, Instant.now().truncatedTo(ChronoUnit.SECONDS), next.warnings(), null);
        // $1: the expected revision. $2: the compressed machines. $3: the status as JSON. $4: the file's digest, or
        // null if there is none, which keeps the stored digest and problem.
        String sql = """
                update inventory set revision = revision + 1, machines = $2, status = $3, file_digest = coalesce($4, file_digest),
                    problem = case when $4 is null then problem end
                where revision = $1 returning revision""";
        return statements
                .query(sql, row -> row, base.number, pack(next), Json.write(status), fileDigest)
                .map(saved -> !saved.isEmpty());
    }

    Uni<Long> revisionNumber() {
        return statements
                .query("select revision from inventory", row -> row.getLong(0))
                .map(rows -> rows.get(0));
    }

    Uni<Void> noteProblem(@Nullable String problem) {
        return statements.update("update inventory set problem = $1 where problem is distinct from $1", problem);
    }

    Uni<InventoryStatus> status() {
        return statements
                .query("select status, problem from inventory", row -> {
                    InventoryStatus last =
                            row.getString(0) == null ? NONE : Json.read(row.getString(0), InventoryStatus.class);
                    return new InventoryStatus(
                            last.machines(), last.source(), last.loadedAt(), last.warnings(), row.getString(1));
                })
                .map(rows -> rows.get(0));
    }

    private static Buffer pack(Inventory inventory) {
        var bytes = new ByteArrayOutputStream();
        try (var zipped = new GZIPOutputStream(bytes)) {
            Json.MAPPER.writeValue(zipped, inventory);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Buffer.buffer(bytes.toByteArray());
    }

    private static Inventory unpack(@Nullable Buffer packed) {
        if (packed == null) {
            return Inventory.EMPTY;
        }
        try (var json = new GZIPInputStream(new ByteArrayInputStream(packed.getBytes()))) {
            return Json.MAPPER.readValue(json, Inventory.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
