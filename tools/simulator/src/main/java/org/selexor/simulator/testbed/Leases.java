package org.selexor.simulator.testbed;

import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Who holds which vessel, and whose key a vessel still shows. */
public final class Leases {
    /** Times are in milliseconds since the epoch. */
    public record Lease(String handle, String user, long expiresAt) {}

    /** A vessel that was granted to {@code user} with the files of {@code previousUser} still on it. */
    public record UnwipedGrant(String handle, String user, String previousUser) {}

    /** A wipe in progress: the user's key has been removed, and the files are removed at the time {@code at}. */
    private record Reset(String user, long at) {}

    private static final int MAX_UNWIPED_GRANTS = 1_000;

    private final Map<String, Reset> resets = new HashMap<>();
    private final List<UnwipedGrant> unwipedGrants = new ArrayList<>();
    private final InstantSource clock;
    private final Map<String, Lease> byHandle = new LinkedHashMap<>();
    private final Map<String, Map<String, Lease>> unendedByUser = new HashMap<>();
    private final List<Lease> changes = new ArrayList<>();

    public Leases(InstantSource clock) {
        this.clock = clock;
    }

    public void put(Lease lease) {
        Lease before = byHandle.put(lease.handle(), lease);
        if (before != null) {
            unendedOf(before.user()).remove(before.handle());
        }
        if (lease.expiresAt() > 0) {
            unendedOf(lease.user()).put(lease.handle(), lease);
        }
        changes.add(lease);
    }

    private Map<String, Lease> unendedOf(String user) {
        return unendedByUser.computeIfAbsent(user, unused -> new LinkedHashMap<>());
    }

    /** The leases that were granted, renewed or ended since this was last called, in order. */
    public List<Lease> takeChanges() {
        List<Lease> taken = List.copyOf(changes);
        changes.clear();
        return taken;
    }

    /** Grants or renews. A vessel that has not been cleaned since its last lease is handed out all the same. */
    public void grant(String handle, String user, Duration length) {
        if (holder(handle).isEmpty() && unwipedGrants.size() < MAX_UNWIPED_GRANTS) {
            shownUser(handle)
                    .or(() -> Optional.ofNullable(resets.get(handle))
                            .filter(reset -> reset.at > clock.millis())
                            .map(Reset::user))
                    .ifPresent(previous -> unwipedGrants.add(new UnwipedGrant(handle, user, previous)));
        }
        put(new Lease(handle, user, clock.millis() + length.toMillis()));
    }

    /** The first thousand grants of unwiped vessels since the simulator started. */
    public List<UnwipedGrant> unwipedGrants() {
        return List.copyOf(unwipedGrants);
    }

    /** Ends a lease. The vessel keeps showing the holder's key until {@link #cleanUp}. */
    public void end(String handle) {
        Optional.ofNullable(byHandle.get(handle)).ifPresent(lease -> put(new Lease(handle, lease.user(), 0)));
    }

    public Optional<String> holder(String handle) {
        return Optional.ofNullable(byHandle.get(handle)).filter(this::isCurrent).map(Lease::user);
    }

    /** The user whose key the node shows for this vessel. */
    public Optional<String> shownUser(String handle) {
        return Optional.ofNullable(byHandle.get(handle)).map(Lease::user);
    }

    public List<Lease> heldBy(String user) {
        return unendedOf(user).values().stream().filter(this::isCurrent).toList();
    }

    /** Whole seconds, rounded so that a new 4-hour lease reports 14399. */
    public int secondsLeft(Lease lease) {
        return (int) ((lease.expiresAt() - clock.millis() - 1) / 1000);
    }

    /**
     * Wipes the vessels whose lease has ended, where {@code reachable} accepts the handle: the key now, and the files
     * after {@code reset}. Returns whether there were any.
     */
    public boolean cleanUp(Predicate<String> reachable, Duration reset) {
        resets.values().removeIf(earlier -> earlier.at <= clock.millis());
        unendedByUser.values().forEach(unended -> unended.values().removeIf(lease -> !isCurrent(lease)));
        List<Lease> ended = byHandle.values().stream()
                .filter(lease -> !isCurrent(lease) && reachable.test(lease.handle()))
                .toList();
        for (Lease lease : ended) {
            byHandle.remove(lease.handle());
            resets.put(lease.handle(), new Reset(lease.user(), clock.millis() + reset.toMillis()));
        }
        return !ended.isEmpty();
    }

    public List<Lease> all() {
        return List.copyOf(byHandle.values());
    }

    private boolean isCurrent(Lease lease) {
        return lease.expiresAt() > clock.millis();
    }
}
