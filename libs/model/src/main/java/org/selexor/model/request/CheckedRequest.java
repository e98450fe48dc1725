package org.selexor.model.request;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A request that the rules accept.
 *
 * @param text the request as a sentence
 * @param warnings what was assumed in reading it, and what it probably does not mean
 * @param said the request with each "all" still in it, if it had one
 */
public record CheckedRequest(
        RequestSpec request,
        String text,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> warnings,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable RequestSpec said) {
    private static final Duration READING_TIME = Duration.ofSeconds(5);

    public CheckedRequest {
        warnings = requireNonNullElse(warnings, List.of());
    }

    public CheckedRequest(RequestSpec request, String text) {
        this(request, text, List.of(), null);
    }

    /**
     * Whether an earlier request is the same as this one, though "all" may have resolved to another number then.
     *
     * @param age the earlier request's age. A relative start, such as "in 2 hours", has moved by that much.
     */
    public boolean isTheSameAs(RequestSpec earlier, Duration age) {
        RequestSpec asked =
                said == null || said.groups().size() != earlier.groups().size()
                        ? request
                        : said.withGroups(IntStream.range(0, said.groups().size())
                                .mapToObj(g -> said.groups()
                                        .get(g)
                                        .withNumbersOf(earlier.groups().get(g)))
                                .toList());
        Instant start = asked.startAt();
        Instant earlierStart = earlier.startAt();
        boolean moved = start != null
                && earlierStart != null
                && Duration.between(earlierStart.plus(age), start).abs().compareTo(READING_TIME) < 0;
        if (!moved) {
            return earlier.equals(asked);
        }
        // "From now until 18:00" gets shorter instead of ending later.
        RequestSpec then = asked.withStartAt(earlierStart);
        return earlier.equals(then)
                || earlier.equals(then.withKeepFor(
                        Duration.between(requireNonNull(earlierStart), start).plus(requireNonNull(asked.keepFor()))));
    }
}
