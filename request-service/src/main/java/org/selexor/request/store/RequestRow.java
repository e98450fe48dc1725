package org.selexor.request.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Json;
import org.selexor.model.request.RequestState;
import org.selexor.request.life.Life;

/** A request as Hibernate's queries see it. The table is written in plain SQL. */
@Entity
@Immutable
@Table(name = "requests")
class RequestRow {
    @Id
    String id;

    long position;
    String username;

    @Nullable
    Instant endedAt;

    String life;

    RequestState shown() {
        return Json.read(life, Life.class).shown();
    }
}
