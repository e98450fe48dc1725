package org.selexor.request.store;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Event;
import org.selexor.model.request.RequestState;
import org.selexor.request.life.Life;

/** A stored request with edits applied, before it is saved. */
final class EditedRequest {
    final String id;

    /** The stored revision that it builds on, or 0 for a new request. */
    final long base;

    final List<Event> events = new ArrayList<>();
    /** The request's state at each new status that it reached during these edits. */
    final List<RequestState> reached = new ArrayList<>();

    private final Optional<Life> before;
    private Optional<Life> life;

    EditedRequest(String id, VersionedRequest stored) {
        this.id = id;
        this.base = stored.revision();
        this.before = stored.life();
        this.life = before;
    }

    void apply(Edit edit) {
        edit.step().apply(life).ifPresent(change -> {
            RequestState shown = change.life().shown();
            if (life.filter(earlier -> earlier.shown().status() == shown.status())
                    .isEmpty()) {
                reached.add(shown);
            }
            life = Optional.of(change.life());
            events.addAll(change.events());
        });
    }

    boolean changesAnything() {
        return !events.isEmpty() || !life.equals(before);
    }

    Life life() {
        return life.orElseThrow();
    }

    VersionedRequest onceSaved() {
        return new VersionedRequest(base + 1, life);
    }

    @Nullable
    Instant endedAt() {
        RequestState shown = life().shown();
        return shown.status().ended() ? shown.updatedAt() : null;
    }
}
