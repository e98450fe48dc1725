package org.selexor.model.vessel;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Event;
import org.selexor.model.Topic;

/** The whole current state of a node and its vessels. Of two for the same node, the higher version is the later.
 *
 * @param types the types of the attributes that are not text, such as {@code quantity:GB}
 */
public record NodeState(
        String node,
        long version,
        String label,
        String host,
        int port,
        @Nullable String country,
        @Nullable String city,
        @Nullable Double latitude,
        @Nullable Double longitude,
        String nodeType,
        NodeHistory history,
        Map<String, String> attributes,
        Map<String, String> types,
        List<ListedVessel> vessels)
        implements Event {

    /** The port of a pool's machine, which has no node manager. */
    public static final int NO_PORT = 0;

    /** {@code observedAt} is the time of the latest {@link Observation} that its state takes into account. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record ListedVessel(
            String id,
            VesselHandle handle,
            String name,
            List<Integer> ports,
            VesselState state,
            @Nullable Condition condition,
            @Nullable String reason,
            @Nullable Holder holder,
            @Nullable Instant observedAt) {}

    /** Release 0.1.0 sent neither a label nor types. */
    public NodeState {
        label = requireNonNullElse(label, host);
        types = requireNonNullElse(types, Map.of());
    }

    public VesselDetails details(ListedVessel vessel) {
        return new VesselDetails(
                vessel.id,
                vessel.handle,
                node,
                vessel.name,
                label,
                host,
                port == NO_PORT ? null : port,
                country,
                city,
                latitude,
                longitude,
                nodeType,
                vessel.ports,
                attributes,
                vessel.state,
                vessel.condition,
                vessel.reason,
                vessel.holder,
                null);
    }

    @Override
    public Topic topic() {
        return Topic.VESSELS;
    }

    @Override
    public String key() {
        return node;
    }

    @Override
    public String type() {
        return "node.state.v1";
    }
}
