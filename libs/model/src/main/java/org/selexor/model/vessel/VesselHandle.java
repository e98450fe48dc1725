package org.selexor.model.vessel;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import org.selexor.model.Digests;

/** How the Clearinghouse names a vessel: {@code <node>:<name>}. */
public record VesselHandle(String node, String name) {

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static VesselHandle parse(String text) {
        int colon = text.lastIndexOf(':');
        if (colon < 0) {
            throw new IllegalArgumentException("A vessel handle has a colon between node and name");
        }
        return new VesselHandle(text.substring(0, colon), text.substring(colon + 1));
    }

    /** A short id that stands for the handle in URLs, since a Seattle handle has over 300 characters and a space. */
    public String id() {
        return Digests.hex(16, toString());
    }

    @JsonValue
    @Override
    public String toString() {
        return node + ":" + name;
    }
}
