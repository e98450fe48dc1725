package org.selexor.acquisition.ledger;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Optional;

@ConfigMapping(prefix = "selexor.ledger")
public interface LedgerConfig {
    /** The first operator's name. */
    @WithDefault("admin")
    String operator();

    /** Their API key. A new value replaces the key, which is the way back in when it is lost. */
    Optional<String> operatorKey();

    /** How many vessels a new user may hold at once. */
    @WithDefault("20")
    int defaultCredits();

    /** How long a lease without keepFor lasts, from its grant or its renewal. */
    @WithDefault("4h")
    Duration defaultLease();

    /** How long a request may hold vessels in all. */
    @WithDefault("7d")
    Duration longestLease();

    /** How far ahead a booking may start. */
    @WithDefault("90d")
    Duration bookingHorizon();

    /** How long a booking may be, if that is less than the longest lease. */
    Optional<Duration> longestBooking();

    /** How long a lease is remembered after its end. */
    @WithDefault("400d")
    Duration retention();

    /** Whether a released vessel must be cleaned by a janitor before it is lent again. */
    @WithDefault("false")
    boolean cleaning();

    /** With cleaning on, the time that is set aside for it between a lease and a booking. */
    @WithDefault("5m")
    Duration cleaningTime();

    /** How many cleanings in a row may fail before the machine is quarantined. */
    @WithDefault("3")
    int cleaningAttempts();

    /** The pause after a first failed cleaning. It grows with each. */
    @WithDefault("10s")
    Duration cleaningPause();

    /** How long a janitor that has fallen silent keeps its vessel. */
    @WithDefault("30s")
    Duration janitorHeartbeat();
}
