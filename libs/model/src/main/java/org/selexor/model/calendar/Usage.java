package org.selexor.model.calendar;

import java.util.List;

/** How long a pool's machines have been lent. */
public record Usage(List<Hours> users, List<Hours> machines) {
    /**
     * The leases of one user or machine.
     *
     * @param name a user's name, or a machine's node
     * @param hours in each 24 hours from the start of the range
     */
    public record Hours(String name, List<Double> hours) {}
}
