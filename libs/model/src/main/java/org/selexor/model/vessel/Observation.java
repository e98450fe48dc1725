package org.selexor.model.vessel;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import org.selexor.model.WireNamed;

/** What a Clearinghouse call showed about a vessel. */
public record Observation(VesselHandle handle, Fact fact, Instant at) implements VesselNews {
    public Observation {
        requireNonNull(handle);
        requireNonNull(fact);
        requireNonNull(at);
    }

    public enum Fact implements WireNamed {
        ACQUIRED(VesselState.TAKEN),
        /** The user may have held the vessel, and no longer does. It is not free until it has been wiped. */
        RELEASED(VesselState.TAKEN),
        REFUSED(VesselState.REFUSED),
        UNKNOWN_HANDLE(VesselState.UNKNOWN);

        private final VesselState state;

        Fact(VesselState state) {
            this.state = state;
        }

        public VesselState state() {
            return state;
        }
    }

    @Override
    public String key() {
        return handle.node();
    }

    @Override
    public String type() {
        return "observation.v1";
    }
}
