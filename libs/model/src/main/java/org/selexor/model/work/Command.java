package org.selexor.model.work;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.Instant;
import java.util.List;
import org.selexor.model.Event;
import org.selexor.model.Topic;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselHandle;

/** What a user wants done to a request. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Command.Submit.class, name = "submit"),
    @JsonSubTypes.Type(value = Command.Release.class, name = "release"),
    @JsonSubTypes.Type(value = Command.Cancel.class, name = "cancel")
})
public sealed interface Command extends Event {
    String requestId();

    SealedCredential credential();

    record Submit(String requestId, SealedCredential credential, RequestSpec request, Instant at) implements Command {}

    record Release(String requestId, SealedCredential credential, List<VesselHandle> handles) implements Command {}

    /** Stops the request and releases all that it holds. */
    record Cancel(String requestId, SealedCredential credential) implements Command {}

    @Override
    default Topic topic() {
        return Topic.COMMANDS;
    }

    @Override
    default String key() {
        return credential().user();
    }

    @Override
    default String type() {
        return "command.v1";
    }
}
