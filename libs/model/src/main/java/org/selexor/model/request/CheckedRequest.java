package org.selexor.model.request;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A request that the rules accept.
 *
 * @param text the same as a sentence
 * @param warnings what was assumed in reading it, and what it probably does not mean
 * @param said the request with each "all" still in it, if it had one
 */
public record CheckedRequest(
        RequestSpec request,
        String text,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> warnings,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable RequestSpec said) {
    public CheckedRequest {
        warnings = requireNonNullElse(warnings, List.of());
    }

    public CheckedRequest(RequestSpec request, String text) {
        this(request, text, List.of(), null);
    }

    /** Whether that is this request, though "all" may have come to another number then. */
    public boolean isTheSameAs(RequestSpec earlier) {
        return (said == null || said.groups().size() != earlier.groups().size())
                ? request.equals(earlier)
                : earlier.equals(said.withGroups(
                        IntStream.range(0, said.groups().size())
                                .mapToObj(g -> said.groups()
                                        .get(g)
                                        .withNumbersOf(earlier.groups().get(g)))
                                .toList()));
    }
}
