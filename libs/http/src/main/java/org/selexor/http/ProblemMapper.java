package org.selexor.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.logging.Log;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.selexor.model.Json;
import org.selexor.model.http.BadInput;
import org.selexor.model.http.Problem;
import org.selexor.model.http.Unavailable;

/** Turns every failure of a route into a problem. */
final class ProblemMapper {

    @ServerExceptionMapper
    Response map(Throwable failure) {
        Problem problem = asProblem(failure).problem();
        Response.ResponseBuilder response = Response.status(problem.status())
                .type(Problem.MEDIA_TYPE)
                .entity(Json.write(problem).getBytes(UTF_8));
        if (problem.status() == 401) {
            response.header("WWW-Authenticate", "Basic realm=\"SeleXor\", charset=\"UTF-8\"");
        } else if (problem.status() == 429 || problem.status() == 503) {
            response.header("Retry-After", 1);
        }
        return response.build();
    }

    private static HttpProblem asProblem(Throwable failure) {
        if (failure instanceof HttpProblem problem) {
            return problem;
        }
        if (failure instanceof Unavailable) {
            return new HttpProblem(503, failure.getMessage() + " Try again shortly.");
        }
        if (failure instanceof BadInput bad) {
            return new HttpProblem(400, String.valueOf(bad.getMessage()), bad.field());
        }
        if (failure instanceof WebApplicationException refused) {
            int status = refused.getResponse().getStatus();
            return new HttpProblem(
                    status,
                    switch (status) {
                        case 404 -> "There is no such route.";
                        case 405 -> "This route does not take that method.";
                        case 415 -> "Send JSON, with the header Content-Type: application/json.";
                        default -> refused.getResponse().getStatusInfo().getReasonPhrase() + ".";
                    });
        }
        Log.error("A route failed", failure);
        return new HttpProblem(500, "Something went wrong on the server. Its log has the cause.");
    }
}
