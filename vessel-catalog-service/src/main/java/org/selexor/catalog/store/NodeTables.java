package org.selexor.catalog.store;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.selexor.catalog.node.KnownNode;
import org.selexor.catalog.node.KnownVessel;
import org.selexor.catalog.node.Reprobe;
import org.selexor.messaging.Envelope;
import org.selexor.model.Json;
import org.selexor.model.Topic;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.outbox.Columns;
import org.selexor.outbox.Statements;

/**
 * Loads and saves many nodes with their vessels, in one statement each. Locking is optimistic: a node that has changed
 * since it was loaded is not saved.
 */
@ApplicationScoped
class NodeTables {
    /** Rows are passed to and from the database as JSON objects, keyed by column name. */
    private static final ObjectMapper ROWS = Json.configure(JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .visibility(PropertyAccessor.FIELD, JsonAutoDetect.Visibility.ANY)
            .disable(MapperFeature.USE_ANNOTATIONS)
            .build());

    /** Reads the nodes whose ids are in $1, each with its vessels. */
    private static final String LOAD = """
            select to_json(nodes)::text, to_json(array(select vessels from vessels where node_id = nodes.id))::text
            from nodes where id = any($1)""";

    /**
     * The steps of a save, for {@link Statements#change}. Nodes are locked in the order of their ids, so that two
     * batches cannot deadlock.
     *
     * <ul>
     *   <li>$1: the ids of all nodes in the batch
     *   <li>$2: the node rows to insert or update, as JSON, each with its next revision
     *   <li>$3: the ids of the nodes to delete
     *   <li>$4: the revisions that those nodes were loaded with, in the same order
     *   <li>$5: the vessel rows to insert or update, as JSON
     *   <li>$6: the ids of the vessels to delete
     * </ul>
     */
    private static final String SAVE = """
            next as (select * from json_populate_recordset(null::nodes, $2::text::json)),
            locked as (select id from nodes where id = any($1) order by id for update),
            updated as (
                update nodes set (revision, version, host, port, country, city, city_key, latitude, longitude, node_type,
                        reverse_name, attributes, history, last_seen, last_probed, misses, offline, reprobe_at, label, machine, listed)
                    = (next.revision, next.version, next.host, next.port, next.country, next.city, next.city_key, next.latitude,
                        next.longitude, next.node_type, next.reverse_name, next.attributes, next.history, next.last_seen,
                        next.last_probed, next.misses, next.offline, next.reprobe_at,
                        next.label, next.machine, next.listed)
                from next where nodes.id = any(array(select id from locked)) and nodes.id = next.id and nodes.revision = next.revision - 1
                returning nodes.id),
            created as (insert into nodes select * from next where revision = 1 order by id on conflict do nothing returning id),
            removed as (
                delete from nodes where id = any(array(select id from locked intersect select unnest($3::text[])))
                and revision = ($4::bigint[])[array_position($3, id)] returning id),
            changed as (select id from updated union all select id from created union all select id from removed),
            written as (
                insert into vessels select * from json_populate_recordset(null::vessels, $5::text::json) where node_id in (select id from changed)
                on conflict (id) do update set (ports, learnt_state, state, observed_at, trusted_until,
                        wipe_since, keyless_since, wipe_probe_at)
                    = (excluded.ports, excluded.learnt_state, excluded.state, excluded.observed_at, excluded.trusted_until,
                        excluded.wipe_since, excluded.keyless_since, excluded.wipe_probe_at)),
            dropped as (delete from vessels where id = any($6) and node_id in (select id from changed))""";

    /**
     * Claims at most $3 nodes that are due by the time $1, by postponing them until the time $2. Saving a node sets its
     * due time again.
     */
    private static final String CLAIM_REPROBES = """
            update nodes set reprobe_at = $2
            where id = any(array(select id from nodes where reprobe_at <= $1 order by reprobe_at limit $3 for update skip locked))
            returning node_key, host, port""";

    /** A node as it was loaded. One that is not in the catalog has revision 0. */
    record LoadedNode(long revision, Optional<KnownNode> node) {
        static final LoadedNode ABSENT = new LoadedNode(0, Optional.empty());
    }

