package org.selexor.request.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The one row through which replicas agree on whose turn it is. */
@Entity
@Table(name = "waiting_room")
class WaitingRoomRow {
    @Id
    boolean id;

    Instant changedAt;
    Instant roundAt;
    Instant turnAt;

    @Nullable
    String turnOf;
}
