package org.selexor.catalog.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.text.Names;
import org.selexor.catalog.node.KnownNode;
import org.selexor.catalog.node.Location;
import org.selexor.model.Digests;

@Entity
@Table(name = "nodes")
class NodeRow {
    @Id
    String id;

    String nodeKey;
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
    int addressChanges;
    Instant firstSeen;
    Instant lastSeen;
    String answers;

    static String idOf(String nodeKey) {
        return Digests.hex(32, nodeKey);
    }

    KnownNode read(List<VesselRow> vessels) {
        return new KnownNode(
                nodeKey,
                version,
                host,
                port,
                new Location(country, city, latitude, longitude),
                NodeType.parse(nodeType).orElseThrow(),
                addressChanges,
                firstSeen,
                lastSeen,
                answers,
                vessels.stream().map(VesselRow::read).toList());
    }

    NodeRow write(KnownNode node) {
        id = idOf(node.key());
        nodeKey = node.key();
        version = node.version();
        host = node.host();
        port = node.port();
        country = node.location().country();
        city = node.location().city();
        cityKey = city == null ? null : Names.fold(city);
        latitude = node.location().latitude();
        longitude = node.location().longitude();
        nodeType = node.type().label();
        addressChanges = node.addressChanges();
        firstSeen = node.firstSeen();
        lastSeen = node.lastSeen();
        answers = node.answers();
        return this;
    }
}