    /** {@code after} is empty for a node that is to be deleted. */
    record Update(String key, LoadedNode before, Optional<KnownNode> after) {}

    private final Statements statements;

    NodeTables(Statements statements) {
        this.statements = statements;
    }

    Uni<List<String>> keys() {
        return statements.query("select node_key from nodes", row -> row.getString(0));
    }

    Uni<List<String>> silentKeys() {
        return statements.query("select node_key from nodes where misses > 0", row -> row.getString(0));
    }

    Uni<List<Reprobe.Target>> claimReprobes(Instant now, Instant until, int limit) {
        return statements.query(
                CLAIM_REPROBES,
                row -> new Reprobe.Target(row.getString(0), row.getString(1), row.getInteger(2)),
                Columns.time(now),
                Columns.time(until),
                limit);
    }

    /** The stored nodes among these keys, by key. */
    Uni<Map<String, LoadedNode>> load(Collection<String> keys) {
        if (keys.isEmpty()) {
            return Uni.createFrom().item(Map.of());
        }
        return statements
                .queryPatiently(
                        LOAD,
                        row -> {
                            NodeRow node = read(row.getString(0), NodeRow.class);
                            return Map.entry(
                                    node.nodeKey,
                                    new LoadedNode(
                                            node.revision,
                                            Optional.of(
                                                    node.read(List.of(read(row.getString(1), VesselRow[].class))))));
                        },
                        (Object) Columns.text(keys, NodeRow::idOf))
                .map(rows -> rows.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /**
     * Saves the nodes, and publishes each whose version has changed. Returns the keys of those that were not saved
     * because of a concurrent change.
     */
    Uni<List<String>> save(List<Update> updates, @Nullable String traceparent) {
        var byId = new LinkedHashMap<String, Update>();
        var nodes = new ArrayList<NodeRow>();
        var vessels = new ArrayList<VesselRow>();
        var goneNodes = new LinkedHashMap<String, Long>();
        var goneVessels = new ArrayList<VesselHandle>();
        var events = new LinkedHashMap<String, List<Envelope>>();
        updates.forEach(update -> byId.put(NodeRow.idOf(update.key), update));
        byId.forEach((id, update) -> {
            Optional<KnownNode> before = update.before.node;
            if (update.after.isEmpty()) {
                goneNodes.put(id, update.before.revision); // The database deletes its vessels by cascade.
                events.put(id, List.of(Envelope.tombstone(Topic.VESSELS, update.key)));
                return;
            }
            KnownNode node = update.after.get();
            nodes.add(NodeRow.of(id, update.before.revision + 1, node));
            node.vessels().stream()
                    .filter(vessel -> before.filter(known -> isUnchanged(vessel, known, node))
                            .isEmpty())
                    .forEach(vessel -> vessels.add(VesselRow.of(id, node, vessel)));
            before.stream()
                    .flatMap(known -> known.vessels().stream())
                    .filter(vessel -> node.vessel(vessel.name()).isEmpty())
                    .forEach(vessel -> goneVessels.add(new VesselHandle(update.key, vessel.name())));
            if (before.filter(known -> known.version() == node.version()).isEmpty()) {
                events.put(
                        id,
                        List.of(
                                node.isListed()
                                        ? statements.wrap(node.state(), traceparent)
                                        : Envelope.tombstone(Topic.VESSELS, node.key())));
            }
        });
        return statements
                .change(
                        SAVE,
                        events,
                        byId.keySet().toArray(String[]::new),
                        write(nodes),
                        goneNodes.keySet().toArray(String[]::new),
                        goneNodes.values().toArray(Long[]::new),
                        write(vessels),
                        Columns.text(goneVessels, VesselHandle::id))
                .map(saved -> byId.entrySet().stream()
                        .filter(update -> !saved.contains(update.getKey()))
                        .map(update -> update.getValue().key)
                        .toList());
    }

    private static boolean isUnchanged(KnownVessel vessel, KnownNode before, KnownNode after) {
        return before.vessels().contains(vessel) && before.shownState(vessel) == after.shownState(vessel);
    }

    private static <T> T read(String json, Class<T> type) {
        try {
            return ROWS.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String write(List<?> rows) {
        try {
            return ROWS.writeValueAsString(rows);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
