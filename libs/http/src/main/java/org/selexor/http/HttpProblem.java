package org.selexor.http;

import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.selexor.model.http.Problem;
import org.selexor.model.http.Refusal;

/** Ends an HTTP call with an RFC 9457 problem. */
public final class HttpProblem extends RuntimeException implements Refusal {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public HttpProblem(int status, String detail) {
        this(status, detail, null);
    }

    public HttpProblem(int status, String detail, @Nullable String field) {
        this(new Problem("about:blank", HttpResponseStatus.valueOf(status).reasonPhrase(), status, detail, field));
    }

    public HttpProblem(Problem problem) {
        super(problem.detail(), null, false, false);
        this.problem = problem;
    }

    public Problem problem() {
        return problem;
    }

    /** Matches the failures that are problems with this status. */
    public static Predicate<Throwable> withStatus(int status) {
        return failure -> failure instanceof HttpProblem http && http.problem.status() == status;
    }
}
