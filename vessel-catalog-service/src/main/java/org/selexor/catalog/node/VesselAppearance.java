package org.selexor.catalog.node;

import org.jspecify.annotations.Nullable;
import org.selexor.model.vessel.Condition;
import org.selexor.model.vessel.Holder;
import org.selexor.model.vessel.VesselState;

/** How one vessel appears in the catalog. */
record VesselAppearance(
        VesselState state,
        @Nullable Condition condition,
        @Nullable String reason,
        @Nullable Holder holder) {}
