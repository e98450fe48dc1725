package org.selexor.model.vessel;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A janitor's claim on a vessel that awaits its cleaning.
 *
 * @param vessel null if there is nothing to clean
 * @param lastUser who held it
 * @param attempt counts from 1
 * @param heartbeat the claim ends if it is not renewed for this long
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Cleaning(
        @Nullable VesselDetails vessel,
        @Nullable String lastUser,
        @Nullable Integer attempt,
        Duration heartbeat) {}
