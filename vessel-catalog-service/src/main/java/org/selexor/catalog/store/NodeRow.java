package org.selexor.catalog.store;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.text.Names;
import org.selexor.catalog.node.KnownNode;
import org.selexor.catalog.node.Location;
import org.selexor.catalog.node.NodeLiveness;
import org.selexor.catalog.node.PoolMachine;
import org.selexor.catalog.node.Site;
import org.selexor.model.Digests;
import org.selexor.model.Json;
import org.selexor.model.vessel.NodeHistory;

@Entity
@Immutable
@Table(name = "nodes")
class NodeRow {
    @Id
    String id;

    String nodeKey;
    long revision;
    long version;
    String host;
    int port;

    @Nullable
    String country;

    @Nullable
    String city;

    @Nullable
    String cityKey;

    @Nullable
    Double latitude;

    @Nullable
    Double longitude;

    String nodeType;

    @Nullable
    String reverseName;

    String attributes;
    String history;
    Instant lastSeen;
    Instant lastProbed;
    int misses;
    boolean offline;

    @Nullable
    Instant reprobeAt;

    @Nullable
    String label;

    @Nullable
    String machine;

    boolean listed;

    /** Release 0.1.0 stored the values alone. */
    private record Attributes(
            Map<String, String> values,
            @Nullable String label,
            @Nullable Map<String, String> types) {}

    static String idOf(String nodeKey) {
        return Digests.hex(32, nodeKey);
    }

    Site site() {
        Attributes own = Json.read(attributes, Attributes.class);
        return new Site(
                host,
                new Location(country, city, latitude, longitude),
                NodeType.parse(nodeType).orElseThrow(),
                reverseName,
                own.values,
                requireNonNullElse(own.label, host),
                requireNonNullElse(own.types, Map.of()));
    }

    KnownNode read(List<VesselRow> vessels) {
        return new KnownNode(
                nodeKey,
                version,
                site(),
                port,
                new NodeLiveness(lastSeen, lastProbed, misses, offline, Json.read(history, NodeHistory.class)),
                vessels.stream().map(VesselRow::read).toList(),
                machine == null ? null : Json.read(machine, PoolMachine.class));
    }

    static NodeRow of(String id, long revision, KnownNode node) {
        var row = new NodeRow();
        row.id = id;
        row.revision = revision;
        return row.write(node);
    }

    private NodeRow write(KnownNode node) {
        nodeKey = node.key();
        version = node.version();
        host = node.site().host();
        port = node.port();
        Location location = node.site().location();
        country = location.country();
        city = location.city();
        cityKey = city == null ? null : Names.fold(city);
        latitude = location.latitude();
        longitude = location.longitude();
        nodeType = node.site().type().label();
        reverseName = node.site().reverseName();
        attributes = Json.write(new Attributes(
                node.site().attributes(), node.site().label(), node.site().types()));
        history = Json.write(node.presence().history());
        lastSeen = node.presence().lastSeen();
        lastProbed = node.presence().lastProbed();
        misses = node.presence().misses();
        offline = node.presence().offline();
        reprobeAt = node.reprobeAt().orElse(null);
        label = node.site().label();
        PoolMachine own = node.machine();
        machine = own == null ? null : Json.write(own);
        listed = node.isListed();
        return this;
    }
}
