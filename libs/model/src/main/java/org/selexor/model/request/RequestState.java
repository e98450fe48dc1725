package org.selexor.model.request;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Event;
import org.selexor.model.Topic;
import org.selexor.model.plan.Explanation;

/**
 * The whole current state of a request. Of two with the same id, the higher version is the later.
 *
 * @param text the request as a sentence
 * @param warnings what was assumed in reading it, and what it probably does not mean
 * @param booked the vessels that are set aside for a booking which has not started
 * @param waitingOn what it is held up by, if anything
 * @param expectedAt while it waits, when it is forecast to start; after a refusal, when it would work
 * @param waitUntil with {@code waitFor}, when its last attempt is made
 * @param keepUntil with {@code keepFor}, when it is released; known once it has its vessels
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RequestState(
        String id,
        String user,
        long version,
        Status status,
        Instant createdAt,
        Instant updatedAt,
        RequestSpec request,
        String text,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> warnings,
        List<Group> groups,
        @Nullable List<Group> booked,
        @Nullable Explanation explanation,
        @Nullable Wait waitingOn,
        @Nullable Instant expectedAt,
        @Nullable Instant waitUntil,
        @Nullable Instant keepUntil)
        implements Event {
    /** The length of a request's id, in hex digits. */
    public static final int ID_LENGTH = 26;

    public RequestState {
        warnings = requireNonNullElse(warnings, List.of());
    }

    public static RequestState accepted(String id, String user, CheckedRequest checked, Instant at) {
        RequestSpec request = checked.request();
        Duration wait = request.waitFor();
        return new RequestState(
                id,
                user,
                1,
                Status.ACCEPTED,
                at,
                at,
                request,
                checked.text(),
                checked.warnings(),
                Group.emptyFor(request),
                null,
                null,
                null,
                null,
                wait == null ? null : at.plus(wait),
                null);
    }

    /** The next version, or this one if nothing differs. */
    public RequestState changedTo(
            Status newStatus,
            List<Group> newGroups,
            @Nullable List<Group> newBooked,
            @Nullable Explanation newExplanation,
            @Nullable Wait newWait,
            @Nullable Instant newExpectedAt,
            @Nullable Instant newKeepUntil,
            Instant at) {
        boolean same = newStatus == status
                && newGroups.equals(groups)
                && Objects.equals(newBooked, booked)
                && Objects.equals(newExplanation, explanation)
                && Objects.equals(newWait, waitingOn)
                && Objects.equals(newExpectedAt, expectedAt)
                && Objects.equals(newKeepUntil, keepUntil);
        return same
                ? this
                : new RequestState(
                        id,
                        user,
                        version + 1,
                        newStatus,
                        createdAt,
                        at,
                        request,
                        text,
                        warnings,
                        newGroups,
                        newBooked,
                        newExplanation,
                        newWait,
                        newExpectedAt,
                        waitUntil,
                        newKeepUntil);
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
