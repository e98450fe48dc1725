package org.selexor.model.request;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Event;
import org.selexor.model.Topic;
import org.selexor.model.plan.Explanation;

/** The whole current state of a request. Of two with the same id, the higher version is the later. */
public record RequestState(
        String id,
        String user,
        long version,
        Status status,
        Instant createdAt,
        Instant updatedAt,
        RequestSpec request,
        List<Group> groups,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Explanation explanation)
        implements Event {

    public static RequestState accepted(String id, String user, RequestSpec request, Instant at) {
        return new RequestState(id, user, 1, Status.ACCEPTED, at, at, request, Group.emptyFor(request), null);
    }

    @Override
    public Topic topic() {
        return Topic.REQUESTS;
    }

    @Override
    public String key() {
        return id;
    }

    @Override
    public String type() {
        return "request.state.v1";
    }
}
