package org.selexor.model.vessel;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.selexor.model.Event;
import org.selexor.model.Topic;

/** What the catalog is told by whoever lends vessels. Release 0.1.0 sent observations alone, with no kind. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind", defaultImpl = Observation.class)
@JsonSubTypes({
    @JsonSubTypes.Type(value = Observation.class, name = "observation"),
    @JsonSubTypes.Type(value = Lending.class, name = "lending")
})
public sealed interface VesselNews extends Event permits Observation, Lending {
    @Override
    default Topic topic() {
        return Topic.OBSERVATIONS;
    }
}
