package org.selexor.simulator.testbed;

import java.time.Duration;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Who holds which vessel, and whose key a vessel still shows. */
public final class Leases {
    /** Times are in milliseconds since the epoch. */
    public record Lease(String handle, String user, long expiresAt) {}

    private final InstantSource clock;
    private final Map<String, Lease> byHandle = new LinkedHashMap<>();

    public Leases(InstantSource clock) {
        this.clock = clock;
    }

    public void put(Lease lease) {
        byHandle.put(lease.handle(), lease);
    }

    /** Grants or renews. A vessel that has not been cleaned since its last lease is handed out all the same. */
    public void grant(String handle, String user, Duration length) {
        put(new Lease(handle, user, clock.millis() + length.toMillis()));
    }

    /** Ends a lease. The vessel keeps showing the holder's key until {@link #cleanUp}. */
    public void end(String handle) {
        byHandle.computeIfPresent(handle, (key, lease) -> new Lease(handle, lease.user(), 0));
    }

    public Optional<String> holder(String handle) {
        return Optional.ofNullable(byHandle.get(handle)).filter(this::isCurrent).map(Lease::user);
    }

    /** The user whose key the node shows for this vessel. */
    public Optional<String> shownUser(String handle) {
        return Optional.ofNullable(byHandle.get(handle)).map(Lease::user);
    }

    public List<Lease> heldBy(String user) {
        return byHandle.values().stream()
                .filter(lease -> lease.user().equals(user) && isCurrent(lease))
                .toList();
    }

    /** Whole seconds, rounded so that a new 4-hour lease reports 14399. */
    public int secondsLeft(Lease lease) {
        return (int) ((lease.expiresAt() - clock.millis() - 1) / 1000);
    }

    /** Wipes the vessels whose lease has ended, where {@code reachable} accepts the handle. */
    public void cleanUp(Predicate<String> reachable) {
        byHandle.values().removeIf(lease -> !isCurrent(lease) && reachable.test(lease.handle()));
    }

    public List<Lease> all() {
        return List.copyOf(byHandle.values());
    }

    private boolean isCurrent(Lease lease) {
        return lease.expiresAt() > clock.millis();
    }
}
