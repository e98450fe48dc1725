package org.selexor.catalog.store;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.selexor.api.place.CountryCode;
import org.selexor.api.text.Names;
import org.selexor.model.catalog.CatalogStatus;
import org.selexor.model.catalog.Tally;
import org.selexor.model.vessel.VesselState;
import org.selexor.outbox.Database;

/** Counts of the vessels that pass a filter, for a map and for completing place names. */
@ApplicationScoped
public class Summaries {
    private static final String COUNTS =
            "count(*) filter (where v.state = org.selexor.model.vessel.VesselState.FREE), count(*)";
    private static final int CITIES_OFFERED = 20;

    private final Database database;
    private final Passes passes;

    Summaries(Database database, Passes passes) {
        this.database = database;
        this.passes = passes;
    }

    public Uni<CatalogStatus> status() {
        return passes.read()
                .chain(status -> database.read(session -> session.createSelectionQuery(
                                "select count(*) from NodeRow where listed", Long.class)
                        .getSingleResult()
                        .chain(nodes -> session.createSelectionQuery(
                                        "select state, count(*) from VesselRow group by state", Object[].class)
                                .getResultList()
                                .map(rows -> {
                                    var states = new TreeMap<String, Long>();
                                    Stream.of(VesselState.values()).forEach(state -> states.put(state.wireName(), 0L));
                                    rows.forEach(row -> states.put(((VesselState) row[0]).wireName(), (Long) row[1]));
                                    CatalogStatus.Pass last = status.last();
                                    return new CatalogStatus(
                                            nodes,
                                            states.values().stream()
                                                    .mapToLong(count -> count)
                                                    .sum(),
                                            states,
                                            last == null
                                                    ? null
                                                    : Duration.between(last.startedAt(), Instant.now())
                                                            .toSeconds(),
                                            status.pending(),
                                            status.running(),
                                            last);
                                }))));
    }

    /** A tally for each grid square that has vessels, placed at their mean position. */
    public Uni<List<Tally>> points(VesselFilter filter, double degrees) {
        String square = "floor(n.latitude / %1$s), floor(n.longitude / %1$s)"
                .formatted(String.format(Locale.ROOT, "%.6f", degrees));
        return tallies(
                filter,
                "avg(n.latitude), avg(n.longitude)",
                " and n.latitude is not null group by " + square,
                Integer.MAX_VALUE,
                row -> new Tally(null, null, rounded(row[2]), rounded(row[3]), (Long) row[0], (Long) row[1]));
    }

    /** A tally for each country whose name begins with the prefix, or which the prefix names, as a code does. */
    public Uni<List<Tally>> countries(VesselFilter filter, String prefix) {
        String folded = Names.fold(prefix);
        Optional<String> meant = CountryCode.parse(prefix).map(CountryCode::code);
        return tallies(
                        filter,
                        "n.country",
                        " and n.country is not null group by n.country",
                        Integer.MAX_VALUE,
                        row -> new Tally(
                                CountryCode.parse((String) row[2]).orElseThrow().englishName(),
                                (String) row[2],
                                null,
                                null,
                                (Long) row[0],
                                (Long) row[1]))
                .map(all -> all.stream()
                        .filter(country ->
                                Names.fold(String.valueOf(country.name())).startsWith(folded)
                                        || meant.equals(Optional.ofNullable(country.country())))
                        .toList());
    }

    public Uni<List<Tally>> cities(VesselFilter filter, String prefix) {
        return tallies(
                filter.cityStartingWith(prefix),
                "n.country, min(n.city)",
                " and n.country is not null group by n.country, n.cityKey",
                CITIES_OFFERED,
                row -> new Tally((String) row[3], (String) row[2], null, null, (Long) row[0], (Long) row[1]));
    }

    public Uni<List<Tally>> types(VesselFilter filter) {
        return tallies(
                filter,
                "n.nodeType",
                " group by n.nodeType",
                Integer.MAX_VALUE,
                row -> new Tally((String) row[2], null, null, null, (Long) row[0], (Long) row[1]));
    }

    /** Tallies, with the most free vessels first. A row has the free count, the total, then {@code columns}. */
    private Uni<List<Tally>> tallies(
            VesselFilter filter, String columns, String grouping, int limit, Function<Object[], Tally> read) {
        return database.read(session -> filter.query(
                                session,
                                COUNTS + ", " + columns,
                                grouping + " order by 1 desc, 2 desc, 3",
                                Object[].class)
                        .setMaxResults(limit)
                        .getResultList())
                .map(rows -> rows.stream().map(read).toList());
    }

    private static double rounded(Object degrees) {
        return Math.round((Double) degrees * 1e4) / 1e4;
    }
}
