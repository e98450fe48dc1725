package org.selexor.gateway.calendar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.type.TypeReference;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.selexor.gateway.login.Caller;
import org.selexor.gateway.relay.ServiceClients;
import org.selexor.gateway.request.Requests;
import org.selexor.http.HttpProblem;
import org.selexor.model.Json;
import org.selexor.model.calendar.CalendarEntry;
import org.selexor.model.calendar.CalendarQuery;
import org.selexor.model.calendar.TimeRange;
import org.selexor.model.calendar.VesselCalendar;
import org.selexor.model.http.Page;
import org.selexor.model.request.RequestState;
import org.selexor.model.vessel.VesselDetails;

/** A pool's calendar: the catalog says which vessels, and the ledger who has them when. */
@Path("/")
public class CalendarResource {
    private static final Duration USUAL_LENGTH = Duration.ofDays(7);

    private final ServiceClients services;
    private final Requests requests;
    private final Caller caller;

    CalendarResource(ServiceClients services, Requests requests, Caller caller) {
        this.services = services;
        this.requests = requests;
        this.caller = caller;
    }

    @GET
    @Path("calendar")
    @Produces(MediaType.APPLICATION_JSON)
    public Uni<Page<VesselCalendar>> calendar(HttpServerRequest http) {
        requireAPool();
        TimeRange range = TimeRange.of(http.getParam("from"), http.getParam("to"), Instant.now(), USUAL_LENGTH);
        String filters = Stream.of(requireNonNullElse(http.query(), "").split("&", -1))
                .filter(pair -> !pair.matches("(from|to)(=.*)?"))
                .collect(joining("&"));
        return services.catalog()
                .get("/vessels?" + filters)
                .map(json -> Json.read(json, new TypeReference<Page<VesselDetails>>() {}))
                .chain(page -> entries(range, page.items())
                        .map(entries -> new Page<>(
                                page.items().stream()
                                        .map(vessel -> new VesselCalendar(
                                                vessel.id(),
                                                vessel.node(),
                                                vessel.name(),
                                                vessel.label(),
                                                entries.getOrDefault(vessel.id(), List.of())))
                                        .toList(),
                                page.total(),
                                page.next())));
    }

    private Uni<Map<String, List<CalendarEntry>>> entries(TimeRange range, List<VesselDetails> vessels) {
        var query = new CalendarQuery(
                range, vessels.stream().map(VesselDetails::handle).toList());
        return vessels.isEmpty()
                ? Uni.createFrom().item(Map.of())
                : services.acquisition()
                        .post("/calendar", Json.write(query).getBytes(UTF_8))
                        .map(json -> Json.read(json, new TypeReference<Map<String, List<CalendarEntry>>>() {}));
    }

    @GET
    @Path("calendar.ics")
    public Uni<Response> download() {
        requireAPool();
        return open(caller.user(), "")
                .map(open -> Response.ok(ICalendarFile.of(open), "text/calendar; charset=utf-8")
                        .header("Content-Disposition", "attachment; filename=\"selexor.ics\"")
                        .build());
    }

    private Uni<List<RequestState>> open(String user, String after) {
        return requests.list(user, "?open=true" + after)
                .map(json -> Json.read(json, new TypeReference<Page<RequestState>>() {}))
                .chain(page -> page.next() == null
                        ? Uni.createFrom().item(page.items())
                        : open(user, "&after=" + page.next())
                                .map(rest -> Stream.concat(page.items().stream(), rest.stream())
                                        .toList()));
    }

    private void requireAPool() {
        if (!caller.login().ofAPool()) {
            throw new HttpProblem(409, "A Seattle testbed cannot be booked, so it has no calendar.");
        }
    }
}
