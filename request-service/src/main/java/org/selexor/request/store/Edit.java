package org.selexor.request.store;

import java.util.Optional;
import java.util.function.Function;
import org.selexor.request.life.Change;
import org.selexor.request.life.Life;

/**
 * One step in the life of a request.
 *
 * @param isFirst whether the request is expected not to be stored yet
 * @param step gives nothing if it does not apply
 */
public record Edit(String id, boolean isFirst, Function<Optional<Life>, Optional<Change>> step) {
    /** Does nothing if the id is taken. */
    public static Edit creating(Change first) {
        return new Edit(
                first.life().shown().id(), true, stored -> stored.isPresent() ? Optional.empty() : Optional.of(first));
    }

    /** Does nothing if there is no such request. */
    public static Edit of(String id, Function<Life, Change> step) {
        return new Edit(id, false, stored -> stored.map(step));
    }
}
