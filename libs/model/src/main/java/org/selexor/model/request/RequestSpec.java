package org.selexor.model.request;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.selexor.model.WireNamed;
import org.selexor.model.vessel.VesselHandle;

/**
 * What a user asks for, with the defaults filled in.
 *
 * @param prefer by group name, vessels to choose where they are free and the rules allow
 * @param heartbeat with no heartbeat for this long, the request is released, or stops waiting
 * @param startAt makes it a booking, from then and for {@code keepFor}
 * @param timeZone the client's time zone, in which messages give times
 */
public record RequestSpec(
        List<GroupSpec> groups,
        Mode mode,
        boolean shareNodes,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long seed,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Duration waitFor,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Duration keepFor,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, List<VesselHandle>> prefer,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Duration heartbeat,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Instant startAt,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String timeZone) {
    public enum Mode implements WireNamed {
        ALL_OR_NOTHING,
        PARTIAL
    }

    public RequestSpec {
        prefer = requireNonNullElse(prefer, Map.of());
    }

    public RequestSpec(List<GroupSpec> groups, Mode mode, boolean shareNodes, @Nullable Long seed) {
        this(groups, mode, shareNodes, seed, null, null, Map.of(), null, null, null);
    }

    public int vesselCount() {
        return groups.stream().mapToInt(GroupSpec::count).sum();
    }

    public List<List<VesselHandle>> preferredByGroup() {
        return groups.stream()
                .map(group -> prefer.getOrDefault(group.name(), List.of()))
                .toList();
    }

    public RequestSpec withGroups(List<GroupSpec> newGroups) {
        return new RequestSpec(
                newGroups, mode, shareNodes, seed, waitFor, keepFor, prefer, heartbeat, startAt, timeZone);
    }

    public RequestSpec withGroup(int index, GroupSpec group) {
        var changed = new ArrayList<>(groups);
        changed.set(index, group);
        return withGroups(List.copyOf(changed));
    }

    public RequestSpec withMode(Mode newMode) {
        return new RequestSpec(
                groups, newMode, shareNodes, seed, waitFor, keepFor, prefer, heartbeat, startAt, timeZone);
    }

    public RequestSpec withKeepFor(@Nullable Duration newKeepFor) {
        return new RequestSpec(
                groups, mode, shareNodes, seed, waitFor, newKeepFor, prefer, heartbeat, startAt, timeZone);
    }

    public RequestSpec withStartAt(@Nullable Instant newStartAt) {
        return new RequestSpec(
                groups, mode, shareNodes, seed, waitFor, keepFor, prefer, heartbeat, newStartAt, timeZone);
    }
}
