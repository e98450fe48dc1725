package org.selexor.api.rule;

import java.util.List;
import org.selexor.api.fleet.Vessel;

/**
 * A group that is being built.
 *
 * @param count how many vessels it will have
 */
public record GroupSoFar(List<Vessel> chosen, int count) {
    /** How many more are needed; at least one. */
    public int missing() {
        return count - chosen.size();
    }
}
