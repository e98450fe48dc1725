package org.selexor.acquisition.lease;

import java.time.Instant;
import java.util.Map;
import org.selexor.model.account.Account;
import org.selexor.model.vessel.VesselHandle;

/** What came of a call to the {@link Clearinghouse}. */
public sealed interface Reply {

    /** {@code held} is all that the user holds, however obtained. */
    record AccountHoldings(Account account, Map<VesselHandle, Lease> held) implements Reply {}

    record Lease(Instant expiresAt, boolean nodeActive) {}

    /** When each granted vessel lapses. Those left out were refused. */
    record Granted(Map<VesselHandle, Instant> leases) implements Reply {}

    /** A release or a renewal has run. */
    record Done() implements Reply {}

    /** Nothing was granted. */
    record UnknownHandle(VesselHandle handle) implements Reply {}

    /** Nothing was granted. */
    record NotEnoughCredits() implements Reply {}

    /** Nothing was done. */
    record LoginRefused() implements Reply {}

    /** If {@code mayHaveRun}, any part of the call may have been done, or may still be. */
    record Failed(String cause, boolean mayHaveRun) implements Reply {}

    /** For a reply that is not one of those which its call can succeed with. */
    static Failed asFailure(Reply reply) {
        return reply instanceof Failed failed ? failed : new Failed("an answer that does not fit the call", true);
    }
}
