package org.selexor.model.request;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.model.WireNamed;

/** What a user asks for, with the defaults filled in. */
public record RequestSpec(
        List<GroupSpec> groups,
        Mode mode,
        boolean shareNodes,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long seed) {

    public enum Mode implements WireNamed {
        ALL_OR_NOTHING,
        PARTIAL
    }

    public int vesselCount() {
        return groups.stream().mapToInt(GroupSpec::count).sum();
    }

    public RequestSpec withGroups(List<GroupSpec> newGroups) {
        return new RequestSpec(newGroups, mode, shareNodes, seed);
    }

    public RequestSpec withGroup(int index, GroupSpec group) {
        var changed = new ArrayList<>(groups);
        changed.set(index, group);
        return withGroups(List.copyOf(changed));
    }

    public RequestSpec withMode(Mode newMode) {
        return new RequestSpec(groups, newMode, shareNodes, seed);
    }
}
