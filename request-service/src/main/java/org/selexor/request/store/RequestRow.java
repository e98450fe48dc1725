package org.selexor.request.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Json;
import org.selexor.request.life.Life;

@Entity
@Table(name = "requests")
class RequestRow {
    @Id
    String id;

    @Column(insertable = false, updatable = false)
    long position;

    String username;
    String status;

    @Nullable
    Instant dueAt;

    String life;

    Life read() {
        return Json.read(life, Life.class);
    }

    RequestRow write(Life changed) {
        id = changed.shown().id();
        username = changed.shown().user();
        status = changed.shown().status().wireName();
        dueAt = changed.dueAt().orElse(null);
        life = Json.write(changed);
        return this;
    }
}
