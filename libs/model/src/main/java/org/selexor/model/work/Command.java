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

/** What a user, an operator or the ledger wants done with a user's requests. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Command.Submit.class, name = "submit"),
    @JsonSubTypes.Type(value = Command.Release.class, name = "release"),
    @JsonSubTypes.Type(value = Command.Renew.class, name = "renew"),
    @JsonSubTypes.Type(value = Command.Extend.class, name = "extend"),
    @JsonSubTypes.Type(value = Command.Cancel.class, name = "cancel"),
    @JsonSubTypes.Type(value = Command.Login.class, name = "login"),
    @JsonSubTypes.Type(value = Command.End.class, name = "end"),
    @JsonSubTypes.Type(value = Command.Recheck.class, name = "recheck")
})
public sealed interface Command extends Event {
    /** The user whose requests the command is about. */
    String user();

    /** A command that the requests' owner gave. */
    sealed interface OfOwner extends Command {
        SealedCredential credential();

        @Override
        default String user() {
            return credential().user();
        }
    }

    /** A command about one request. {@code at} tells a redelivered message from a command that was given again. */
    sealed interface OnRequest extends Command {
        String requestId();

        Instant at();
    }

    record Submit(String requestId, SealedCredential credential, Instant at, CheckedRequest request)
            implements OnRequest, OfOwner {}

    record Release(
            String requestId, SealedCredential credential, Instant at, List<String> groups, List<VesselHandle> vessels)
            implements OnRequest, OfOwner {}

    record Renew(String requestId, SealedCredential credential, Instant at) implements OnRequest, OfOwner {}

    /** Keeps the request until {@code until}. The lender has already agreed to that. */
    record Extend(String requestId, SealedCredential credential, Instant at, Instant until)
            implements OnRequest, OfOwner {}

    /** Stops the request and releases all that it holds. */
    record Cancel(String requestId, SealedCredential credential, Instant at) implements OnRequest, OfOwner {}

    /** Hands the user's open requests a credential that the Clearinghouse has accepted. */
    record Login(SealedCredential credential) implements OfOwner {}

    /** An operator ends the request. */
    record End(String requestId, String user, Instant at, String operator, String reason) implements OnRequest {}

    /** What the request holds has changed, so it should not wait for its next check. */
    record Recheck(String requestId, String user, Instant at) implements OnRequest {}

    @Override
    default Topic topic() {
        return Topic.COMMANDS;
    }

    @Override
    default String key() {
        return user();
    }

    @Override
    default String type() {
        return "command.v1";
    }
}
