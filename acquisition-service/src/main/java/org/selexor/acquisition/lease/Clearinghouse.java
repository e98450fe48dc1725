package org.selexor.acquisition.lease;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.selexor.model.account.Credential;
import org.selexor.model.vessel.VesselHandle;

/** Whoever grants vessels. No call fails: whatever went wrong comes back as a {@link Reply}. */
public interface Clearinghouse {
    Uni<Reply> standing(Credential credential);

    /** Best effort, and not safe to repeat. {@code maySend} is asked at the last moment before the call leaves. */
    Uni<Reply> acquire(Credential credential, List<VesselHandle> handles, BooleanSupplier maySend);

    /** Waits for the user's acquire under way. Safe to repeat; handles not held, or unknown, are skipped. */
    Uni<Reply> release(Credential credential, List<VesselHandle> handles, BooleanSupplier maySend);

    /** Skips handles as a release does, so its success proves nothing. */
    Uni<Reply> renew(Credential credential, List<VesselHandle> handles);
}
