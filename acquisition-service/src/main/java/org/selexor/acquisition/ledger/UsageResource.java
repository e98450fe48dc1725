package org.selexor.acquisition.ledger;

import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.selexor.http.PoolMode;
import org.selexor.model.calendar.TimeRange;
import org.selexor.model.calendar.Usage;
import org.selexor.outbox.Columns;
import org.selexor.outbox.Statements;

/** Sums up the leases that the ledger remembers. The gateway sees to it that only operators ask. */
@Path("/usage")
@PoolMode.Only
public class UsageResource {
    private static final Duration USUAL_LENGTH = Duration.ofDays(30);

    /** Hours of use from time $1 to time $2. A row has a user or a node, the number of a day, and its hours. */
    private static final String HOURS = """
            with used as (
                select username, node, greatest(lower(during), $1) as since, least(upper(during), $2, now()) as until from leases
                where phase <> 'booked' and upper(during) > $1 and lower(during) < least($2, now())),
            days as (
                select username, node, day,
                    least(until, $1 + (day + 1) * interval '24 hours') - greatest(since, $1 + day * interval '24 hours') as length
                from used, generate_series(
                    floor(extract(epoch from since - $1) / 86400)::integer, ceil(extract(epoch from until - $1) / 86400)::integer - 1) as day)
            select username, node, day, round(extract(epoch from sum(length))::numeric / 3600, 4)::float8
            from days group by grouping sets ((username, day), (node, day))""";

    private final Statements statements;

    UsageResource(Statements statements) {
        this.statements = statements;
    }

    @GET
    public Uni<Usage> usage(@RestQuery @Nullable String from, @RestQuery @Nullable String to) {
        TimeRange range = TimeRange.of(from, to, Instant.now().minus(USUAL_LENGTH), USUAL_LENGTH);
        int days =
                (int) Duration.between(range.from(), range.to()).minusNanos(1).toDays() + 1;
        return statements
                .query(HOURS, row -> row, Columns.time(range.from()), Columns.time(range.to()))
                .map(rows -> new Usage(by(0, rows, days), by(1, rows, days)));
    }

    private static List<Usage.Hours> by(int column, List<Row> rows, int days) {
        var hours = new TreeMap<String, List<Double>>();
        for (Row row : rows) {
            if (row.getString(column) != null) {
                hours.computeIfAbsent(row.getString(column), name -> new ArrayList<>(Collections.nCopies(days, 0.0)))
                        .set(row.getInteger(2), row.getDouble(3));
            }
        }
        return hours.entrySet().stream()
                .map(each -> new Usage.Hours(each.getKey(), each.getValue()))
                .toList();
    }
}
