package org.selexor.model.request;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;

/**
 * A group of a request, with the vessels planned or held for it.
 *
 * @param minDistanceKm in the plan of a spread group, the smallest distance between two of its vessels
 * @param optimal in the plan of a spread group, whether it is proved that no larger distance is possible
 * @param aims in a plan, how well each of the group's other aims was met
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Group(
        String name,
        int count,
        List<VesselDetails> vessels,
        @Nullable Double minDistanceKm,
        @Nullable Boolean optimal,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Aim> aims) {
    /**
     * What one rule of the group achieved.
     *
     * @param clause the rule in words
     * @param worst the value of the group's worst vessel or, for an even spread, the most that share one value
     * @param optimal whether it is proved that no better can be had
     */
    public record Aim(String rule, String clause, String worst, boolean optimal) {}

    public Group {
        aims = requireNonNullElse(aims, List.of());
    }

    public Group(String name, int count, List<VesselDetails> vessels) {
        this(name, count, vessels, null, null, List.of());
    }

    public static List<Group> emptyFor(RequestSpec spec) {
        return spec.groups().stream()
                .map(group -> new Group(group.name(), group.count(), List.of()))
                .toList();
    }

    public static List<VesselDetails> vesselsOf(List<Group> groups) {
        return groups.stream().flatMap(group -> group.vessels.stream()).toList();
    }

    public static List<VesselHandle> handlesOf(List<Group> groups) {
        return vesselsOf(groups).stream().map(VesselDetails::handle).toList();
    }

    public static List<Group> keeping(List<Group> groups, Predicate<VesselDetails> keep) {
        return updating(groups, vessel -> Optional.of(vessel).filter(keep));
    }

    /** Replaces each vessel with the result of {@code change}, and drops those for which it is empty. */
    public static List<Group> updating(List<Group> groups, Function<VesselDetails, Optional<VesselDetails>> change) {
        return groups.stream()
                .map(group -> group.withVessels(group.vessels.stream()
                        .flatMap(vessel -> change.apply(vessel).stream())
                        .toList()))
                .toList();
    }

    public Group withVessels(List<VesselDetails> newVessels) {
        return new Group(name, count, newVessels);
    }

    /** A copy that does not claim to be optimal in any aim. */
    public Group unproved() {
        return new Group(
                name,
                count,
                vessels,
                minDistanceKm,
                optimal == null ? null : false,
                aims.stream()
                        .map(aim -> new Aim(aim.rule, aim.clause, aim.worst, false))
                        .toList());
    }
}
