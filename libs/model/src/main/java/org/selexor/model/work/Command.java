package org.selexor.model.work;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.Instant;
import java.util.List;
import org.selexor.model.Event;
import org.selexor.model.Topic;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.request.CheckedRequest;
import org.selexor.model.vessel.VesselHandle;

/** What a user wants done. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Command.Submit.class, name = "submit"),
    @JsonSubTypes.Type(value = Command.Release.class, name = "release"),
    @JsonSubTypes.Type(value = Command.Renew.class, name = "renew"),
    @JsonSubTypes.Type(value = Command.Cancel.class, name = "cancel"),
    @JsonSubTypes.Type(value = Command.Login.class, name = "login")
})
public sealed interface Command extends Event {
    SealedCredential credential();

    /** A command about one request. {@code at} tells a repeated message from a command that is given again. */
    sealed interface OnRequest extends Command {
        String requestId();

        Instant at();
    }

    record Submit(String requestId, SealedCredential credential, Instant at, CheckedRequest request)
            implements OnRequest {}

    record Release(
            String requestId, SealedCredential credential, Instant at, List<String> groups, List<VesselHandle> vessels)
            implements OnRequest {}

    record Renew(String requestId, SealedCredential credential, Instant at) implements OnRequest {}

    /** Stops the request and releases all that it holds. */
    record Cancel(String requestId, SealedCredential credential, Instant at) implements OnRequest {}

    /** Hands the user's open requests a credential that the Clearinghouse has accepted. */
    record Login(SealedCredential credential) implements Command {}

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
