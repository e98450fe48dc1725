package org.selexor.request.life;

import java.util.List;
import org.selexor.model.Event;

/** A request's next state, and the events to publish with it. */
public record Change(Life life, List<Event> events) {}
