package org.selexor.engine.sentence;

import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The time and the client's zone, by which "tomorrow 9:00" is read. */
public record LocalNow(Instant instant, @Nullable ZoneId zone) {}
