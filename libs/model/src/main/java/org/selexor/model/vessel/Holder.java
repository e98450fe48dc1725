package org.selexor.model.vessel;

import java.time.Instant;

/** Who holds a vessel of a pool, through which request, and until when. */
public record Holder(String user, String request, Instant until) {}
