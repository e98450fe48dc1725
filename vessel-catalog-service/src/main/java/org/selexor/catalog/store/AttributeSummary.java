package org.selexor.catalog.store;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.api.value.AttributeType;
import org.selexor.catalog.node.Site;
import org.selexor.fleet.ColumnValues;
import org.selexor.model.catalog.FleetSummary;
import org.selexor.outbox.Database;

/** The catalog's attributes, as {@code selexor fleet} shows a file's columns. */
@ApplicationScoped
public class AttributeSummary {
    private static final String NODES = """
            select n, exists (select 1 from VesselRow v where v.nodeId = n.id and v.state = org.selexor.model.vessel.VesselState.FREE),
                exists (select 1 from VesselRow v where v.nodeId = n.id and v.state = org.selexor.model.vessel.VesselState.OFFLINE)
            from NodeRow n where n.listed""";

    private final Database database;

    AttributeSummary(Database database) {
        this.database = database;
    }

    public Uni<FleetSummary> read(String format) {
        return database.read(session ->
                        session.createSelectionQuery(NODES, Object[].class).getResultList())
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(rows -> summarise(format, rows));
    }

    private static FleetSummary summarise(String format, List<Object[]> rows) {
        List<Site> sites = rows.stream().map(row -> ((NodeRow) row[0]).site()).toList();
        var columns = new ArrayList<>(List.of(
                role(sites, "name", AttributeType.TEXT, Site::label),
                role(sites, "host", AttributeType.TEXT, Site::host),
                role(
                        sites,
                        "country",
                        AttributeType.TEXT,
                        site -> site.location().country()),
                role(sites, "city", AttributeType.TEXT, site -> site.location().city()),
                role(
                        sites,
                        "latitude",
                        AttributeType.NUMBER,
                        site -> site.location().latitude()),
                role(
                        sites,
                        "longitude",
                        AttributeType.NUMBER,
                        site -> site.location().longitude()),
                role(sites, "node_type", AttributeType.TEXT, site -> site.type().label())));
        var types = new TreeMap<String, String>();
        sites.forEach(site -> site.types().forEach(types::putIfAbsent));
        sites.forEach(site -> site.attributes()
                .keySet()
                .forEach(name ->
                        types.putIfAbsent(name, AttributeType.untyped(name).toString())));
        columns.removeIf(column -> types.containsKey(column.name()));
        types.forEach((name, type) -> columns.add(new ColumnValues(
                name,
                name.equals("asn") ? name : null,
                AttributeType.parse(type).orElse(AttributeType.TEXT),
                () -> sites.stream()
                        .flatMap(site -> Stream.ofNullable(site.attributes().get(name))))));
        return new FleetSummary(
                format,
                rows.size(),
                (int) rows.stream().filter(row -> (Boolean) row[2]).count(),
                (int) rows.stream()
                        .filter(row -> !(Boolean) row[2] && !(Boolean) row[1])
                        .count(),
                columns.stream()
                        .map(ColumnValues::summary)
                        .filter(column -> column.known() > 0)
                        .toList(),
                List.of());
    }

    private static ColumnValues role(
            List<Site> sites, String name, AttributeType type, Function<Site, @Nullable Object> value) {
        return new ColumnValues(
                name,
                name,
                type,
                () -> sites.stream()
                        .flatMap(site -> Stream.ofNullable(value.apply(site)))
                        .map(Object::toString));
    }
}
