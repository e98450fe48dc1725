package org.selexor.engine.search;

import org.selexor.api.place.DistanceBand;

/** Every vessel of group {@code from} is at an allowed distance from every other vessel of group {@code to}. */
record Link(int from, int to, DistanceBand band) {}
