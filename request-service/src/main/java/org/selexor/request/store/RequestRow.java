package org.selexor.request.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Json;
import org.selexor.model.request.RequestState;
import org.selexor.model.work.Job;
import org.selexor.outbox.Transaction;
import org.selexor.request.life.Change;
import org.selexor.request.life.Life;

/** Every column but {@code life} is there to be searched by. */
@Entity
@Table(name = "requests")
class RequestRow {
    @Id
    String id;

    @Column(insertable = false, updatable = false)
    long position;

    String username;
    String status;
    boolean awaitsTurn;

    @Nullable
    Instant triedAt;

    @Nullable
    Instant dueAt;

    @Nullable
    Instant endedAt;

    String life;

    Life read() {
        return Json.read(life, Life.class);
    }

    RequestRow write(Change change, Transaction transaction) {
        Life changed = change.life();
        RequestState shown = changed.shown();
        id = shown.id();
        username = shown.user();
        if (!shown.status().wireName().equals(status)) {
            transaction.afterCommit(() -> Outcomes.reached(shown));
        }
        status = shown.status().wireName();
        awaitsTurn = changed.awaitsATurn();
        if (change.events().stream().anyMatch(Job.Acquire.class::isInstance)) {
            triedAt = Instant.now();
        }
        dueAt = changed.dueAt();
        endedAt = shown.status().ended() ? shown.updatedAt() : null;
        life = Json.write(changed);
        transaction.emit(change.events());
        return this;
    }
}
