package org.selexor.engine.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.rule.Constraint;
import org.selexor.engine.catalog.VesselSet;
import org.selexor.engine.registry.BoundRule;

/**
 * One group as the search sees it.
 *
 * @param candidates passed the vessel-level rules, and have every value that the constraints need
 * @param held slots that must be part of the answer
 */
public record Demand(
        String name,
        int count,
        VesselSet candidates,
        List<Integer> held,
        List<Constraint> constraints,
        List<BoundRule.OnGroup> callbacks) {

    /** Empty for a constraint that is not on values. */
    public static Optional<Attribute> attributeOf(Constraint constraint) {
        return constraint instanceof Constraint.OnValues values ? Optional.of(values.attribute()) : Optional.empty();
    }

    boolean refersTo(Demand other) {
        for (Constraint constraint : constraints) {
            if (constraint instanceof Constraint.Tie tie && tie.group().equals(other.name)) {
                return true;
            }
        }
        return false;
    }

    Demand with(Constraint more) {
        return new Demand(
                name,
                count,
                candidates,
                held,
                Stream.concat(constraints.stream(), Stream.of(more)).toList(),
                callbacks);
    }

    public Demand among(VesselSet fewer) {
        return new Demand(name, count, fewer, held, constraints, callbacks);
    }

    Demand holding(List<Integer> more) {
        return new Demand(
                name,
                count,
                candidates,
                Stream.concat(held.stream(), more.stream()).toList(),
                constraints,
                callbacks);
    }
}
