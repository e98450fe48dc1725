package org.selexor.engine;

import java.util.List;
import java.util.Map;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.value.AttributeType;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.NodeEntry;

/** A node as the tests describe it, in plain values that owe nothing to the engine. */
public record Machine(
        String id,
        String country,
        String city,
        Double latitude,
        Double longitude,
        String type,
        Integer changes,
        Double uptime,
        Map<String, String> attributes,
        List<Slot> slots) {

    public record Slot(String name, List<Integer> ports, Availability availability) {}

    private static final Map<String, AttributeType> TYPES = Map.of(
            "pdu",
            AttributeType.parse("list:,;").orElseThrow(),
            "ram",
            AttributeType.parse("quantity:GB").orElseThrow(),
            "kernel",
            AttributeType.VERSION,
            "ecc",
            AttributeType.BOOLEAN,
            "cores",
            AttributeType.NUMBER);

    public static Machine in(String id, String country, String city) {
        return new Machine(
                id,
                country,
                city,
                null,
                null,
                "unknown",
                0,
                100.0,
                Map.of(),
                List.of(new Slot("v1", List.of(), Availability.FREE)));
    }

    public Machine at(double newLatitude, double newLongitude) {
        return new Machine(id, country, city, newLatitude, newLongitude, type, changes, uptime, attributes, slots);
    }

    public Machine with(Slot... newSlots) {
        return new Machine(
                id, country, city, latitude, longitude, type, changes, uptime, attributes, List.of(newSlots));
    }

    public Machine with(String attribute, String value) {
        return new Machine(
                id, country, city, latitude, longitude, type, changes, uptime, Map.of(attribute, value), slots);
    }

    NodeEntry entry() {
        var node = new Node(
                id,
                null,
                null,
                country == null ? null : CountryCode.parse(country).orElseThrow(),
                city,
                latitude == null ? null : new GeoPoint(latitude, longitude),
                NodeType.parse(type).orElseThrow(),
                changes,
                uptime,
                attributes,
                id,
                TYPES);
        return new NodeEntry(
                slots.stream()
                        .map(slot -> new Vessel(node, id + "-" + slot.name, slot.name, slot.ports))
                        .toList(),
                slots.stream().map(Slot::availability).toList());
    }

    public static Catalog catalog(List<Machine> fleet) {
        return Catalog.of(fleet.stream().map(Machine::entry).toList());
    }
}
